/** Judges a stored passage again with other thresholds. */
import { button, card, html, type Level, nothing, number, select, table } from "hms-ice/panel";
import { alertTable } from "./alerts-view.ts";
import type { PassageDetail, PastAlert } from "./model.ts";
import { indexBadge, type Page, secondsOf, valueOf } from "./page.ts";

const PATH = "/api/record/analysis";
const MOST_POINTS = 15;
const MOST_ALERTS = 200;

interface Reanalysis {
  from: string;
  to: string;
  stored_s: number;
  points: {
    point: string;
    recorded_threshold_mpa: number;
    threshold_mpa: number;
    max_stress_mpa: number | null;
    max_index: number | null;
    level: Level | null;
  }[];
  alerts: PastAlert[];
}

interface Status {
  running: boolean;
  done: number | null;
  result: Reanalysis | null;
  failure: string | null;
}

export function analysisView(page: Page, detail: PassageDetail): { view: () => unknown; tick: () => Promise<void> } {
  const { context, say, redraw } = page;
  const own = new Map<string, number>();
  let percent = 100;
  let status: Status | undefined;
  let asked = false;

  const tick = async () => {
    if (asked && !status?.running) return;
    asked = true;
    status = await context.get<Status>(PATH);
    redraw();
  };
  const start = async () => {
    const order = { passage: detail.passage.started_at, scale: percent / 100, thresholds_mpa: Object.fromEntries(own) };
    status = (await context.post<Status>(PATH, order)) ?? status;
    redraw();
  };
  const add = (name: string) => {
    const point = detail.points.find((each) => each.name === name);
    if (point) own.set(name, Math.round(point.threshold.mpa));
    redraw();
  };
  const remove = (name: string) => {
    own.delete(name);
    redraw();
  };
  const figure = (label: string, value: number, change: (value: number) => unknown) =>
    html`<label class="field"
      >${label}<input
        type="number"
        style="width: 9rem"
        .value=${String(value)}
        @input=${(event: Event) => change(Number(valueOf(event)))}
    /></label>`;

  const result = ({ from, to, stored_s, points, alerts }: Reanalysis) => {
    const share = `${Math.min(100, Math.floor((100 * stored_s) / (secondsOf(to) - secondsOf(from))))}%`;
    const worst = points
      .filter(({ max_index }) => max_index !== null)
      .sort((a, b) => (b.max_index ?? 0) - (a.max_index ?? 0));
    const unknown = points.length - worst.length;
    return card(
      say("What would have been shown", "若采用这些阈值"),
      html` <p>
          ${say(`Samples are stored for ${share} of the passage. Points with none: ${unknown}.`, `本航次 ${share} 的时间存有采样数据。无数据的测点：${unknown} 个。`)}
        </p>
        ${alertTable(page, alerts.slice(0, MOST_ALERTS), say("Announced", "通告次数"), (alert) => `${alert.announced_at.length}×`)}
        ${alerts.length > MOST_ALERTS ? html`<p>+${alerts.length - MOST_ALERTS}</p>` : nothing}
        ${table(
          [
            say("Worst points", "最严重的测点"),
            say("Recorded (MPa)", "原阈值（MPa）"),
            say("Tried (MPa)", "试用阈值（MPa）"),
            say("Stress (MPa)", "应力（MPa）"),
            say("Index", "指数"),
          ],
          worst
            .slice(0, MOST_POINTS)
            .map((point) => [
              point.point,
              number(point.recorded_threshold_mpa, 0),
              number(point.threshold_mpa, 0),
              number(point.max_stress_mpa, 1),
              indexBadge(point.max_index),
            ]),
        )}`,
    );
  };

  const view = () =>
    html`<section class="card">
        <p class="muted">
          ${say("Try other thresholds on this passage's samples. The record and the live thresholds stay as they are.", "用其他阈值重新分析本航次的采样数据。记录和实时阈值均保持不变。")}
        </p>
        <div class="row wrap bottom">
          ${figure(say("All thresholds (%)", "全部阈值（%）"), percent, (value) => (percent = value))}
          ${[...own].map(([name, mpa]) => html`${figure(`${name} (MPa)`, mpa, (value) => own.set(name, value))}${button("✕", () => remove(name))}`)}
          ${select(say("Set one point's threshold", "设定单个测点的阈值"), [["", say("Set one point…", "设定单个测点…")], ...detail.points.map(({ name }) => [name, name] as const)], "", add)}
          ${
            status?.running
              ? html`${button(say("Cancel", "取消"), () => context.post(`${PATH}/cancel`))}<span
                    >${number(100 * (status.done ?? 0), 0)}%</span
                  >`
              : button(say("Analyse", "分析"), start, { primary: true })
          }
        </div>
        ${status?.failure ? html`<p role="alert">${status.failure}</p>` : nothing}
      </section>
      ${status?.result?.from === detail.passage.started_at ? result(status.result) : nothing} `;
  return { view, tick };
}
