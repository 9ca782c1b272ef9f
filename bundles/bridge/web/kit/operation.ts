/** What the pages of the operating notations share: the mode, running figures, their history and the layout check. */
import { html, nothing } from "lit/html.js";
import { type Chart, type Ink, levelLimits, type Values } from "./chart.ts";
import type { Mount, PanelContext } from "./context.ts";
import { indexText, levelOf, number } from "./format.ts";
import { panel } from "./panel.ts";
import { type Text, words } from "./text.ts";
import { badge, card, chart, choice, readout } from "./widgets.ts";

export interface Finding {
  clause: string;
  text: Text;
}

export interface NotationState {
  notation: string;
  findings: Finding[];
  analysis: Finding[];
  mode: { title: Text; choice: "auto" | "on" | "off"; evidence: "for" | "against" | "none"; in_effect: boolean } | null;
}

export interface NotationStates {
  in_force: string;
  notations: NotationState[];
}

export interface History {
  time_s: number[];
  figures: Record<string, Values | undefined>;
}

/** A figure's name, and what to call it. */
export type Named = readonly [figure: string, label: Text];

const FRESH_S = 8;
const RECENT_S = 60;
const HISTORY_EVERY_MS = 4000;
const CHART_PX = 240;
/** Teal comes last: by day and at night it is close to the first. */
const INKS: readonly Ink[] = ["primary", "purple", "neutral", "teal"];

export function notationStates(context: Pick<PanelContext, "state">): NotationStates | undefined {
  return context.state("notations") as NotationStates | undefined;
}

/** Whether a mode is in effect, and why, in a word or two. */
export function modeBadge(context: PanelContext, { mode }: NotationState): unknown {
  if (!mode) return nothing;
  const { say } = context;
  if (context.stale) return badge(say("unknown", "未知"), "unknown");
  if (mode.in_effect) return badge(mode.choice === "on" ? say("chosen", "已选定") : say("detected", "已识别"), "good");
  if (mode.choice === "off" && mode.evidence === "for") return badge(say("seen, but off", "已识别但关闭"), "caution");
  return mode.choice === "auto" && mode.evidence === "none" ? badge(say("no data", "无数据"), "unknown") : nothing;
}

export const MODE_CHOICES = { auto: words("Auto", "自动"), on: words("On", "开"), off: words("Off", "关") };

export function modeChoice(context: PanelContext, { notation, mode }: NotationState): unknown {
  const options = Object.entries(MODE_CHOICES).map(([key, label]) => [key, context.text(label)] as const);
  return mode
    ? choice(options, mode.choice, (chosen) => context.post("/api/modes", { notation, choice: chosen }))
    : nothing;
}

/** What the layout lacks, and then what is left to the designer. */
export function layoutFindings({ text }: PanelContext, { findings, analysis }: NotationState): unknown {
  const forDesigner = text(words(", for the designer's analysis: ", "，由设计方分析："));
  return html`${findings.map((each) => html`<div class="small"><b>${each.clause}: ${text(each.text)}</b></div>`)}
  ${analysis.map((each) => html`<div class="small muted">${each.clause}${forDesigner}${text(each.text)}</div>`)}`;
}

/** A notation's figures, now and over the last hour, ready to draw. */
export class Operation {
  history: History = { time_s: [], figures: {} };

  constructor(
    private readonly context: PanelContext,
    private readonly name: string,
  ) {}

  /** Null when it is unknown or old. */
  now(figure: string): number | null {
    const { context, name } = this;
    const state = context.fresh(name, FRESH_S) as { figures: Record<string, number | null> } | undefined;
    return state?.figures[figure] ?? null;
  }

  value([figure, label]: Named, decimals: number, unit: string): unknown {
    return readout(this.context.text(label), number(this.now(figure), decimals), unit);
  }

  /** The greatest of the last minute, unless the figure is unknown now. */
  peak([figure, label]: Named): unknown {
    const { time_s: times, figures } = this.history;
    const sinceS = (times.at(-1) ?? 0) - RECENT_S;
    const recent = (figures[figure] ?? []).flatMap((value, i) => ((times[i] ?? 0) > sinceS ? (value ?? []) : []));
    const now = this.now(figure);
    const peak = now === null ? null : Math.max(now, ...recent);
    return html`<div class="readout">
      <span class="muted">${this.context.text(label)}</span><span>${this.index(peak)}</span>
    </div>`;
  }

  index(value: number | null): unknown {
    const level = levelOf(value);
    const figure = html`<b>${indexText(value)}</b>`;
    if (level !== "warning" && level !== "alarm") return figure;
    return html`${figure}
    ${badge(this.context.text(level === "alarm" ? words("alarm", "报警") : words("warning", "预警")), level)}`;
  }

  /** Indexes over time. */
  trend(title: Text, indexes: readonly Named[], history = this.history): unknown {
    const series = indexes.map(([figure, label], i) => ({
      label: this.context.text(label),
      values: history.figures[figure] ?? [],
      ink: INKS[i] ?? "neutral",
    }));
    return this.plot(title, { x: history.time_s, time: true, series });
  }

  /** Indexes of the last hour as dots against another figure. */
  against(title: Text, [along, xLabel]: Named, indexes: readonly Named[], shown = (x: number) => x): unknown {
    const { figures } = this.history;
    const order = (figures[along] ?? [])
      .flatMap((x, at) => (x === null ? [] : [{ x: shown(x), at }]))
      .filter(({ x }) => Number.isFinite(x))
      .sort((a, b) => a.x - b.x);
    const series = indexes.map(([figure, label], i) => ({
      label: this.context.text(label),
      values: order.map(({ at }) => figures[figure]?.[at] ?? null),
      ink: INKS[i] ?? "neutral",
      style: "dots" as const,
    }));
    return this.plot(title, { x: order.map(({ x }) => x), xLabel: this.context.text(xLabel), series });
  }

  private plot(title: Text, content: Chart): unknown {
    const { text } = this.context;
    const limits = levelLimits(this.context);
    const empty = html`<p class="muted">${text(words("Nothing to show yet.", "暂无数据。"))}</p>`;
    return card(text(title), content.x.length > 1 ? chart({ ...content, limits, yRange: [0, 1.1] }, CHART_PX) : empty);
  }
}

/**
 * Makes the page of an operating notation. `name` is that of its `OperationWatch`; `setUp` runs once and returns the
 * part between the mode and the layout check.
 */
export function operationPage(
  notation: string,
  name: string,
  setUp: (operation: Operation, context: PanelContext, redraw: () => void) => () => unknown,
): Mount {
  return panel((context, redraw) => {
    const operation = new Operation(context, name);
    context.every(HISTORY_EVERY_MS, async () => {
      if (!context.stale) operation.history = (await context.get<History>(`/api/${name}/history`)) ?? operation.history;
      redraw();
    });
    const body = setUp(operation, context, redraw);
    return () => {
      const { text } = context;
      const state = notationStates(context)?.notations.find((each) => each.notation === notation);
      if (!state) return body();
      const unknown = operation.now("unknown_points") ?? 0;
      const layout =
        state.findings.length === 0
          ? words("Layout: met", "测点布置：满足")
          : words("Layout: NOT MET", "测点布置：不满足");
      return html`<div class="row inset">
          <span class="muted">${text(words("Mode", "操作模式"))}</span>${modeChoice(context, state)}
          ${modeBadge(context, state)}<span class="grow"></span>
          ${unknown > 0 ? badge(text(words(`Points with no reading: ${unknown}`, `${unknown} 个测点无读数`)), "unknown") : nothing}
        </div>
        ${body()} ${card(text(layout), layoutFindings(context, state))}`;
    };
  });
}

/** A card of large figures. */
export function readouts(title: string, figures: readonly unknown[]): unknown {
  return card(title, html`<div class="row figures">${figures}</div>`);
}

export const PEAKS_AND_NOW = words(
  "Greatest index of the last minute, and the ship now",
  "最近一分钟的最大指数及当前船舶状态",
);
export const LAST_HOUR = words("The last hour", "最近一小时");
