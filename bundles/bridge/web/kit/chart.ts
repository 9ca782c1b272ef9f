import type { PanelContext } from "./context.ts";
import { ALARM_INDEX, WARNING_INDEX } from "./format.ts";

/** A colour of the present palette. Keep the last three for what they mean. */
export type Ink = "primary" | "neutral" | "teal" | "purple" | "caution" | "warning" | "alarm";

/** One value for each x. Null is unknown, and leaves a gap. */
export type Values = readonly (number | null)[];

export interface Series {
  label: string;
  values: Values;
  /** Makes it a shaded band, from these values up to `values`. */
  lower?: Values;
  ink?: Ink;
  style?: "line" | "dashed" | "bars" | "dots";
}

/** A labelled horizontal line, always kept in view. */
export interface Limit {
  value: number;
  label: string;
  ink: Ink;
}

/** The warning and alarm lines, on an axis where an index of 1 is `threshold`. */
export function levelLimits({ say }: PanelContext, threshold = 1): Limit[] {
  return [
    { value: WARNING_INDEX * threshold, label: say("Warning", "预警"), ink: "warning" },
    { value: ALARM_INDEX * threshold, label: say("Alarm", "报警"), ink: "alarm" },
  ];
}

export interface Chart {
  /** Ascending. With `time`, seconds since 1970, shown in UTC. */
  x: readonly number[];
  time?: boolean;
  series: readonly Series[];
  /** By default, shown for more than one series. */
  legend?: boolean;
  limits?: readonly Limit[];
  xLabel?: string;
  yLabel?: string;
  /** The x axis spans exactly this. */
  xRange?: readonly [number, number];
  /** The y axis spans at least this, and grows to hold the data. */
  yRange?: readonly [number, number];
  /** It grows no further than this; what is higher runs off the top. */
  yCeiling?: number;
}
