import { type PanelContext, type Text, words } from "hms-ice/panel";

export interface Ice {
  cover: "ice" | "ice-free" | "land" | "outside" | "unknown";
  total: Tenths;
  partials: { stage: string; tenths: Tenths }[];
  features: string[];
  seen_thickness_m: number | null;
}

export interface Tenths {
  low: number;
  high: number;
}

export interface IceState {
  time: string;
  here: { ice: Ice; source: "crew" | "chart" | "none"; as_of: string | null; outdated: boolean; summary: Text };
  ahead: { from_nm: number; to_nm: number; ice: Ice }[];
  ahead_outdated: boolean;
  air_temperature_c: number | null;
  water_temperature_c: number | null;
}

export interface Term {
  key: string;
  label: Text;
  thinnest_m: number | null;
  thickest_m: number | null;
}

export interface Overview {
  chart: { name: string; date: string | null; warnings: string[] } | null;
  outdated: boolean;
  refusal: { time: string; reason: string } | null;
  observation: { ice: Ice; who: string; until: string } | null;
  observation_minutes: number;
  stages: Term[];
  features: Term[];
}

export const LIFE_S = 15;
export const UNKNOWN = words("unknown", "未知");
export const OUTDATED = words("chart out of date", "冰图已过期");

/** Undefined once it is stale. */
export function iceState(context: PanelContext): IceState | undefined {
  return context.fresh("ice", LIFE_S) as IceState | undefined;
}

export function age(since: string | null, now: string): Text {
  if (since === null) return words("undated", "无日期");
  const minutes = Math.max(0, Math.floor((Date.parse(now) - Date.parse(since)) / 60_000));
  if (minutes < 120) return words(`${minutes} min old`, `${minutes} 分钟前`);
  const [hours, days] = [Math.floor(minutes / 60), Math.floor(minutes / 1440)];
  return hours < 48 ? words(`${hours} h old`, `${hours} 小时前`) : words(`${days} d old`, `${days} 天前`);
}
