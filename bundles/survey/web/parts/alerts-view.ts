/** A passage's alerts, and each one with its waveform and circumstances. */
import {
  badge,
  button,
  card,
  chart,
  facts,
  html,
  latitude,
  longitude,
  nothing,
  number,
  type PanelContext,
  peakText,
  select,
  table,
} from "hms-ice/panel";
import type { PassageDetail, PastAlert, Span, Surroundings, Trace } from "./model.ts";
import { address, Loader, type Page, saveCsv, secondsOf, stamp } from "./page.ts";
import { isEmpty, traceChart } from "./trace-chart.ts";

const AROUND_S = 30;
const CLOSE_S = 3;
const ROWS_A_PAGE = 100;
const MOST_NAMES = 3;

/** A fault has no index. */
function peakBadge({ text }: PanelContext, alert: PastAlert): unknown {
  return alert.peak_index === null
    ? nothing
    : html`<span class="nowrap">${badge(text(peakText(alert)), alert.priority)}</span>`;
}

export function alertTable(
  { context, say }: Page,
  alerts: readonly PastAlert[],
  last: string,
  cell: (alert: PastAlert) => unknown,
): unknown {
  if (alerts.length === 0) return html`<p class="muted">${say("No alerts.", "无警报。")}</p>`;
  return table(
    [say("Raised (UTC)", "发生时间（UTC）"), say("Alert", "警报"), say("Peak", "峰值"), last],
    alerts.map((alert) => [
      html`<span class="nowrap">${stamp(alert.raised_at).slice(5)}</span>`,
      html`${context.text(alert.title)}
        <span class="small muted"
          >${alert.points.slice(0, MOST_NAMES).join(", ")}${alert.points.length > MOST_NAMES ? " …" : ""}</span
        >`,
      peakBadge(context, alert),
      cell(alert),
    ]),
  );
}

function alertDetail(page: Page, alert: PastAlert, close: () => void): () => unknown {
  const { context, say } = page;
  const trace = new Loader<Trace>(page);
  const surroundings = new Loader<Surroundings>(page);
  const view = { point: alert.points[0] ?? "", at: alert.peak_at, eachS: AROUND_S };
  const span = (): Span => ({ fromS: secondsOf(view.at) - view.eachS, toS: secondsOf(view.at) + view.eachS });
  const change = (changed: Partial<typeof view>) => {
    Object.assign(view, changed);
    if (view.point) void trace.load(address("trace", { point: view.point }, span()));
    void surroundings.load(address("surroundings", { at: view.at }));
  };
  const times = () => [
    [alert.peak_at, `${say("Peak", "峰值")} ${stamp(alert.peak_at)}`] as const,
    ...alert.announced_at
      .filter((at) => at !== alert.peak_at)
      .map((at) => [at, `${say("Announced", "通告")} ${stamp(at)}`] as const),
  ];

  const waveform = () => html`
    <div class="row wrap">
      ${select(
        say("Point", "测点"),
        alert.points.map((name) => [name, name]),
        view.point,
        (point) => change({ point }),
      )}
      ${select(say("Time", "时间"), times(), view.at, (at) => change({ at }))}
      ${button(view.eachS === AROUND_S ? say("Closer", "放大") : say("The minute", "整分钟"), () => change({ eachS: view.eachS === AROUND_S ? CLOSE_S : AROUND_S }))}
      ${button("CSV", () => saveCsv(page, "stress", { point: view.point }, span()))}
    </div>
    ${!trace.value ? trace.absence : isEmpty(trace.value) ? html`<p class="muted">${say("No samples are stored for this time.", "该时段没有采样数据。")}</p>` : chart(traceChart(page, trace.value, span(), view.point), 200)}
  `;
  const circumstances = () => {
    const { track, ice } = surroundings.value ?? {};
    const unknown = surroundings.loading ? "…" : say("unknown", "未知");
    return facts([
      [
        say("Raised, ended", "发生、消除"),
        `${stamp(alert.raised_at)} – ${alert.ended_at ? stamp(alert.ended_at) : say("not ended", "未消除")}`,
      ],
      [say("Position", "船位"), track ? `${latitude(track.lat)} ${longitude(track.lon)}` : unknown],
      [
        say("Speed, heading", "航速、航向"),
        track ? `${number(track.sog_kn, 1)} kn, ${number(track.heading_deg, 0)}°` : unknown,
      ],
      [say("Ice", "冰况"), ice ? context.text(ice) : unknown],
      [say("Danger", "危险"), context.text(alert.danger)],
      [
        say("Advice", "建议"),
        alert.advice.map(
          ({ source, text }) => html`<div>${context.text(text)} <span class="small muted">${source}</span></div>`,
        ),
      ],
      [
        say("Acknowledged", "应答"),
        alert.acknowledgements.length
          ? alert.acknowledgements.map(({ who, time }) => html`<div>${who}, ${stamp(time)}</div>`)
          : say("by nobody", "无人应答"),
      ],
    ]);
  };

  change({});
  return () =>
    card(
      context.text(alert.title),
      html`${view.point ? waveform() : nothing}${circumstances()}`,
      html`${peakBadge(context, alert)}${button(say("All alerts", "全部警报"), close)}`,
    );
}

export function alertsView(page: Page, detail: PassageDetail): () => unknown {
  const { say, redraw } = page;
  const state: { opened?: () => unknown; cautions: boolean; rows: number } = { cautions: false, rows: ROWS_A_PAGE };
  const set = (changed: Partial<typeof state>) => {
    Object.assign(state, changed);
    redraw();
  };
  const open = (alert: PastAlert) => set({ opened: alertDetail(page, alert, () => set({ opened: undefined })) });
  return () => {
    if (state.opened) return state.opened();
    const alerts = detail.alerts.filter(({ priority }) => state.cautions || priority !== "caution").reverse();
    return html`<section class="card">
      <div class="row spread">
        <label class="row"
          ><input
            type="checkbox"
            .checked=${state.cautions}
            @change=${() => set({ cautions: !state.cautions })}
          />${say("Cautions too", "包括注意级")}</label
        >
        ${button(say("Alerts as CSV", "导出警报 CSV"), () => saveCsv(page, "alerts", { passage: detail.passage.started_at }))}
      </div>
      ${alertTable(page, alerts.slice(0, state.rows), "", (alert) => button(say("Open", "查看"), () => open(alert)))}
      ${alerts.length > state.rows ? button(say("Older", "更早"), () => set({ rows: state.rows + ROWS_A_PAGE })) : nothing}
    </section>`;
  };
}
