import type { Line } from "./model.ts";

export type Xy = readonly [x: number, y: number];
export type LatLon = readonly [lat: number, lon: number];

const NM_PER_DEGREE = 60;
const RADIANS = Math.PI / 180;
const UNITS_PER_DEGREE = 1e4;
const SMALLEST_PX_PER_NM = 0.05;
const GREATEST_PX_PER_NM = 400;

export function corners(line: Line): LatLon[] {
  return Array.from({ length: line.length / 2 }, (_, i) => [
    (line[2 * i] ?? 0) / UNITS_PER_DEGREE,
    (line[2 * i + 1] ?? 0) / UNITS_PER_DEGREE,
  ]);
}

/** A polar azimuthal equidistant map. Its plane is in miles from the pole; north is up where it was last centred. */
export class View {
  /** 1 for north, −1 for south. */
  pole = 1;
  pxPerNm = 16;
  size: Xy = [1, 1];
  private centre: Xy = [0, 0];
  private upLon = 0;

  plane([lat, lon]: LatLon): Xy {
    const radius = (90 - this.pole * lat) * NM_PER_DEGREE;
    return [radius * Math.sin(lon * RADIANS), this.pole * radius * Math.cos(lon * RADIANS)];
  }

  /** From the plane to the screen. */
  matrix(): DOMMatrix {
    return new DOMMatrix()
      .translate(this.size[0] / 2, this.size[1] / 2)
      .scale(this.pxPerNm)
      .rotate(this.pole * this.upLon)
      .translate(-this.centre[0], -this.centre[1]);
  }

  screen(position: LatLon): Xy {
    const { x, y } = this.matrix().transformPoint(new DOMPoint(...this.plane(position)));
    return [x, y];
  }

  under(pixel: Xy): Xy {
    const { x, y } = this.matrix()
      .inverse()
      .transformPoint(new DOMPoint(...pixel));
    return [x, y];
  }

  position([x, y]: Xy): LatLon {
    return [this.pole * (90 - Math.hypot(x, y) / NM_PER_DEGREE), Math.atan2(x, this.pole * y) / RADIANS];
  }

  centreOn(position: LatLon): void {
    this.pole = position[0] < 0 ? -1 : 1;
    this.centre = this.plane(position);
    this.upLon = position[1];
  }

  /** Moves only once the position has left the middle, so that the picture mostly stands still. */
  keepInSight(position: LatLon): void {
    const [x, y] = this.screen(position);
    if (
      Math.hypot(x - this.size[0] / 2, y - this.size[1] / 2) > Math.min(...this.size) / 8 ||
      position[0] * this.pole < 0
    )
      this.centreOn(position);
  }

  fit(positions: LatLon[]): void {
    if (positions.length === 0) return;
    this.pole = positions.reduce((sum, [lat]) => sum + lat, 0) < 0 ? -1 : 1;
    const points = positions.map((position) => this.plane(position));
    const middle = (axis: 0 | 1) => {
      const values = points.map((point) => point[axis]);
      return (values.reduce((a, b) => Math.min(a, b)) + values.reduce((a, b) => Math.max(a, b))) / 2;
    };
    this.centre = [middle(0), middle(1)];
    this.upLon = this.position(this.centre)[1];
    const reach = points.reduce(
      (most, [x, y]) => Math.max(most, Math.hypot(x - this.centre[0], y - this.centre[1])),
      1,
    );
    this.scaleBy(Math.min(...this.size) / 2.1 / reach / this.pxPerNm);
  }

  scaleBy(factor: number): void {
    this.pxPerNm = Math.min(GREATEST_PX_PER_NM, Math.max(SMALLEST_PX_PER_NM, this.pxPerNm * factor));
  }

  /** Zooms, and brings what was under one pixel under another. */
  drag(from: Xy, to: Xy, factor: number): void {
    const held = this.under(from);
    this.scaleBy(factor);
    const now = this.under(to);
    this.centre = [this.centre[0] + held[0] - now[0], this.centre[1] + held[1] - now[1]];
  }
}
