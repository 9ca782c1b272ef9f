/** The JSON of this notation's routes and state topic. */
import { type PanelContext, type Place, type Text, type Tone, levelOf, number, words } from "hms-ice/panel";

const OLD_AFTER_S = 3;

export interface Cell {
  name: string;
  x_m: number;
  z_m: number;
  width_m: number;
  height_m: number;
}

export interface Layout {
  id: string;
  place: Place;
  cells: Cell[];
  frames: string[];
  gauges: string[];
  capacity: Partial<Record<string, number>>;
  design: { label: Text; force_mn: number; line_load_mn_per_m: number } | null;
}

export interface Setup {
  arrays: Layout[];
  problems: string[];
}

export interface Moment {
  time: string;
  index: number;
  load: {
    status: "ok" | "degraded" | "too-few-gauges";
    pressures_mpa: number[];
    line_loads_kn_per_m: number[];
    force_kn: number;
    contact_area_m2: number;
    edge: boolean;
    dead_gauges: string[];
    uncertain_cells: string[];
  };
}

export interface ArrayState {
  now: Moment | null;
  last_impact: Moment | null;
}

export const NO_ARRAY = words("The ship file describes no usable gauge array.", "船舶文件中没有可用的传感器阵列。");

export function stateOf(context: PanelContext, array: Layout): ArrayState {
  const state = context.fresh(`iceload/${array.id}`, OLD_AFTER_S) as ArrayState | undefined;
  return state ?? { now: null, last_impact: null };
}

/** The moment, unless too few gauges are left to trust its figures. */
export function known(moment: Moment | null): Moment | undefined {
  return moment && moment.load.status !== "too-few-gauges" ? moment : undefined;
}

/** Noise about zero can give a small negative force, which ice cannot. */
export function forceText(moment: Moment | null): string {
  const forceKn = known(moment)?.load.force_kn;
  return number(moment?.load.contact_area_m2 === 0 && forceKn !== undefined ? Math.max(0, forceKn) : forceKn, 0);
}

/** An overload is said even when only a part of the array is seen. */
export function verdict(moment: Moment | null): [Text, Tone] {
  const level = levelOf(moment?.index);
  if (level === "alarm") return [words("Over capacity", "超过承载能力"), level];
  if (level === "warning") return [words("Near capacity", "接近承载能力"), level];
  if (!moment) return [words("Unknown: no data", "未知：无数据"), "unknown"];
  if (!known(moment)) return [words("Unknown: too few gauges", "未知：可用传感器过少"), "unknown"];
  if (moment.load.uncertain_cells.length > 0) return [words("May read low", "读数可能偏低"), "unknown"];
  if (moment.load.edge) return [words("May reach past the edge", "载荷可能超出阵列边缘"), "unknown"];
  return [
    moment.load.contact_area_m2 > 0 ? words("Ice contact", "有冰接触") : words("No ice load", "无冰载荷"),
    "normal",
  ];
}

/** Asks for the arrays until they have come. */
export function whenSetUp(context: PanelContext, redraw: () => void): () => Setup | undefined {
  let setup: Setup | undefined;
  context.every(2000, async () => {
    if (setup || context.stale) return;
    setup = await context.get<Setup>("/api/iceload");
    redraw();
  });
  return () => setup;
}
