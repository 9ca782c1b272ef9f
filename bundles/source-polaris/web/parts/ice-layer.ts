import { type Colouring, type Fill, fillOf, type Palette, tile, UNCHARTED } from "./fills.ts";
import type { Area } from "./model.ts";
import { corners, type View, type Xy } from "./view.ts";

const TILE_PX = 48;

/** The chart's areas. They are slow to paint, so the picture is kept until the view or the colours change. */
export class IceLayer {
  private readonly picture = document.createElement("canvas");
  private readonly pen = this.picture.getContext("2d");
  private outlines: { area: Area; path: Path2D }[] = [];
  private pole = 0;
  private painted = "";

  constructor(readonly areas: Area[]) {}

  at(view: View, pixel: Xy): Area | undefined {
    this.pen?.resetTransform();
    return this.outlines.findLast(({ path }) => this.pen?.isPointInPath(path, ...view.under(pixel), "evenodd"))?.area;
  }

  paint(view: View, colouring: Colouring, colours: Palette): HTMLCanvasElement {
    const matrix = view.matrix();
    const wanted = [matrix.toString(), view.size, view.pole, colouring, colours.name].join();
    const { pen } = this;
    if (wanted === this.painted || !pen) return this.picture;
    this.painted = wanted;
    this.project(view);
    [this.picture.width, this.picture.height] = [view.size[0] * devicePixelRatio, view.size[1] * devicePixelRatio];
    const patterns = new Map<string, CanvasPattern | null>();
    const pattern = (fill: Fill) => {
      const key = `${fill.colour} ${fill.mark}`;
      if (!patterns.has(key)) patterns.set(key, pen.createPattern(tile(fill, colours, TILE_PX), "repeat"));
      return patterns.get(key) ?? colours.ground;
    };
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.fillStyle = pattern(UNCHARTED);
    pen.fillRect(0, 0, ...view.size);
    pen.strokeStyle = colours.faint;
    pen.lineWidth = 0.5;
    for (const { area, path } of this.outlines) {
      const onScreen = new Path2D();
      onScreen.addPath(path, matrix);
      pen.fillStyle = pattern(fillOf(area, colouring));
      pen.fill(onScreen, "evenodd");
      pen.stroke(onScreen);
    }
    return this.picture;
  }

  /** A ring round the far pole would turn inside out, so only the hemisphere in view is drawn. */
  private project(view: View): void {
    if (this.pole === view.pole) return;
    this.pole = view.pole;
    this.outlines = this.areas
      .filter(({ rings }) => (rings[0]?.[0] ?? 0) * view.pole >= 0)
      .map((area) => {
        const path = new Path2D();
        for (const ring of area.rings) {
          corners(ring).forEach((corner, i) => path[i === 0 ? "moveTo" : "lineTo"](...view.plane(corner)));
        }
        return { area, path };
      });
  }
}
