/** The JSON that the technician's page reads. A number that is not known, or does not apply, is null. */
import type { Text } from "hms-ice/panel";

export type InstrumentState = "connecting" | "online" | "idle" | "fault" | "no-driver" | "misconfigured";
export type Health = "ok" | "missing" | "stuck" | "out-of-range" | "silent";
export type Method = "shunt" | "known-load";

export interface Reading {
  name: string;
  quantity: "microstrain" | "celsius" | "megapascal" | "other";
  value: number | null;
  noise: number | null;
  raw: number | null;
  raw_unit: string;
  margin_nm: number | null;
}

export interface Instrument {
  id: string;
  driver: string;
  /** The acquisition node that reads it; null when this system does. */
  node: string | null;
  state: InstrumentState;
  reason: Text | null;
  model: string;
  serial_number: string;
  rate_hz: number | null;
  lost_scans: number;
  channels: Reading[];
}

export interface ChannelState {
  channel: string;
  health: Health;
  zero: number | null;
}

export interface Trial {
  channel: string;
  method: Method;
  step: "load" | "release" | "decide";
  shunt_ohm: number | null;
  readings_ue: number[];
  expected_ue: number;
  step_ue: number | null;
  gain_before: number;
  gain_after: number | null;
  objection: Text | null;
}

export interface Calibration {
  channel: string;
  time: string;
  who: string;
  method: Method;
  expected_ue: number;
  before_ue: number;
  after_ue: number;
  after: { gain: number };
}

export interface Calibrations {
  trial: Trial | null;
  calibrations: Calibration[];
  bridges: string[];
}
