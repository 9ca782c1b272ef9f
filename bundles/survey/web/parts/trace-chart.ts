import { type Chart, levelLimits, type Text, words } from "hms-ice/panel";
import type { Span, Trace } from "./model.ts";
import { isoOf, type Page, stamp } from "./page.ts";

/** The time axis counts in whole seconds, so a shorter view is drawn from its own start. */
const SHORTEST_ON_CLOCK_S = 6;

export const SOURCES: Record<Trace["source"], Text> = {
  samples: words("Single samples", "单个采样值"),
  envelope: words("Least and greatest of the samples", "采样值的最小与最大值"),
  minutes: words("Extremes by minute", "每分钟极值"),
  hours: words("Extremes by hour", "每小时极值"),
};

export const isEmpty = (trace: Trace): boolean => trace.index.every((index) => index === null);

/** A point's stress, or with no point the greatest index of all. */
export function traceChart({ context, say }: Page, trace: Trace, span: Span, point: string): Chart {
  const across =
    span.toS - span.fromS < SHORTEST_ON_CLOCK_S
      ? {
          x: trace.time_s.map((timeS) => (timeS - span.fromS) * 1000),
          xRange: [0, (span.toS - span.fromS) * 1000] as const,
          xLabel: say("ms after ", "毫秒，起自 ") + stamp(isoOf(span.fromS)) + isoOf(span.fromS).slice(19, 23),
        }
      : { x: trace.time_s, xRange: [span.fromS, span.toS] as const, time: true };
  if (!point) {
    const series = [{ label: "", values: trace.index, style: "bars" as const }];
    return { ...across, series, limits: levelLimits(context), yRange: [0, 1], yLabel: say("Index", "指数") };
  }
  const least = Math.min(0, ...trace.min_mpa.map((mpa) => mpa ?? 0));
  const greatest = Math.max(0, ...trace.max_mpa.map((mpa) => mpa ?? 0));
  const threshold = trace.threshold_mpa ?? 0;
  const signs = [1, -1].filter(
    (sign) => (sign > 0 ? greatest : -least) >= Math.min(threshold / 2, Math.max(greatest, -least)),
  );
  const series: Chart["series"] =
    trace.source !== "samples"
      ? [{ label: point, values: trace.max_mpa, lower: trace.min_mpa }]
      : [{ label: point, values: trace.max_mpa, style: trace.time_s.length <= 100 ? "dots" : "line" }];
  return {
    ...across,
    series,
    limits: threshold ? signs.flatMap((sign) => levelLimits(context, sign * threshold)) : [],
    yRange: [0, 0],
    yLabel: "MPa",
  };
}
