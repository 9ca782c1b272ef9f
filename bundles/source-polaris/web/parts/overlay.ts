/** What is drawn over the ice: the grid, the route, the track, the ship and the scale. */
import { levelOf } from "hms-ice/panel";
import type { Palette } from "./fills.ts";
import type { Comparison, Plan } from "./model.ts";
import { corners, type LatLon, type View, type Xy } from "./view.ts";

export interface OwnShip {
  position: LatLon;
  /** Unknown without a compass or a course. */
  headingDeg?: number;
}

const GRID_STEPS_DEG = [0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 30];
const GRID_PX = 130;
const SCALE_STEPS_NM = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000];
export const MODERATE_INDEX = 0.5;

function degrees(value: number, [positive, negative]: string): string {
  return `${Number(Math.abs(value).toFixed(2))}°${value < 0 ? negative : positive}`;
}

export class Overlay {
  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly view: View,
    private readonly colours: Palette,
  ) {
    Object.assign(pen, { font: '12px "Noto Sans"', lineJoin: "round", lineCap: "round" });
  }

  grid(): void {
    const { pen, view } = this;
    const [width, height] = view.size;
    const [lat, lon] = view.position(view.under([width / 2, height / 2]));
    const pole = view.screen([90 * view.pole, 0]);
    const polePx = (parallel: number) => (90 - view.pole * parallel) * 60 * view.pxPerNm;
    const step = (pxPerDegree: number) => GRID_STEPS_DEG.find((each) => each * pxPerDegree >= GRID_PX) ?? 30;
    const [latStep, lonStep] = [Math.min(10, step(60 * view.pxPerNm)), step((polePx(lat) * Math.PI) / 180)];
    const [nearLat, nearLon] = [Math.round(lat / latStep) * latStep, Math.round(lon / lonStep) * lonStep];
    const labelLat =
      Math.abs(nearLat) > 90 - 2 * latStep ? view.pole * (90 - 1.5 * latStep) : nearLat - (view.pole * latStep) / 2;
    for (let i = -6; i <= 6; i++) {
      const [parallel, meridian] = [nearLat + i * latStep, ((nearLon + i * lonStep + 540) % 360) - 180];
      const lines = new Path2D(`M${pole.join(" ")}L${view.screen([0, meridian]).join(" ")}`);
      if (Math.abs(parallel) < 90) {
        lines.moveTo(pole[0] + polePx(parallel), pole[1]);
        lines.arc(...pole, polePx(parallel), 0, 2 * Math.PI);
        this.label(degrees(parallel, "NS"), view.screen([parallel, nearLon - lonStep / 2]));
      }
      Object.assign(pen, { strokeStyle: this.colours.faint, lineWidth: 0.4 }).stroke(lines);
      this.label(degrees(meridian, "EW"), view.screen([labelLat, meridian]));
    }
  }

  route({ lines, positions }: Plan): void {
    lines.forEach((line) => this.line(corners(line), this.colours.ink, 2, [8, 7]));
    positions.forEach(({ lat, lon }, i) => this.label(`● ${i + 1}`, this.view.screen([lat, lon])));
  }

  track({ marks, mark_minutes }: Comparison): void {
    const { colours } = this;
    const placed = marks.flatMap(({ lat, lon, time, peak_index }) =>
      lat === null || lon === null ? [] : [{ position: [lat, lon] as const, ms: Date.parse(time), index: peak_index }],
    );
    const inks = { unknown: colours.faint, normal: colours.track, warning: colours.warning, alarm: colours.alarm };
    placed.forEach(({ position, ms, index }, i) => {
      const before = placed[i - 1];
      if (!before) return;
      const known = ms - before.ms <= 2 * 60_000 * mark_minutes ? index : null;
      const widthPx = known !== null && known >= MODERATE_INDEX ? 5 : 2;
      this.line([before.position, position], inks[levelOf(known)], widthPx, known === null ? [1, 5] : []);
    });
    for (const [level, shape] of [
      ["warning", "M0 -7L7 5H-7Z"],
      ["alarm", "M-6 -6H6V6H-6Z"],
    ] as const) {
      placed
        .filter(({ index }) => levelOf(index) === level)
        .forEach(({ position }) => this.symbol(shape, position, inks[level], 0));
    }
  }

  ship({ position, headingDeg }: OwnShip): void {
    const [x, y] = this.view.screen(position);
    const [poleX, poleY] = this.view.screen([90 * this.view.pole, 0]);
    const north = Math.atan2(this.view.pole * (poleX - x), this.view.pole * (y - poleY));
    const shape = headingDeg === undefined ? "M-8 0A8 8 0 1 0 8 0A8 8 0 1 0 -8 0" : "M0 -16L7 -4V11H-7V-4Z";
    this.symbol(shape, position, this.colours.ink, north + ((headingDeg ?? 0) * Math.PI) / 180);
  }

  scale(): void {
    const miles = SCALE_STEPS_NM.find((each) => each * this.view.pxPerNm >= 60) ?? 2000;
    const y = this.view.size[1] - 14;
    const bar = new Path2D(`M12 ${y - 5}v5h${miles * this.view.pxPerNm}v-5`);
    Object.assign(this.pen, { strokeStyle: this.colours.ink, lineWidth: 2 }).stroke(bar);
    this.label(`${miles} NM`, [22, y - 10]);
  }

  private line(positions: LatLon[], colour: string, widthPx: number, dashes: number[]): void {
    const path = new Path2D(`M${positions.map((position) => this.view.screen(position).join(" ")).join("L")}`);
    Object.assign(this.pen, { strokeStyle: this.colours.ground, lineWidth: widthPx + 2, lineCap: "butt" }).stroke(path);
    this.pen.setLineDash(dashes);
    Object.assign(this.pen, { strokeStyle: colour, lineWidth: widthPx, lineCap: "round" }).stroke(path);
    this.pen.setLineDash([]);
  }

  private symbol(shape: string, position: LatLon, colour: string, angle: number): void {
    const { pen } = this;
    pen.save();
    pen.translate(...this.view.screen(position));
    pen.rotate(angle);
    Object.assign(pen, { fillStyle: colour, strokeStyle: this.colours.ground, lineWidth: 3 }).stroke(new Path2D(shape));
    pen.fill(new Path2D(shape));
    pen.restore();
  }

  private label(words: string, [x, y]: Xy): void {
    Object.assign(this.pen, { fillStyle: this.colours.ink, strokeStyle: this.colours.ground, lineWidth: 3 });
    this.pen.strokeText(words, x - 4, y + 4);
    this.pen.fillText(words, x - 4, y + 4);
  }
}
