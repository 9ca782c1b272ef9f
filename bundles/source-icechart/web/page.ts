import { badge, card, dateTime, html, nothing, number, panel, table, type Text, words } from "hms-ice/panel";
import { entryForm } from "./parts/entry.ts";
import {
  age,
  type Ice,
  type IceState,
  iceState,
  OUTDATED,
  type Overview,
  type Tenths,
  UNKNOWN,
} from "./parts/state.ts";

const POLL_MS = 3000;
const COVERS: Record<Exclude<Ice["cover"], "ice">, Text> = {
  "ice-free": words("ice free", "无冰"),
  land: words("land or ice shelf", "陆地或冰架"),
  outside: words("unknown: outside the chart", "未知：冰图范围之外"),
  unknown: UNKNOWN,
};

function tenths({ low, high }: Tenths): string {
  return low === high ? `${low}/10` : `${low}–${high}/10`;
}

export const mount = panel((context, redraw) => {
  const { text } = context;
  let overview: Overview | undefined;
  const answered = (answer?: Overview) => {
    overview = answer ?? overview;
    redraw();
  };
  const form = entryForm(context, redraw, answered);
  context.every(POLL_MS, async () => answered(await context.get<Overview>("/api/ice")));

  async function upload(event: Event) {
    const input = event.target as HTMLInputElement;
    const files = [...(input.files ?? [])];
    input.value = "";
    if (files.length === 0) return;
    const zipped = files.length === 1 && files[0]?.name.toLowerCase().endsWith(".zip");
    const listing = encodeURIComponent(files.map(({ name, size }) => `${name}:${size}`).join("/"));
    answered(await context.upload<Overview>(`/api/ice/chart${zipped ? "" : `?files=${listing}`}`, new Blob(files)));
  }

  function describe(ice: Ice, { stages, features }: Overview): string {
    if (ice.cover !== "ice") return text(COVERS[ice.cover]);
    const name = (key: string) => text([...stages, ...features].find((term) => term.key === key)?.label ?? UNKNOWN);
    return [
      ...ice.partials.map((part) => `${tenths(part.tenths)} ${name(part.stage)}`),
      ...ice.features.map(name),
    ].join(", ");
  }

  function aheadCard(state: IceState | undefined, known: Overview) {
    const rows = (state?.ahead ?? []).map(({ from_nm, to_nm, ice }) => [
      `${number(from_nm, 1)}–${number(to_nm, 1)}`,
      describe(ice, known),
    ]);
    return card(
      text(words("Ahead, by the chart", "前方冰况（据冰图）")),
      rows.length > 0
        ? table([text(words("NM", "海里")), text(words("Ice", "冰况"))], rows)
        : html`<p class="muted">
            ${text(words("Unknown: it takes a chart, a position and a course.", "未知：需要冰图、船位和航向。"))}
          </p>`,
      state?.ahead_outdated ? badge(text(OUTDATED), "caution") : nothing,
    );
  }

  function chartCard({ chart, outdated, refusal }: Overview, now: string | undefined) {
    return card(
      text(words("Chart in use", "在用冰图")),
      html`${
          chart
            ? html`<b style="overflow-wrap: anywhere">${chart.name}</b>
                <p>${dateTime(chart.date)} <span class="muted">${now ? text(age(chart.date, now)) : nothing}</span></p>
                ${chart.warnings.map((warning) => html`<p class="small">${warning}</p>`)}`
            : html`<p class="muted">${text(words("None yet.", "尚无冰图。"))}</p>`
        }
        ${refusal ? html`<p class="small" style="overflow-wrap: anywhere">${badge(text(words("Not loaded", "未载入")), "caution")} ${refusal.reason}</p>` : nothing}
        <div>
          <label class="file-button"
            >${text(words("Load a chart", "载入冰图"))}<input
              type="file"
              multiple
              accept=".zip,.shp,.shx,.dbf,.prj,.xml"
              @change=${upload}
          /></label>
        </div>
        <p class="small muted">
          ${text(words("SIGRID-3: one zip, or the .shp, .dbf and .prj together.", "SIGRID-3：一个 zip 文件，或同时选择 .shp、.dbf 和 .prj。"))}
        </p>`,
      outdated ? badge(text(OUTDATED), "caution") : nothing,
    );
  }

  return () => {
    const state = iceState(context);
    return html`${card(text(words("At the ship", "本船处")), html`<h1>${text(state?.here.summary ?? UNKNOWN)}</h1>`)}
    ${
      overview
        ? html`${form(overview)}
            <div class="grid">${aheadCard(state, overview)} ${chartCard(overview, state?.time)}</div>`
        : nothing
    }`;
  };
});
