/** What may be said of each point, and which is worst. Nothing here turns an unknown into a number. */
import { levelOf, placeName } from "../kit/format.ts";
import type { HullState, Level, Point, PointState, Ship } from "../kit/model.ts";
import { type Text, words } from "../kit/text.ts";

export type Look = Level | "failed" | "unknown";

export interface Reading {
  point: Point;
  state: PointState | undefined;
  /** The greatest index of the last minute; null when it is not known. */
  peak: number | null;
  failed: boolean;
  look: Look;
}

export const LOOKS: Record<Look, Text> = {
  normal: words("Normal", "正常"),
  warning: words("Warning", "预警"),
  alarm: words("Alarm", "报警"),
  failed: words("Failed", "故障"),
  unknown: words("Unknown", "未知"),
};

/** Give no hull state when it is stale. */
export function readingsOf(ship: Ship, hull: HullState | undefined): Reading[] {
  const states = new Map(hull?.points.map((state) => [state.point, state]));
  return ship.points.map((point) => {
    const state = states.get(point.name);
    const failed = state?.status === "failed";
    const level = levelOf(state?.recent_peak);
    // A gauge that an overload has just broken must not take the overload off the screen.
    const counts = state?.status === "ok" || (failed && (level === "warning" || level === "alarm"));
    const peak = counts ? state.recent_peak : null;
    return { point, state, peak, failed, look: failed && !counts ? "failed" : levelOf(peak) };
  });
}

/** The regions, by side, in which no point is reading. Nothing can be called normal there. */
export function blindPlaces(readings: readonly Reading[]): Text[] {
  const key = ({ point }: Reading) => `${point.side} ${point.region}`;
  const seen = new Set(readings.filter(({ state }) => state?.status === "ok").map(key));
  const blind = new Map(readings.filter((each) => !seen.has(key(each))).map((each) => [key(each), each.point]));
  return [...blind.values()].map(placeName);
}

/** Highest peak first, then the failed, then the unknown. */
export function worstFirst(readings: readonly Reading[]): Reading[] {
  const rank = ({ peak, failed }: Reading) => peak ?? (failed ? -1 : -2);
  return readings.toSorted((one, other) => rank(other) - rank(one));
}

export function worstOf(readings: readonly Reading[]): Reading | undefined {
  const [worst] = worstFirst(readings);
  return worst?.peak == null ? undefined : worst;
}
