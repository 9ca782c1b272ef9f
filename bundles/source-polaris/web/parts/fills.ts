import { type Text, words } from "hms-ice/panel";
import { type Area, STATUSES } from "./model.ts";

export type Colouring = "stage" | "rio";

/** How a kind of area is painted. Its mark is repeated across it, so that colour is never the only signal. */
export interface Fill {
  label: Text;
  /** None for what is not known, which is hatched instead. */
  colour?: string;
  mark: string;
}

/** After the WMO colour code for stages of development, each with its numeral from the egg code. */
const STAGES: Record<string, readonly [colour: string, mark: string]> = {
  new: ["#f0d2fa", "1"],
  nilas: ["#ff64ff", "2"],
  young: ["#aa28f0", "3"],
  grey: ["#873cd7", "4"],
  "grey-white": ["#dc50eb", "5"],
  "first-year": ["#ffff00", "6"],
  "thin-first-year": ["#9bd200", "7"],
  "thin-first-year-1": ["#d7fa82", "8"],
  "thin-first-year-2": ["#affa00", "9"],
  "medium-first-year": ["#00c814", "1•"],
  "thick-first-year": ["#007800", "4•"],
  old: ["#b46432", "7•"],
  "second-year": ["#ff780a", "8•"],
  "multi-year": ["#c80000", "9•"],
};
const RIO_COLOURS: Record<string, string> = { normal: "#7fb8d8", elevated: "#f2c500", special: "#e0501e" };
/** A number cut by an edge can lose its sign, so the level has a mark of its own. */
const RIO_MARKS: Record<string, string> = { elevated: "!", special: "!!" };
const COLOUR_STRENGTH: Record<string, number> = { day: 0.7, dusk: 0.42, night: 0.2 };

export const UNCHARTED: Fill = { label: words("unknown or not charted", "未知或无冰图"), mark: "?" };
const LAND: Fill = { label: words("land or ice shelf", "陆地或冰架"), colour: "#a0967d", mark: "" };
const ICE_FREE: Fill = { label: words("ice free", "无冰"), colour: "#0064ff", mark: "0" };
const OPEN_WATER: Fill = {
  label: words("open water, under 1/10", "开阔水域（不足 1 成）"),
  colour: "#96c8ff",
  mark: "~",
};

export const FILL_ORDER = [
  ICE_FREE.colour,
  OPEN_WATER.colour,
  ...Object.values(STAGES).map(([colour]) => colour),
  ...Object.values(RIO_COLOURS),
  LAND.colour,
  undefined,
];

export function fillOf({ cover, stage, stage_name, tenths, rating }: Area, colouring: Colouring): Fill {
  if (cover === "land") return LAND;
  const berg = rating.glacial ? "▲" : "";
  if (colouring === "rio") {
    const colour = RIO_COLOURS[rating.status];
    return colour
      ? { label: STATUSES[rating.status], colour, mark: `${rating.rio}${RIO_MARKS[rating.status] ?? ""}${berg}` }
      : UNCHARTED;
  }
  if (cover === "ice-free") return ICE_FREE;
  const style = STAGES[stage ?? ""];
  if (style && stage_name) return { label: stage_name, colour: style[0], mark: style[1] + berg };
  return tenths <= 1 ? { ...OPEN_WATER, mark: berg || OPEN_WATER.mark } : UNCHARTED;
}

/** The colours of the present palette. */
export function palette(element: Element) {
  const style = getComputedStyle(element);
  const colour = (name: string) => style.getPropertyValue(name);
  const name = document.documentElement.dataset.obcTheme ?? "day";
  return {
    name,
    strength: COLOUR_STRENGTH[name] ?? 0.7,
    ground: colour("--container-background-color"),
    ink: colour("--element-active-color"),
    faint: colour("--element-neutral-color"),
    track: colour("--element-neutral-enhanced-color"),
    warning: colour("--alert-warning-color"),
    alarm: colour("--alert-alarm-color"),
  };
}

export type Palette = ReturnType<typeof palette>;

/** A square of the fill, for repeating or for the legend. */
export function tile({ colour, mark }: Fill, colours: Palette, sizePx: number): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement("canvas"), { width: sizePx, height: sizePx });
  const pen = canvas.getContext("2d");
  if (!pen) return canvas;
  pen.fillStyle = colours.ground;
  pen.fillRect(0, 0, sizePx, sizePx);
  if (colour) {
    pen.globalAlpha = colours.strength;
    pen.fillStyle = colour;
    pen.fillRect(0, 0, sizePx, sizePx);
  } else {
    pen.globalAlpha = 0.35;
    pen.strokeStyle = colours.faint;
    for (let x = 0; x <= 2 * sizePx; x += 8) pen.stroke(new Path2D(`M${x} 0L0 ${x}`));
  }
  Object.assign(pen, {
    globalAlpha: 0.7,
    fillStyle: colours.ink,
    font: '12px "Noto Sans"',
    textAlign: "center",
    textBaseline: "middle",
  });
  pen.fillText(mark, sizePx / 2, sizePx / 2);
  return canvas;
}
