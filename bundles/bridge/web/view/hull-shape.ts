/**
 * A schematic ice-going cargo ship, bow to the right, stretched to fill a box. Lengths along the ship and heights up to
 * the deck are to scale; the breadth and all above the deck only help the eye.
 */
import { type Point, type Ship, svg } from "../kit/index.ts";

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Drawing {
  picture: unknown;
  locate: (point: Point) => { x: number; y: number };
}

/** Places along the ship, as shares of its length from aft. */
const HOLDS = [0.215, 0.385, 0.555, 0.725];
const HOLD_LENGTH = 0.135;
const CRANES = [0.3675, 0.5375, 0.7075];
/** The share of the side view that is below the deck. */
const HULL_SHARE = 0.68;
/** Where the hull is narrow, a side's markers stay this far off the centreline, so that the side can still be told. */
const LEAST_OFFSET = 24;

const share = (ship: Ship, point: Point) => Math.min(1, Math.max(0, point.x_m / ship.length_m));

/** As a share of the greatest. */
function halfBreadth(along: number): number {
  if (along < 0.16) return 1 - 0.3 * (1 - along / 0.16) ** 2.2;
  return along < 0.76 ? 1 : Math.max(0, 1 - ((along - 0.76) / 0.245) ** 2.3) ** 0.8;
}

export function planView(ship: Ship, { left, top, width, height }: Box): Drawing {
  const x = (along: number) => left + along * width;
  const y = (across: number) => top + ((1 + across) * height) / 2;
  const stations = Array.from({ length: 202 }, (_, nth) => nth / 200);
  const edge = (side: number) => stations.map((along) => `${x(along)},${y(side * halfBreadth(along))}`);
  const block = (from: number, length: number, half: number) =>
    svg`<rect x=${x(from)} y=${y(-half)} width=${length * width} height=${half * height} rx="3" />`;
  return {
    picture: svg`
      <polygon class="shell" points=${[...edge(-1), ...edge(1).reverse()].join(" ")} />
      <path class="centreline" d="M${x(-0.01)} ${y(0)}H${x(1.015)}" />
      <g class="fitting">
        ${HOLDS.map((from) => block(from, HOLD_LENGTH, 0.58))}
        ${block(0.075, 0.085, 0.6)} ${block(0.135, 0.03, 0.8)} ${block(0.04, 0.028, 0.24)}
        ${CRANES.map((along) => svg`<circle cx=${x(along)} cy=${y(0)} r=${width * 0.009} />`)}
        <path d="M${x(0.885)} ${y(-0.55)}L${x(0.905)} ${y(0)}L${x(0.885)} ${y(0.55)}" fill="none" />
      </g>`,
    locate: (point) => {
      const along = share(ship, point);
      const side = { port: -1, centre: 0, starboard: 1 }[point.side];
      const onShell = point.member !== "hull-girder" && point.z_m > ship.liwl_m / 4;
      const offset = Math.max(LEAST_OFFSET, ((halfBreadth(along) * height) / 2) * (onShell ? 1 : 0.45));
      return { x: x(along), y: y(0) + side * offset };
    },
  };
}

export function sideView(
  ship: Ship,
  { left, top, width, height }: Box,
): Drawing & { heightOf: (zM: number) => number } {
  const depthM = Math.max(ship.uiwl_m * 1.35, ...ship.points.map((point) => point.z_m));
  const x = (along: number) => left + along * width;
  /** Heights are shares of the depth. */
  const y = (up: number) => top + height * (1 - up * HULL_SHARE);
  const heightOf = (zM: number) => y(zM / depthM);
  const at = (along: number, up: number) => `${x(along)} ${y(up)}`;
  const block = (from: number, length: number, up: number, tall: number) =>
    svg`<rect x=${x(from)} y=${y(up + tall)} width=${length * width} height=${y(0) - y(tall)} />`;
  const shell = `M${at(0, 1)}L${at(0.865, 1)}L${at(0.88, 1.13)}L${at(1.015, 1.17)}L${at(0.995, 0.6)}
    Q${at(0.98, 0.3)} ${at(0.945, 0.08)}Q${at(0.932, 0)} ${at(0.9, 0)}L${at(0.06, 0)}Q${at(0.046, 0.02)} ${at(0.046, 0.18)}
    Q${at(0.046, 0.4)} ${at(0.003, 0.46)}z`;
  const belt = { top: heightOf(ship.uiwl_m), bottom: heightOf(ship.liwl_m) };
  return {
    picture: svg`
      <g class="fitting">
        ${HOLDS.map((from) => block(from, HOLD_LENGTH, 1, 0.06))}
        <path d="M${at(0.04, 1)}L${at(0.043, 1.36)}L${at(0.062, 1.39)}L${at(0.068, 1)}z" />
        ${block(0.075, 0.085, 1, 0.16)} ${block(0.085, 0.075, 1.16, 0.14)} ${block(0.1, 0.068, 1.3, 0.1)}
        ${CRANES.map(
          (along) => svg`${block(along - 0.006, 0.012, 1, 0.33)}
            <path d="M${at(along + 0.006, 1.2)}L${at(along + 0.12, 1.27)}L${at(along, 1.33)}" fill="none" />`,
        )}
        <path d="M${at(0.13, 1.4)}V${y(1.47)}M${at(0.96, 1.15)}V${y(1.4)}" />
        <path d="M${at(0.006, 0.45)}L${at(0.009, 0.04)}L${at(0.026, 0.04)}L${at(0.028, 0.42)}z" />
        <ellipse cx=${x(0.038)} cy=${y(0.17)} rx=${width * 0.003} ry=${y(0) - y(0.14)} />
      </g>
      <clipPath id="shell"><path d=${shell} /></clipPath>
      <path class="shell" d=${shell} />
      <rect class="ice-belt" clip-path="url(#shell)" x=${x(0)} y=${belt.top} width=${width * 1.02} height=${belt.bottom - belt.top} />
      <path class="waterline" d="M${x(-0.01)} ${belt.top}H${x(1.015)}M${x(-0.01)} ${belt.bottom}H${x(1.015)}" />`,
    locate: (point) => ({ x: x(share(ship, point)), y: heightOf(Math.max(0, point.z_m)) }),
    heightOf,
  };
}
