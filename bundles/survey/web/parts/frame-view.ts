/** One moment of a replay or a function test: each place's worst index, and the alerts. Never the live hull. */
import { badge, html, indexText, type Point, REGIONS, type Region, type Side, SIDES } from "hms-ice/panel";
import type { Frame } from "./model.ts";
import { indexBadge, type Page } from "./page.ts";

const AFT_TO_FORE: Region[] = ["stern", "quarter", "midship", "shoulder", "bow"];
const MOST_ALERTS = 4;
const FROM_ABOVE: Side[] = ["port", "centre", "starboard"];

export function frameView(
  { context, say }: Page,
  mark: string,
  points: readonly Point[],
  frame: Frame | undefined,
): unknown {
  const alerts = frame?.alerts ?? [];
  const cell = (region: Region, side: Side) => {
    const here = points.filter((point) => point.region === region && point.side === side);
    const known = here.flatMap(({ name }) => frame?.index[name] ?? []);
    const unknown = here.length - known.length;
    return here.length === 0
      ? html`<td></td>`
      : html`<td>
          ${indexBadge(known.length ? Math.max(...known) : null)}
          <span class="small muted"
            >${known.length && unknown ? say(`${unknown} unknown`, `${unknown} 个未知`) : ""}</span
          >
        </td>`;
  };
  return html`<section class="card frame" style="border: 2px dashed var(--element-neutral-color); min-height: 15rem">
    <h2>${mark}</h2>
    <table style="table-layout: fixed">
      <tr>
        <th></th>
        ${AFT_TO_FORE.map((region) => html`<th>${context.text(REGIONS[region])}</th>`)}
      </tr>
      ${FROM_ABOVE.filter((side) => points.some((point) => point.side === side)).map(
        (side) =>
          html`<tr>
            <th>${context.text(SIDES[side])}</th>
            ${AFT_TO_FORE.map((region) => cell(region, side))}
          </tr>`,
      )}
    </table>
    <div class="row wrap">
      ${alerts.slice(0, MOST_ALERTS).map(({ priority, title, peak_index }) => badge(`${mark.split(" ")[0] ?? ""} · ${context.text(title)}${peak_index === null ? "" : ` ${indexText(peak_index)}`}`, priority))}
      ${alerts.length > MOST_ALERTS ? `+${alerts.length - MOST_ALERTS}` : ""}
    </div>
  </section>`;
}
