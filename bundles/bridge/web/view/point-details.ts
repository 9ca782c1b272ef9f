/** One point: its figures now, its live trace, and where its threshold comes from. */
import {
  chart,
  facts,
  html,
  indexText,
  levelLimits,
  nothing,
  number,
  outlookOf,
  type PanelContext,
  placeName,
  type Point,
  readout,
  type Text,
  type Values,
  words,
} from "../kit/index.ts";
import { forecastWords } from "./fan.ts";
import { icon } from "./marker.ts";
import { LOOKS, type Reading } from "./readings.ts";

/** The answer of /api/trace: the least and greatest stress of each step. */
export interface Trace {
  start_s: number;
  step_s: number;
  min_mpa: Values;
  max_mpa: Values;
}

const MEMBERS: Record<Point["member"], Text> = {
  plate: words("plate", "外板"),
  frame: words("frame", "肋骨"),
  longitudinal: words("longitudinal", "纵骨"),
  "web-frame": words("web frame", "强肋骨"),
  stringer: words("stringer", "舷侧纵桁"),
  "hull-girder": words("hull girder", "船体梁"),
};

const GAUGES: Record<Point["gauge"], Text> = {
  uniaxial: words("uniaxial", "单向"),
  shear: words("shear pair", "剪切"),
  "rosette-45": words("45° rosette", "45° 应变花"),
  "rosette-60": words("60° rosette", "60° 应变花"),
  "rosette-120": words("120° rosette", "120° 应变花"),
};

export function statusOf({ state, look }: Reading): Text {
  if (state?.status === "zeroing") return words("Zeroing", "正在清零");
  if (state?.status === "off") return words("No passage", "未开始航行");
  return LOOKS[state?.status === "failed" ? "failed" : look];
}

export function pointDetails(
  context: PanelContext,
  reading: Reading,
  trace: Trace | undefined,
  spanS: number,
  spanChoice: unknown,
): unknown {
  const { say } = context;
  const { point, state, look, peak } = reading;
  const live = state?.status === "ok" ? state : undefined;
  const forecast = live && outlookOf(context).points.find((each) => each.point === point.name);
  return html`
    <header>
      <h2 class="point-name">${point.name}</h2>
      <span class="row">${icon(look, peak)}${context.text(statusOf(reading))}</span>${spanChoice}
    </header>
    ${state?.note ? html`<p class="badge caution">${context.text(state.note)}</p>` : nothing}
    <div class="row spread wrap">
      ${readout(say("Stress", "应力"), number(live?.stress_mpa, 1), "MPa")}
      ${readout(say("Index now", "当前指数"), indexText(live?.index))}
      ${readout(say("Last minute", "一分钟峰值"), indexText(peak))}
      ${readout(say("This passage", "本次航行峰值"), indexText(state?.passage_peak))}
      ${readout(say("Threshold", "阈值"), number(point.threshold.mpa, 1), "MPa")}
    </div>
    <p class="small point-forecast"><b>${say("Forecast", "预报")}</b> ${forecastWords(context, forecast)}</p>
    ${traceChart(context, point, trace, spanS)}
    <div class="scroll small about">${about(context, point)}</div>
  `;
}

function traceChart(context: PanelContext, point: Point, trace: Trace | undefined, spanS: number): unknown {
  const { start_s = Date.now() / 1000, step_s = 0, min_mpa = [], max_mpa = [] } = trace ?? {};
  const endS = start_s + max_mpa.length * step_s;
  const { mpa } = point.threshold;
  // Limits are drawn on the side, tension or compression, that the stress goes to.
  const compressed = min_mpa.some((stress) => (stress ?? 0) < -0.1 * mpa);
  const stretched = !compressed || max_mpa.some((stress) => (stress ?? 0) > 0.1 * mpa);
  const limits = [...(stretched ? [1] : []), ...(compressed ? [-1] : [])].flatMap((sign) =>
    levelLimits(context, sign * mpa),
  );
  return chart({
    time: true,
    x: max_mpa.map((_, step) => start_s + step * step_s),
    xRange: [endS - spanS, endS],
    yRange: [-0.1 * mpa, 0.1 * mpa],
    yLabel: "MPa",
    series: [{ label: context.say("Stress", "应力"), values: max_mpa, lower: min_mpa }],
    limits,
  });
}

function about(context: PanelContext, point: Point): unknown {
  const { say } = context;
  const { threshold, thermal } = point;
  const [x, z] = [number(point.x_m, 2), number(point.z_m, 2)];
  const inputs = Object.entries(threshold.inputs).map(([name, value]) => `${name} = ${Number(value.toPrecision(4))}`);
  const origin =
    threshold.clause === "1.3.4"
      ? say("Given by the designer (1.3.4)", "由设计方给定（1.3.4）")
      : html`${say("Table", "表")} ${threshold.clause}: ${threshold.formula}<br />${inputs.join(", ")}`;
  return facts([
    [
      say("Place", "位置"),
      `${context.text(placeName(point))}, ${context.text(MEMBERS[point.member])}; ${say(`${x} m from aft, ${z} m above base`, `距尾端 ${x} m，基线以上 ${z} m`)}`,
    ],
    [say("Gauge", "应变计"), `${context.text(GAUGES[point.gauge])}: ${point.channels.join(", ")}`],
    [
      say("Temperature", "温度补偿"),
      thermal ? `${thermal.channel}, ${thermal.ue_per_c} µε/°C` : say("not compensated here", "此处未补偿"),
    ],
    [say("Threshold", "阈值"), html`${origin}${threshold.notes.map((note) => html`<br />${context.text(note)}`)}`],
  ]);
}
