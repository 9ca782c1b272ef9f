import { badge, number, type PanelContext, type Text, type Tone, words } from "hms-ice/panel";

export type Status = "normal" | "elevated" | "special" | "unknown" | "land" | "outside";

export interface Rating {
  rio: number | null;
  status: Status;
  speed_limit_kn: number | null;
  glacial: boolean;
}

export interface Disagreement {
  kind: "hull-heavier" | "hull-lighter";
  from: string;
  to: string;
  rio: number;
  peak_index: number;
}

export interface Advice {
  speed_kn: number | null;
  low_kn: number | null;
  high_kn: number | null;
  confidence: "low" | "medium" | "high" | null;
  minutes: number;
  note: Text;
}

export interface PolarisState extends Rating {
  rio_lenient: number | null;
  ahead: (Rating & { distance_nm: number }) | null;
  advice: Advice;
  disagreement: Disagreement | null;
  chart: string;
  chart_outdated: boolean;
}

export interface Mark {
  time: string;
  lat: number | null;
  lon: number | null;
  rio: number | null;
  peak_index: number | null;
}

export interface Comparison {
  mark_minutes: number;
  marks: Mark[];
  tallies: { status: Status; normal: number; warning: number; alarm: number; unmeasured: number }[];
  disagreements: Disagreement[];
}

/** Latitude and longitude by turns, in ten-thousandths of a degree. */
export type Line = number[];

export interface Area {
  cover: "ice" | "ice-free" | "land" | "unknown";
  stage: string | null;
  stage_name: Text | null;
  tenths: number;
  summary: Text;
  rating: Rating;
  rings: Line[];
}

export interface MapData {
  name: string;
  date: string | null;
  outdated: boolean;
  areas: Area[];
}

export interface Plan {
  positions: (Rating & { name: string; lat: number; lon: number })[];
  legs: (Rating & { to: number; length_nm: number; unrated_nm: number })[];
  lines: Line[];
  chart_outdated: boolean;
}

export const STATUSES: Record<Status, Text> = {
  normal: words("normal", "正常操作"),
  elevated: words("elevated risk", "高风险操作"),
  special: words("special consideration", "需特殊考虑"),
  unknown: words("unknown", "未知"),
  land: words("land", "陆地"),
  outside: words("not charted", "无冰图"),
};

export const DISAGREEMENTS: Record<Disagreement["kind"], Text> = {
  "hull-heavier": words("Loads heavier than POLARIS suggests", "载荷高于 POLARIS 的预期"),
  "hull-lighter": words("Loads light, but POLARIS still applies", "载荷较轻，但 POLARIS 限制仍有效"),
};

export const GLACIAL = words("glacial ice", "冰川冰");
export const OUTDATED = words("chart out of date", "冰图已过期");

const TONES: Partial<Record<Status, Tone>> = {
  normal: "normal",
  elevated: "caution",
  special: "warning",
  land: "warning",
};
export const LIFE_S = 15;

export function polarisState(context: PanelContext): PolarisState | undefined {
  return context.fresh("polaris", LIFE_S) as PolarisState | undefined;
}

/** The level in words, with its speed limit if it has one. */
export function statusBadge({ text }: PanelContext, rating: Rating | undefined) {
  const status = rating?.status ?? "unknown";
  const limit = rating?.speed_limit_kn == null ? "" : ` ≤ ${number(rating.speed_limit_kn, 0)} kn`;
  return badge(text(STATUSES[status]) + limit, TONES[status] ?? "unknown");
}
