/** The ship's data as the bus carries them, and how a navigator writes them. */
import { number, type PanelContext } from "hms-ice/panel";

export interface Reading {
  value: number;
  time: string;
  stale_at: string;
  input: string;
  derived: boolean;
}

interface ShipData {
  time: string;
  utc: string | null;
  readings: Partial<Record<string, Reading>>;
}

const TOPIC = "ship-data";
const SOURCE_PATIENCE_S = 5;

/** The ship's data at this moment. The system's clock is carried on by the browser's, whose setting never matters. */
export function shipNow(context: PanelContext) {
  const data = context.state(TOPIC) as ShipData | undefined;
  const sinceS = context.ageS(TOPIC);
  const nowMs = Date.parse(data?.time ?? "") + 1000 * sinceS;
  const reading = (key: string) => data?.readings[key];
  return {
    utc: !context.stale && sinceS < SOURCE_PATIENCE_S ? data?.utc : undefined,
    reading,
    ageS: (of: Reading) => Math.max(0, (nowMs - Date.parse(of.time)) / 1000),
    /** Undefined when it is unknown or stale. */
    value: (key: string) => {
      const found = reading(key);
      return found && !context.stale && nowMs < Date.parse(found.stale_at) ? found.value : undefined;
    },
  };
}

export type Format = (value: number) => string;

/** A dash, with no unit, when it is not known. */
export function shown(value: number | undefined, format: Format): string {
  return value === undefined ? number(undefined, 0) : format(value);
}

export function amount(decimals: number, unit: string): Format {
  return (value) => number(value, decimals) + unit;
}
