/** A point's symbol. Each look has a shape of its own, so colour is never the only signal. */
import { html, nothing, svg, WARNING_INDEX } from "../kit/index.ts";
import type { Look, Reading } from "./readings.ts";

/** Symbols are drawn within this distance of their centre. */
export const MARKER_RADIUS = 15;

const exclamation = svg`<path class="sign" d="M0 -6v7M0 5.5v.5" />`;
const cross = svg`<rect x="-9" y="-9" width="18" height="18" rx="2" /><path class="sign" d="M-4 -4l8 8M4 -4l-8 8" />`;

/** A normal point fills up as its peak nears the warning. */
function symbol(look: Look, peak: number | null): unknown {
  const filled = Math.min(1, (peak ?? 0) / WARNING_INDEX);
  const shapes = {
    alarm: svg`<path d="M0 -15L15 11H-15z" />${exclamation}`,
    warning: svg`<circle r="12" />${exclamation}`,
    failed: cross,
    unknown: svg`<circle r="9" /><text y="4">?</text>`,
    normal: svg`<circle r="9" /><circle class="fill" r=${2 + 7 * filled} fill-opacity=${0.55 + 0.45 * filled} />`,
  };
  return svg`<g class="symbol ${look}">${shapes[look]}</g>`;
}

/** The symbol of a cluster's worst point, with how many there are, and a small second symbol if any is not reading. */
export function clusterSymbol({ look, peak }: Reading, all: readonly Reading[]): unknown {
  const lacking = all.some(({ failed }) => failed) ? "failed" : all.find((each) => each.look === "unknown")?.look;
  return svg`${symbol(look, peak)}
    ${lacking && lacking !== look ? svg`<g transform="translate(-10 8) scale(.7)">${symbol(lacking, null)}</g>` : nothing}
    ${all.length > 1 ? svg`<text class="count" x="10" y="-9">${all.length}</text>` : nothing}`;
}

/** For use in text. */
export function icon(look: Look, peak: number | null = null): unknown {
  return html`<svg class="icon" viewBox="-16 -16 32 32" aria-hidden="true">${symbol(look, peak)}</svg>`;
}
