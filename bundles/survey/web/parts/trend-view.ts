/** Any point over any time, from a month down to single samples. */
import { button, chart, html, nothing, select } from "hms-ice/panel";
import type { PassageDetail, Span, Trace } from "./model.ts";
import { address, indexBadge, isoOf, Loader, type Page, saveCsv, secondsOf, stamp } from "./page.ts";
import { isEmpty, SOURCES, traceChart } from "./trace-chart.ts";

const ZOOM = 5;
const SHORTEST_S = 0.05;
const SHORT_PASSAGE_S = 600;
const DAY_S = 86_400;
const LONGEST_S = 366 * DAY_S;

export function trendView(page: Page, detail: PassageDetail): () => unknown {
  const { context, say } = page;
  const whole: Span = { fromS: secondsOf(detail.passage.started_at), toS: secondsOf(detail.passage.until) + 0.001 };
  const trace = new Loader<Trace>(page);
  const peakOf = (name: string) => detail.stress[name]?.peak_index ?? -1;
  const names = detail.points.map(({ name }) => name).sort((a, b) => peakOf(b) - peakOf(a));
  // The worst of all points comes by the minute, which says little of a short passage.
  let point = whole.toS - whole.fromS < SHORT_PASSAGE_S ? (names[0] ?? "") : "";
  let span = whole;

  const show = (next: Span) => {
    span = next;
    return trace.load(address("trace", { point }, span));
  };
  const widthS = () => span.toS - span.fromS;
  const around = (timeS: number, wantedS: number) => {
    const half = Math.min(LONGEST_S, Math.max(SHORTEST_S, wantedS)) / 2;
    return show({ fromS: timeS - half, toS: timeS + half });
  };
  const middleS = () => span.fromS + widthS() / 2;
  const greatest = () => Math.max(...(trace.value?.index.flatMap((index) => index ?? []) ?? []));
  const peakS = () => trace.value?.time_s[trace.value.index.indexOf(greatest())] ?? middleS();
  const zoomAt = (event: MouseEvent) => {
    const plot = (event.currentTarget as HTMLElement).querySelector(".u-over")?.getBoundingClientRect();
    const share = plot ? (event.clientX - plot.left) / plot.width : -1;
    if (share >= 0 && share <= 1) void around(span.fromS + share * widthS(), widthS() / ZOOM);
  };
  const choose = (name: string) => {
    point = name;
    return show(span);
  };
  const csv = (label: string, table: string, disabled = false) =>
    button(label, () => saveCsv(page, table, { point }, span), { disabled });

  const plot = (shown: Trace) => html`
    <div class="trace" @click=${zoomAt}>${chart(traceChart(page, shown, span, point), 280)}</div>
    <p class="row small">
      ${isEmpty(shown) ? say("Nothing is stored for this time.", "该时段没有数据。") : html`${context.text(SOURCES[shown.source])} · ${say("greatest index", "最大指数")} ${indexBadge(greatest())}`}
    </p>
  `;

  void show(whole);
  return () => html`
    <div class="row wrap">
      ${select(say("Point", "测点"), [["", say("All points", "全部测点")], ...names.map((name) => [name, name] as const)], point, choose)}
      ${button(say("Month", "月"), () => show({ fromS: whole.toS - 30 * DAY_S, toS: whole.toS }))}
      ${button(say("Day", "日"), () => show({ fromS: Math.min(span.toS, whole.toS) - DAY_S, toS: Math.min(span.toS, whole.toS) }))}
      ${button(say("Passage", "本航次"), () => show(whole))}
      <span class="grow"></span>
      ${button("◀", () => around(middleS() - widthS() / 2, widthS()))}
      ${button(say("Zoom out", "缩小"), () => around(middleS(), widthS() * ZOOM))}
      ${button(say("Zoom to the peak", "放大至峰值"), () => around(peakS(), widthS() / ZOOM))}
      ${button("▶", () => around(middleS() + widthS() / 2, widthS()))}
    </div>
    <div class="card" style="min-height: 350px">
      <p class="small muted">
        ${stamp(isoOf(span.fromS))} – ${stamp(isoOf(span.toS))} UTC ·
        ${say("Tap the chart to zoom in.", "点按图表可放大。")}
        ${point ? nothing : say("Choose a point to see its samples.", "选择测点可查看采样值。")}
      </p>
      ${trace.value ? plot(trace.value) : trace.absence}
    </div>
    <div class="row wrap">
      <span class="muted inset">${say("This view as CSV:", "将当前时段导出为 CSV：")}</span>
      ${csv(say("Statistics", "统计值"), "statistics")} ${csv(say("Stress", "应力"), "stress", !point)}
      ${csv(say("Raw readings", "原始读数"), "raw", !point)} ${csv(say("Track", "航迹"), "track")}
    </div>
  `;
}
