import { html, nothing, number, svg, type TemplateResult } from "hms-ice/panel";
import { known, type Layout, type Moment } from "./model.ts";

const UNITS_PER_M = 100;
/** A lighter load is drawn paler, so that noise does not look like ice. */
const LEAST_FULL_SCALE_MPA = 1;
const DARKEST = 0.6;

/** The cells as seen with the bow to the right, each with its pressure in MPa if `labelled`. */
export function pressureMap(array: Layout, moment: Moment | null, heightEm: number, labelled: boolean): TemplateResult {
  const load = known(moment)?.load;
  const fullScale = Math.max(LEAST_FULL_SCALE_MPA, ...(load?.pressures_mpa ?? []));
  const boxes = array.cells.map((cell, position) => ({
    name: cell.name,
    x: (cell.x_m - cell.width_m / 2) * UNITS_PER_M,
    y: (-cell.z_m - cell.height_m / 2) * UNITS_PER_M,
    width: cell.width_m * UNITS_PER_M,
    height: cell.height_m * UNITS_PER_M,
    pressure: load?.uncertain_cells.includes(cell.name) ? undefined : load?.pressures_mpa[position],
  }));
  const left = Math.min(...boxes.map((box) => box.x)) - 1;
  const top = Math.min(...boxes.map((box) => box.y)) - 1;
  const width = Math.max(...boxes.map((box) => box.x + box.width)) + 1 - left;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) + 1 - top;
  return html`<svg
    class="pressure-map"
    viewBox="${left} ${top} ${width} ${height}"
    style="height: ${heightEm}em; max-width: 100%; flex: none"
  >
    ${boxes.map(
      (box) => svg`<g>
        <title>${box.name}</title>
        <rect x=${box.x} y=${box.y} width=${box.width} height=${box.height}
          fill=${box.pressure === undefined ? "var(--element-neutral-color)" : "var(--instrument-enhanced-secondary-color)"}
          fill-opacity=${box.pressure === undefined ? 0.2 : (DARKEST * Math.max(0, box.pressure)) / fullScale}
          stroke="var(--element-neutral-color)" stroke-opacity="0.4" stroke-width="0.6" />
        ${
          labelled || box.pressure === undefined
            ? svg`<text x=${box.x + box.width / 2} y=${box.y + box.height / 2} text-anchor="middle"
                dominant-baseline="central" font-size=${Math.min(box.width, box.height) / 3}
                fill="var(--element-active-color)">${box.pressure === undefined ? "?" : number(box.pressure, 1)}</text>`
            : nothing
        }
      </g>`,
    )}
  </svg>`;
}
