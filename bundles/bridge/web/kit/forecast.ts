/** The state topic "forecast", and how its figures are worded. */
import type { PanelContext } from "./context.ts";
import { indexText, number } from "./format.ts";
import type { Place } from "./model.ts";
import { type Text, words } from "./text.ts";

/** It is published twice a minute. */
const OLD_AFTER_S = 90;

/** The greatest index within so many minutes. */
export interface Horizon {
  minutes: number;
  q05: number;
  q50: number;
  q95: number;
  p_exceed: number;
}

export interface Forecast {
  status: "ok" | "too-little-data" | "unknown";
  worsening: boolean;
  safety_hint: boolean;
  /** Empty unless the status is "ok"; early in a passage, only the nearer ones. */
  horizons: Horizon[];
}

export interface PlaceForecast extends Forecast {
  place: Place;
  unknown_points: string[];
}

export interface Outlook {
  places: PlaceForecast[];
  points: (Forecast & { point: string })[];
}

/** With nothing in it when the forecast is old or absent. */
export function outlookOf(context: PanelContext): Outlook {
  return (context.fresh("forecast", OLD_AFTER_S) as Outlook | undefined) ?? { places: [], points: [] };
}

/** Why a horizon has no figures. */
export function noForecast(forecast: Forecast | undefined): Text {
  return forecast && forecast.status !== "unknown" ? words("too little data", "数据不足") : words("unknown", "未知");
}

/** The median and its 90% interval, such as "0.62 (0.48–0.95)". */
export function horizonText({ q05, q50, q95 }: Horizon): string {
  return `${indexText(q50)} (${indexText(q05)}–${indexText(q95)})`;
}

/** A forecast is never sure, so this never reads 0% or 100%. */
export function chanceText(probability: number): string {
  if (probability < 0.01) return "<1%";
  return probability > 0.99 ? ">99%" : `${number(100 * probability, 0)}%`;
}
