import {
  card,
  chart,
  html,
  nothing,
  number,
  type PanelContext,
  readout,
  select,
  timeOfDay,
  words,
} from "hms-ice/panel";
import type { Layout } from "./model.ts";

interface Chance {
  value: number | null;
  probability: number | null;
}

interface Analysis {
  from: string;
  to: string;
  series: {
    unit: string;
    max: number | null;
    min: number | null;
    mean: number | null;
    deviation: number | null;
    peaks: number[];
  };
  histogram: { bin_width: number; counts: number[] };
  minutes: number;
  curve: { value: number; probability: number }[];
  chance: Chance;
}

interface Intervals {
  days: string[];
  starts: string[];
}

const LOADS = [
  ["force_kn", words("Total force", "总冰力")],
  ["line_load_kn_per_m", words("Greatest line load", "最大线载荷")],
  ["pressure_mpa", words("Greatest pressure", "最大压力")],
] as const;

function percent(probability: number | null): string {
  return probability !== null && probability < 0.001
    ? "< 0.1"
    : number(probability === null ? null : 100 * probability, 1);
}

/** The statistics of one interval (4.4), for the load or gauge that the user picks. */
export function statisticsCard(context: PanelContext, redraw: () => void) {
  const { say } = context;
  const usual = { series: "force_kn", day: "", at: "", value: "", minutes: "" };
  let query = usual;
  let shownArray = "";
  let intervals: Intervals = { days: [], starts: [] };
  let analysis: Analysis | undefined;
  let requests = 0;

  function address(route: string): string {
    const at = query.at || (intervals.starts.at(-1) ?? "");
    return `/api/iceload/${shownArray}/${route}?${new URLSearchParams({ ...query, at }).toString()}`;
  }

  async function refresh() {
    if (shownArray === "" || context.stale) return;
    const request = ++requests;
    const listed = await context.get<Intervals>(address("intervals"));
    if (request !== requests || !listed) return;
    intervals = listed;
    const answer = listed.starts.length > 0 ? await context.get<Analysis>(address("analysis")) : undefined;
    if (request !== requests) return;
    analysis = answer;
    redraw();
  }

  function ask(change: Partial<typeof usual>) {
    query = { ...query, ...change };
    void refresh();
  }

  function labelledSelect(
    label: string,
    options: (readonly [string, string])[],
    selected: string,
    choose: (value: string) => void,
  ) {
    return html`<label class="field">${label}${select(label, options, selected, choose)}</label>`;
  }

  function figure(
    label: string,
    key: "value" | "minutes",
    standIn: number | null,
    limits: { min: number; max: number; step: string },
  ) {
    const take = (event: Event) => {
      const input = event.target as HTMLInputElement;
      if (input.reportValidity()) ask({ [key]: input.value });
    };
    return html`<label class="field"
      >${label}<input
        name=${key}
        type="number"
        style="width: 7em"
        min=${limits.min}
        max=${limits.max}
        step=${limits.step}
        .value=${query[key]}
        placeholder=${standIn ?? ""}
        @change=${take}
    /></label>`;
  }

  function choices(array: Layout) {
    const latest = ["", say("Latest", "最新")] as const;
    const series = [
      ...LOADS.map(([key, text]) => [key, context.text(text)] as const),
      ...array.gauges.map((gauge) => [gauge, gauge] as const),
    ];
    return html`<div class="row">
      ${labelledSelect(say("Load or stress", "载荷或应力"), series, query.series, (value) => {
        ask({ series: value, value: "" });
      })}
      ${labelledSelect(
        say("Day", "日期"),
        [latest, ...intervals.days.map((day) => [day, day] as const).reverse()],
        query.day,
        (day) => {
          ask({ day, at: "" });
        },
      )}
      ${labelledSelect(
        say("Interval from (UTC)", "时段起点（UTC）"),
        [latest, ...intervals.starts.map((start) => [start, timeOfDay(start)] as const).reverse()],
        query.at,
        (at) => {
          ask({ at });
        },
      )}
    </div>`;
  }

  function plots({ series, histogram, curve, minutes }: Analysis) {
    const { bin_width: width, counts } = histogram;
    return html`<div class="grid">
      <div class="column">
        <h3>${say("Histogram of peaks", "峰值柱状图")}</h3>
        ${
          counts.length === 0
            ? html`<p class="muted">${say("No impacts in this interval.", "本时段内无冲击。")}</p>`
            : chart(
                {
                  x: counts.map((_, bin) => (bin + 0.5) * width),
                  xRange: [0, counts.length * width],
                  yRange: [0, 5],
                  xLabel: series.unit,
                  series: [{ label: say("Peaks", "峰值个数"), values: counts, style: "bars" }],
                },
                200,
              )
        }
      </div>
      <div class="column">
        <h3>${say(`Probability of exceedance in ${String(minutes)} min`, `${String(minutes)} 分钟内的超越概率`)}</h3>
        ${
          curve.length === 0
            ? html`<p class="muted">${say("Too little data: it takes 20 peaks.", "数据不足：至少需要 20 个峰值。")}</p>`
            : chart(
                {
                  x: curve.map((chance) => chance.value),
                  yRange: [0, 100],
                  xLabel: series.unit,
                  yLabel: "%",
                  series: [
                    { label: say("Probability", "概率"), values: curve.map((chance) => 100 * chance.probability) },
                  ],
                },
                200,
              )
        }
      </div>
    </div>`;
  }

  function results(shown: Analysis) {
    const { series, chance } = shown;
    const value = (figure: number | null) => number(figure, series.unit === "MPa" ? 2 : 0);
    const link = (route: string, label: string) => html`<a href=${address(route)} download>${label}</a>`;
    return html`<div class="row figures">
        ${readout(say("Maximum", "最大值"), value(series.max), series.unit)}
        ${readout(say("Minimum", "最小值"), value(series.min), series.unit)}
        ${readout(say("Mean", "平均值"), value(series.mean), series.unit)}
        ${readout(say("Deviation", "标准偏差"), value(series.deviation), series.unit)}
        ${readout(say("Peaks", "峰值个数"), String(series.peaks.length))}
      </div>
      ${plots(shown)}
      <div class="row figures">
        ${figure(say(`Value, ${series.unit}`, `规定值，${series.unit}`), "value", chance.value, { min: 0, max: 1e6, step: "any" })}
        ${figure(say("Within, min", "时间，分钟"), "minutes", shown.minutes, { min: 1, max: 10_080, step: "1" })}
        ${readout(say("Probability of passing it", "超过该值的概率"), percent(chance.probability), "%")}
      </div>
      <div class="row figures small">
        <span class="muted">${say("Export as CSV:", "导出 CSV：")}</span>
        ${link("statistics.csv", say("The day's statistics", "当日统计"))}
        ${link("histograms.csv", say("Histograms", "柱状图"))}
        ${link("exceedance.csv", say("Exceedance curves", "超越概率曲线"))}
      </div>`;
  }

  context.every(5000, refresh);

  return (array: Layout) => {
    if (array.id !== shownArray) {
      shownArray = array.id;
      query = usual;
      analysis = undefined;
      void refresh();
    }
    return card(
      say("Statistics", "统计"),
      html`${choices(array)}
      ${analysis ? results(analysis) : html`<p class="muted">${say("Nothing has been recorded yet.", "尚无记录。")}</p>`}`,
      analysis ? html`<span class="muted">${timeOfDay(analysis.from)} – ${timeOfDay(analysis.to)} UTC</span>` : nothing,
    );
  };
}
