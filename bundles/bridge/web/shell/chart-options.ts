/** Turns the panels' plain description of a chart into uPlot's options. */
import uPlot from "uplot";
import type { Chart, Ink, Series, Values } from "../kit/chart.ts";

export const INKS: Record<Ink, string> = {
  primary: "--instrument-enhanced-secondary-color",
  neutral: "--element-neutral-color",
  teal: "--base-teal-400",
  purple: "--base-purple-400",
  caution: "--alert-caution-outline-color",
  warning: "--alert-warning-text-color",
  alarm: "--alarm-ink",
};

export function dataOf(chart: Chart): uPlot.AlignedData {
  const columns = chart.series.flatMap(({ values, lower }) => (lower ? [values, lower] : [values]));
  return [[...chart.x], ...columns.map((values) => [...values])];
}

/** `current` is asked at every drawing, so ranges and limits can change without new options. */
export function optionsOf(current: () => Chart, style: CSSStyleDeclaration): Omit<uPlot.Options, "width" | "height"> {
  const chart = current();
  const colour = (variable: string) => style.getPropertyValue(variable);
  const fontPx = Math.round(parseFloat(style.fontSize) * 0.8);
  const font = (scale: number) => `${fontPx * scale}px "Noto Sans", sans-serif`;
  const axis = (label: string | undefined, size: number): uPlot.Axis => ({
    label,
    size,
    font: font(1),
    labelFont: font(1),
    labelSize: fontPx * 1.5,
    stroke: colour("--element-neutral-color"),
    grid: { stroke: colour("--border-outline-color"), width: 1 },
    ticks: { show: false },
  });

  const series: uPlot.Series[] = [{}];
  const bands: uPlot.Band[] = [];
  for (const each of chart.series) {
    const stroke = colour(INKS[each.ink ?? "primary"]);
    series.push(seriesOf(each, stroke));
    if (each.lower) {
      series.push(seriesOf(each, stroke));
      bands.push({ series: [series.length - 2, series.length - 1], fill: faint(stroke) });
    }
  }

  const drawLimits = (plot: uPlot) => {
    const { ctx, bbox } = plot;
    ctx.save();
    ctx.font = font(devicePixelRatio);
    ctx.lineWidth = devicePixelRatio;
    ctx.setLineDash([6 * devicePixelRatio, 4 * devicePixelRatio]);
    ctx.textAlign = "left";
    ctx.textBaseline = "middle";
    for (const { value, label, ink } of current().limits ?? []) {
      const y = plot.valToPos(value, "y", true);
      ctx.strokeStyle = ctx.fillStyle = colour(INKS[ink]);
      ctx.stroke(new Path2D(`M${bbox.left} ${y}h${bbox.width}`));
      ctx.fillText(label, bbox.left + bbox.width + 6 * devicePixelRatio, y);
    }
    ctx.restore();
  };

  // Short labels all get the same room, so that charts above one another line up.
  const labelsPx = (chart.limits ?? []).map(({ label }) => Math.max(4 * fontPx, widthPx(label, font(1))));
  const labelRoomPx = Math.max(fontPx, ...labelsPx) + 10;
  return {
    series,
    bands,
    legend: { show: false },
    cursor: { show: false },
    padding: [fontPx * 0.7, labelRoomPx, 0, 0],
    scales: {
      x: { time: false, range: (_, least, most) => [...(current().xRange ?? [least, most])] },
      y: { range: (_, least, most) => yRange(current(), least, most) },
    },
    axes: [
      { ...axis(chart.xLabel, fontPx * 1.8), space: fontPx * 6, ...(chart.time ? timeAxis : {}) },
      { ...axis(chart.yLabel, fontPx * 3.4), space: fontPx * 2 },
    ],
    hooks: { drawAxes: [drawLimits] },
  };
}

const timeAxis: uPlot.Axis = {
  incrs: [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 43_200, 86_400, 604_800, 2_592_000],
  values: (_plot, ticksS, _axis, _space, stepS) =>
    ticksS.map((tickS) => {
      const iso = new Date(tickS * 1000).toISOString();
      return stepS >= 86_400 ? iso.slice(5, 10) : iso.slice(11, stepS < 60 ? 19 : 16);
    }),
};

function seriesOf({ style = "line", lower }: Series, stroke: string): uPlot.Series {
  if (style === "dots") return { stroke, paths: () => null, points: { show: true, fill: stroke } };
  if (style === "bars") {
    return { stroke, fill: faint(stroke), paths: uPlot.paths.bars?.({ size: [0.8] }), points: { show: false } };
  }
  return {
    stroke,
    width: lower ? 1 : 2,
    dash: style === "dashed" ? [6, 4] : undefined,
    // A value between two gaps makes no line, and could be the peak.
    points: { show: false, fill: stroke, size: 4, filter: (plot, nth) => alone(plot.data[nth] as Values) },
  };
}

function alone(values: Values): number[] {
  return values.flatMap((value, at) => (value != null && values[at - 1] == null && values[at + 1] == null ? [at] : []));
}

function yRange(chart: Chart, least: number | null, most: number | null): [number, number] {
  const limits = (chart.limits ?? []).map(({ value }) => value);
  const held = [least, most, ...(chart.yRange ?? []), ...limits].filter((value) => value != null);
  if (held.length === 0) return [0, 1];
  const [low, high] = [Math.min(...held), Math.min(Math.max(...held), chart.yCeiling ?? Infinity)];
  const margin = (high - low || 1) * 0.05;
  return [low === 0 ? 0 : low - margin, high + margin];
}

function faint(colour: string): string {
  return `color-mix(in srgb, ${colour} 30%, transparent)`;
}

function widthPx(text: string, font: string): number {
  const measure = new OffscreenCanvas(1, 1).getContext("2d");
  if (!measure) return 0;
  measure.font = font;
  return measure.measureText(text).width;
}
