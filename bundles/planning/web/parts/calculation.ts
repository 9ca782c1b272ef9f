/** A calculation's inputs and result. The server says which inputs there are, and where each value came from. */
import { button, card, html, nothing, type PanelContext, type Text, words } from "hms-ice/panel";

export type Say = PanelContext["say"];
export const PLOT_PX = 230;

interface Input {
  key: string;
  label: Text;
  unit: string;
  value: string;
  source: keyof typeof SOURCES;
}

interface Answer<Result> {
  inputs: Input[];
  result: Result | null;
  refusal: Text | null;
}

/** What a result's view can do with the inputs. */
export interface Controls {
  value: (key: string) => string;
  enter: (key: string, value: string) => void;
}

type View<Result> = (result: Result, controls: Controls) => unknown;

const SOURCES = {
  none: words("not given", "未给出"),
  usual: words("usual value", "常用值"),
  "ship-file": words("ship file", "船舶文件"),
  "present-ice": words("present ice", "当前冰况"),
  entered: words("entered", "已输入"),
};
const METHODS = { lindqvist: words("Lindqvist", "Lindqvist"), "model-tests": words("Model tests", "模型试验") };
const LISTS = ["bow", "thrust", "open-water"];
/** Chosen beside the plot that it changes. */
const ELSEWHERE = "area";

/** The first `leading` inputs stand above the result, and the rest below. */
export function calculation<Result extends { notes: Text[] }>(
  context: PanelContext,
  redraw: () => void,
  name: string,
  leading: number,
  resultView: View<Result>,
) {
  const { say } = context;
  const entered = new Map<string, string>();
  let answer: Answer<Result> | undefined;
  let asked = 0;
  let waiting = false;

  async function refresh() {
    const mine = ++asked;
    waiting = true;
    redraw();
    const next = await context.get<Answer<Result>>(
      `/api/planning/${name}?${new URLSearchParams([...entered]).toString()}`,
    );
    if (mine !== asked) return;
    // After a failure the old result no longer belongs to the inputs.
    answer = next ?? (answer && { ...answer, result: null, refusal: words("No answer.", "无应答。") });
    waiting = false;
    redraw();
  }

  const controls: Controls = {
    value: (key) => answer?.inputs.find((input) => input.key === key)?.value ?? "",
    enter: (key, value) => {
      if (value.trim()) entered.set(key, value);
      else entered.delete(key);
      void refresh();
    },
  };

  /** A default is a placeholder, so that clearing a field goes back to it. */
  function field({ key, label, unit, value, source }: Input) {
    const change = (event: Event) => controls.enter(key, (event.target as HTMLInputElement).value);
    const control =
      key === "method"
        ? html`<select @change=${change}>
            ${Object.entries(METHODS).map(
              ([method, text]) =>
                html`<option value=${method} .selected=${method === value}>${context.text(text)}</option>`,
            )}
          </select>`
        : html`<input
            name=${key}
            .value=${entered.get(key) ?? ""}
            placeholder=${source === "entered" ? "" : value}
            autocomplete="off"
            @change=${change}
          />`;
    const width = LISTS.includes(key) ? "widest" : "";
    return html`<label class="field small ${width}">
      <span>${context.text(label)}${unit && `, ${unit}`}</span>${control}<span>(${context.text(SOURCES[source])})</span>
    </label>`;
  }

  function reset() {
    entered.clear();
    return refresh();
  }

  function view() {
    const { inputs = [], result, refusal } = answer ?? {};
    const fields = inputs.filter(({ key }) => key !== ELSEWHERE).map(field);
    return html`<section class="card">
        <div class="inputs">${fields.slice(0, leading)}</div>
        ${refusal ? html`<p role="alert"><b>${context.text(refusal)}</b></p>` : nothing}
      </section>
      <div class="column" aria-busy=${waiting} style=${waiting ? "opacity: 0.5" : ""}>
        ${result ? resultView(result, controls) : nothing}
        ${result?.notes.map((note) => html`<p class="small muted inset">${context.text(note)}</p>`)}
      </div>
      ${card(
        say("More inputs", "更多输入"),
        html`<div class="inputs">${fields.slice(leading)}</div>`,
        button(say("Back to ship and present ice", "恢复为本船与当前冰况"), reset),
      )}`;
  }

  return { refresh, view };
}
