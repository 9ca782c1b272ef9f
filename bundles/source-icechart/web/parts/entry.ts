import { button, card, choice, html, nothing, type PanelContext, type Text, timeOfDay, words } from "hms-ice/panel";
import type { Overview, Term } from "./state.ts";

/** The stages that can be told apart from a bridge; the broader ones are for charts. */
const SEEN_STAGES = [
  "new",
  "grey",
  "grey-white",
  "thin-first-year-1",
  "thin-first-year-2",
  "medium-first-year",
  "thick-first-year",
  "second-year",
  "multi-year",
];
const OPEN_ENDED = ["thick-first-year", "second-year", "multi-year"];
const SEEN_FEATURES = ["ridges", "pressure", "glacial", "decayed"];
const MINUTES = [30, 60, 120, 240];
const ALL_TENTHS = 10;

const STYLE = html`<style>
  .stages {
    display: grid;
    grid-template-columns: repeat(5, 1fr);
  }
  .stages button {
    padding: 0.15rem 0.3rem;
    margin: 2px;
    font-size: 0.85rem;
    border: 1px solid var(--border-outline-color);
  }
  input[type="number"] {
    width: 5.5rem;
  }
</style>`;

function thickness({ key, thinnest_m, thickest_m }: Term): string {
  return OPEN_ENDED.includes(key) ? `> ${thinnest_m} m` : `${thinnest_m}–${thickest_m} m`;
}

/** The crew's form: a stage, its tenths, and Enter. */
export function entryForm(context: PanelContext, redraw: () => void, answered: (overview?: Overview) => void) {
  const { text } = context;
  const tenths = new Map<string, number>();
  const features = new Set<string>();
  const figures: Record<"thickness_m" | "air_c" | "water_c", string> = { thickness_m: "", air_c: "", water_c: "" };
  let stage = "";
  let minutes: number | undefined;

  const change = (act: () => unknown) => () => {
    act();
    redraw();
  };
  const figure = (name: keyof typeof figures) => (figures[name] === "" ? null : Number(figures[name]));
  const field = (label: Text, name: keyof typeof figures) =>
    html`<label class="row muted"
      >${text(label)}<input
        type="number"
        step="any"
        .value=${figures[name]}
        @input=${(event: Event) => (figures[name] = (event.target as HTMLInputElement).value)}
    /></label>`;

  async function send(path: string, body?: unknown) {
    const overview = await context.post<Overview>(`/api/ice/${path}`, body);
    if (overview) context.notify(words("Entered.", "已输入。"));
    answered(overview);
  }

  async function observe(seen: Map<string, number>) {
    const partials = [...seen].map(([key, count]) => ({ stage: key, tenths: count }));
    const marks = [...features].filter((each) => partials.length > 0 || each === "glacial");
    await send("observation", { partials, features: marks, thickness_m: figure("thickness_m"), minutes });
  }

  async function observeNone() {
    const question = words("Is the water around the ship free of ice?", "本船周围水域确实无冰吗？");
    if (await context.confirm(question, words("It is ice free", "确认无冰"))) await observe(new Map());
  }

  function stageButton(term: Term) {
    const count = tenths.get(term.key);
    return html`<button type="button" aria-pressed=${term.key === stage} @click=${change(() => (stage = term.key))}>
      ${text(term.label)}<br />${thickness(term)} ${count ? html`· <b>${count}/10</b>` : nothing}
    </button>`;
  }

  function tenthsRow() {
    const others = [...tenths].reduce((sum, [key, count]) => (key === stage ? sum : sum + count), 0);
    const options = Array.from({ length: ALL_TENTHS - others + 1 }, (_, count) => [`${count}`, `${count}`] as const);
    const set = (count: string) => (count === "0" ? tenths.delete(stage) : tenths.set(stage, Number(count)));
    return stage === ""
      ? html`<p class="muted">
          ${text(words("Tap a stage, then its tenths. Repeat for mixed ice.", "先选冰型，再选成数；混合冰可重复选择。"))}
        </p>`
      : html`<div class="row">
          <span class="muted">${text(words("Tenths", "成数"))}</span>
          ${choice(options, `${tenths.get(stage) ?? 0}`, (count) => change(() => set(count))())}
        </div>`;
  }

  return (overview: Overview) => {
    const spans = [...new Set([...MINUTES, overview.observation_minutes])].sort((a, b) => a - b);
    const { observation } = overview;
    const until = timeOfDay(observation?.until).slice(0, 5);
    return card(
      text(words("The ice that you see", "目视冰况")),
      html`${STYLE}
        <div class="choice stages">
          ${overview.stages.filter(({ key }) => SEEN_STAGES.includes(key)).map(stageButton)}
        </div>
        ${tenthsRow()}
        <div class="row wrap">
          <div class="choice">
            ${overview.features
              .filter(({ key }) => SEEN_FEATURES.includes(key))
              .map(
                ({ key, label }) =>
                  html`<button
                    type="button"
                    aria-pressed=${features.has(key)}
                    @click=${change(() => features.delete(key) || features.add(key))}
                  >
                    ${text(label)}
                  </button>`,
              )}
          </div>
          ${field(words("Thickest level ice, m (optional)", "平整冰最大厚度 m（可不填）"), "thickness_m")}
        </div>
        <div class="row wrap">
          <span class="muted">${text(words("Minutes in force", "有效分钟数"))}</span>
          ${choice(
            spans.map((span) => [`${span}`, `${span}`] as const),
            `${minutes ?? overview.observation_minutes}`,
            (span) => change(() => (minutes = Number(span)))(),
          )}
          ${button(text(words("Enter ice", "输入冰况")), () => observe(tenths), { primary: true, disabled: tenths.size === 0 })}
          ${button(text(words("Enter ice free", "输入无冰")), observeNone)}
          ${observation ? button(text(words("Back to the chart", "恢复使用冰图")), () => send("observation/withdraw")) : nothing}
        </div>
        <div class="row wrap">
          ${field(words("Air, °C", "气温 °C"), "air_c")} ${field(words("Sea, °C", "水温 °C"), "water_c")}
          ${button(text(words("Enter temperatures", "输入温度")), () => send("temperatures", { air_c: figure("air_c"), water_c: figure("water_c") }))}
        </div>`,
      observation
        ? html`<span
            >${text(words(`Entered by ${observation.who}, in force until ${until} UTC`, `${observation.who} 输入，有效至 ${until} UTC`))}</span
          >`
        : nothing,
    );
  };
}
