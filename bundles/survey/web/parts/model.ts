/** The JSON forms of the records in hmsice.survey. */
import type { Alert, Point, Priority, Text } from "hms-ice/panel";

export interface StoredPassage {
  number: number;
  started_at: string;
  stopped_at: string | null;
  until: string;
  started_by: string | null;
}

export interface PassageRow {
  passage: StoredPassage;
  peak_index: number | null;
}

export interface PastAlert extends Pick<
  Alert,
  "id" | "kind" | "priority" | "raised_at" | "title" | "points" | "peak_index" | "danger" | "advice"
> {
  peak_at: string;
  announced_at: string[];
  acknowledgements: { who: string; time: string }[];
  ended_at: string | null;
}

export interface PassageDetail {
  passage: StoredPassage;
  points: Point[];
  stress: Partial<Record<string, { peak_index: number; peak_micros: number }>>;
  alerts: PastAlert[];
}

export interface Trace {
  source: "samples" | "envelope" | "minutes" | "hours";
  threshold_mpa: number | null;
  time_s: number[];
  min_mpa: (number | null)[];
  max_mpa: (number | null)[];
  index: (number | null)[];
}

export interface Surroundings {
  track: { lat: number; lon: number; sog_kn: number | null; heading_deg: number | null } | null;
  ice: Text | null;
}

export interface Frame {
  time: string;
  index: Partial<Record<string, number>>;
  alerts: { priority: Priority; title: Text; peak_index: number | null }[];
}

export interface Check {
  step: Text;
  expected: Text;
  found: Text;
  passed: boolean;
}

export interface TestState {
  phase: "running" | "asking" | "finished";
  who: string;
  step: Text;
  frame: Frame | null;
  checks: Check[];
  verdict: Text | null;
}

/** Seconds since 1970. */
export interface Span {
  fromS: number;
  toS: number;
}
