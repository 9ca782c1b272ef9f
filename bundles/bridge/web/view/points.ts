/** A list of points, through which each of a cluster can be reached, beside the details of one. */
import { choice, html, indexText, type Mount, nothing, panel, placeName } from "../kit/index.ts";
import { icon } from "./marker.ts";
import { pointDetails, statusOf, type Trace } from "./point-details.ts";
import { type Reading, readingsOf, worstFirst } from "./readings.ts";

const REFRESH_MS = 250;
/** More would slow the whole view, alerts included. The search reaches the rest. */
const MOST_ROWS = 150;

/** Lists `among` until the user searches, which looks through all points. */
export function pointsScreen({ among, first }: { among?: readonly string[]; first?: string }): Mount {
  return panel((context, redraw) => {
    const { say } = context;
    const readings = () => readingsOf(context.ship, context.stale ? undefined : context.state("hull"));
    // Sorted once, so that rows do not move under a finger. After overloads come the failed: they are what is not seen.
    const urgency = ({ look }: Reading) => (look === "alarm" || look === "warning" ? 2 : Number(look === "failed"));
    const order = worstFirst(readings())
      .sort((a, b) => urgency(b) - urgency(a))
      .map(({ point }) => point.name);
    const offered = new Set(among ?? order);
    let chosen = first ?? order.find((name) => offered.has(name)) ?? "";
    let search = "";
    let spanS = "60";
    let trace: { point: string; data: Trace | undefined } | undefined;
    context.every(REFRESH_MS, async () => {
      const point = chosen;
      if (!order.includes(point)) return;
      trace = { point, data: await context.get<Trace>(`/api/trace?point=${encodeURIComponent(point)}`) };
      redraw();
    });
    const then = (change: () => void) => {
      change();
      redraw();
    };

    const listed = ({ point }: Reading) =>
      search
        ? `${point.name} ${context.text(placeName(point))}`.toLowerCase().includes(search)
        : offered.has(point.name);
    const row = (reading: Reading) => {
      const { point, look, peak } = reading;
      return html`<button
        class="point-row"
        aria-current=${point.name === chosen}
        @click=${() => then(() => (chosen = point.name))}
      >
        ${icon(look, peak)}
        <span class="grow"><b>${point.name}</b><span class="small muted">${context.text(placeName(point))}</span></span>
        <span>${peak === null ? context.text(statusOf(reading)) : indexText(peak)}</span>
      </button>`;
    };

    return () => {
      const byName = new Map(readings().map((reading) => [reading.point.name, reading]));
      const shown = byName.get(chosen);
      const spans = choice(
        [
          ["10", say("10 s", "10 秒")],
          ["60", say("1 min", "1 分")],
        ],
        spanS,
        (span) => then(() => (spanS = span)),
      );
      const rows = order.flatMap((name) => byName.get(name) ?? []).filter(listed);
      const more = rows.length - MOST_ROWS;
      const find = say("Find any point", "查找测点");
      return html`<div class="points grow">
        <section class="card">
          <input
            type="search"
            placeholder=${find}
            aria-label=${find}
            @input=${(event: Event) => then(() => (search = (event.target as HTMLInputElement).value.trim().toLowerCase()))}
          />
          <div class="scroll">
            ${rows.slice(0, MOST_ROWS).map(row)}
            ${more > 0 ? html`<p class="small muted">${say(`${more} more: search by name or region.`, `另有 ${more} 个：请按名称或区域查找。`)}</p>` : nothing}
            ${rows.length === 0 ? html`<p class="muted">${say("No such point.", "没有匹配的测点。")}</p>` : nothing}
          </div>
        </section>
        <section class="card details">
          ${shown ? pointDetails(context, shown, trace?.point === chosen ? trace.data : undefined, Number(spanS), spans) : nothing}
        </section>
      </div>`;
    };
  });
}
