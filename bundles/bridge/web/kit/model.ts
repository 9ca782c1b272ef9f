/** The JSON forms of the records in hmsice.api. A number that is not known is null; times are ISO 8601. */
import type { Text } from "./text.ts";

export type Region = "bow" | "shoulder" | "midship" | "quarter" | "stern";
export type Side = "port" | "starboard" | "centre";
export type Role = "bridge" | "technician" | "owner";
export type Level = "normal" | "warning" | "alarm";
export type Priority = "caution" | "warning" | "alarm";

export interface Place {
  region: Region;
  side: Side;
}

export interface Point extends Place {
  name: string;
  member: "plate" | "frame" | "longitudinal" | "web-frame" | "stringer" | "hull-girder";
  gauge: "uniaxial" | "shear" | "rosette-45" | "rosette-60" | "rosette-120";
  channels: string[];
  x_m: number;
  z_m: number;
  threshold: { mpa: number; clause: string; formula: string; inputs: Record<string, number>; notes: Text[] };
  thermal: { channel: string; ue_per_c: number } | null;
}

export interface Ship {
  name: string;
  imo: number;
  ice_class: string;
  length_m: number;
  uiwl_m: number;
  liwl_m: number;
  points: Point[];
  notations: string[];
}

export interface PointState {
  point: string;
  status: "ok" | "failed" | "zeroing" | "off";
  index: number | null;
  stress_mpa: number | null;
  recent_peak: number | null;
  passage_peak: number | null;
  note: Text | null;
}

export interface HullState {
  time: string;
  samples: number;
  lost_samples: number;
  points: PointState[];
}

export interface Passage {
  number: number;
  running: boolean;
  started_at: string | null;
  zeroed_at: string | null;
  stopped_at: string | null;
}

export interface Alert {
  id: string;
  kind: string;
  priority: Priority;
  state: "active" | "silenced" | "acknowledged" | "rectified" | "normal";
  announcement: number;
  raised_at: string;
  changed_at: string;
  title: Text;
  place: Place | null;
  points: string[];
  peak_index: number | null;
  danger: Text;
  advice: { source: string; text: Text }[];
  acknowledged_by: string | null;
}

/** The platform's state topics, by their name under hmsice/v1/state/. */
export interface States {
  hull: HullState;
  passage: Passage;
  alerts: { alerts: Alert[] };
  features: { features: { id: string; version: string; state: string }[] };
}
