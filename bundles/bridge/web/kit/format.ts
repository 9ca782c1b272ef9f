import type { Alert, Level, Place, Region, Role, Side } from "./model.ts";
import { type Text, words } from "./text.ts";

export const WARNING_INDEX = 0.8;
export const ALARM_INDEX = 1;
const UNKNOWN = "—";

export const REGIONS: Record<Region, Text> = {
  bow: words("bow", "首部"),
  shoulder: words("shoulder", "肩部"),
  midship: words("midship", "中部"),
  quarter: words("quarter", "尾部过渡区"),
  stern: words("stern", "尾部"),
};

export const SIDES: Record<Side, Text> = {
  port: words("port", "左舷"),
  starboard: words("starboard", "右舷"),
  centre: words("centre", "中线"),
};

export const ROLES: Record<Role, Text> = {
  bridge: words("Bridge", "驾驶台"),
  technician: words("Technician", "技术员"),
  owner: words("Owner", "船东"),
};

export function placeName({ region, side }: Place): Text {
  return words(`${SIDES[side].en} ${REGIONS[region].en}`, SIDES[side].zh + REGIONS[region].zh);
}

/** Clause 2.7.6. */
export function levelOf(index: number | null | undefined): Level | "unknown" {
  if (index == null || Number.isNaN(index)) return "unknown";
  if (index >= ALARM_INDEX) return "alarm";
  return index >= WARNING_INDEX ? "warning" : "normal";
}

/** A dash when it is not known, never zero. */
export function number(value: number | null | undefined, decimals: number): string {
  return value == null || !Number.isFinite(value) ? UNKNOWN : value.toFixed(decimals).replace(/^-(?=[0.]*$)/, "");
}

/** Two decimals, never rounded up across a limit: 0.998 is no alarm, so it must not read 1.00. */
export function indexText(index: number | null | undefined): string {
  const rounded = number(index, 2);
  return index == null || levelOf(Number(rounded)) === levelOf(index) ? rounded : number(index - 0.005, 2);
}

/** Such as 14:05:09, in UTC. */
export function timeOfDay(iso: string | null | undefined): string {
  return iso ? iso.slice(11, 19) : UNKNOWN;
}

/** Such as 2027-01-31 14:05 UTC. */
export function dateTime(iso: string | null | undefined): string {
  return iso ? `${iso.slice(0, 10)} ${iso.slice(11, 16)} UTC` : UNKNOWN;
}

/** Three digits; 359.7 is 000. */
export const bearing = (degrees: number): string => `${String(Math.round(degrees) % 360).padStart(3, "0")}°`;

/** Such as 75°00.1′N and 070°00.2′E. */
export const latitude = coordinate(2, "N", "S");
export const longitude = coordinate(3, "E", "W");

function coordinate(digits: number, positive: string, negative: string): (degrees: number) => string {
  return (degrees) => {
    const tenths = Math.round(Math.abs(degrees) * 600);
    const whole = String(Math.floor(tenths / 600)).padStart(digits, "0");
    const minutes = ((tenths % 600) / 10).toFixed(1).padStart(4, "0");
    return `${whole}°${minutes}′${degrees < 0 ? negative : positive}`;
  };
}

/** An alert's greatest index. A safety hint's was forecast, and must not pass for one that was measured. */
export function peakText({ kind, peak_index }: Pick<Alert, "kind" | "peak_index">): Text {
  const index = indexText(peak_index);
  return kind === "safety-hint" ? words(`forecast ${index}`, `预报 ${index}`) : words(index, index);
}
