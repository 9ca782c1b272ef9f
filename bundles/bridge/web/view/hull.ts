/** The hull in plan, which holds every point, and from one side. */
import { guard } from "lit/directives/guard.js";
import {
  choice,
  html,
  indexText,
  type Mount,
  nothing,
  panel,
  type PanelContext,
  placeName,
  type Point,
  type Region,
  REGIONS,
  type Ship,
  SIDES,
  svg,
  words,
} from "../kit/index.ts";
import type { App } from "../shell/app.ts";
import { type Cluster, clustersOf } from "./clusters.ts";
import { type Drawing, planView, sideView } from "./hull-shape.ts";
import { clusterSymbol, icon, MARKER_RADIUS } from "./marker.ts";
import { type Look, LOOKS, type Reading, readingsOf, worstFirst, worstOf } from "./readings.ts";

type ShownSide = "port" | "starboard";

/** The drawing's units are pixels at the smallest screen, and grow with the text. */
const UNITS_PER_REM = 15;
const MARGIN = { left: 62, right: 34, top: 34, bottom: 12, between: 50 };
const TOUCH_RADIUS = 22;

/** All that changes only with the size, the side and the ship. */
function layOut(ship: Ship, side: ShownSide, width: number, height: number) {
  const across = { left: MARGIN.left, width: width - MARGIN.left - MARGIN.right };
  const room = Math.max(60, height - MARGIN.top - MARGIN.between - MARGIN.bottom);
  const used = Math.min(room, across.width * 0.38);
  const planBox = { ...across, top: MARGIN.top + (room - used) / 2, height: used * 0.45 };
  const sideBox = { ...across, top: planBox.top + planBox.height + MARGIN.between, height: used * 0.55 };
  const plan = planView(ship, planBox);
  const profile = sideView(ship, sideBox);
  const gather = ({ locate }: Drawing, points: Point[]) =>
    clustersOf(
      points.map((item) => ({ ...locate(item), item })),
      MARKER_RADIUS * 2,
    );
  return {
    ship,
    side,
    width,
    height,
    planBox,
    sideBox,
    plan,
    profile,
    // Sides are gathered apart, or an overload could be drawn on the wrong one.
    planClusters: Object.keys(SIDES).flatMap((each) =>
      gather(
        plan,
        ship.points.filter((point) => point.side === each),
      ),
    ),
    sideClusters: gather(
      profile,
      ship.points.filter((point) => point.side === side || point.side === "centre"),
    ),
  };
}

type Layout = ReturnType<typeof layOut>;

export function hullView(app: App): Mount {
  return (container, context) => {
    let side: ShownSide = "port";
    let followed: ShownSide | undefined;
    let layout: Layout | undefined;
    const area = () => container.querySelector(".drawing");
    const resizes = new ResizeObserver(app.changes.announce);
    resizes.observe(container);

    const unmount = panel(() => () => {
      const { ship } = context;
      const readings = readingsOf(ship, context.stale ? undefined : context.state("hull"));
      const worst = worstOf(readings);
      // The side view turns to a new overload, and otherwise stays where the user put it.
      const loaded = worst && worst.look !== "normal" && worst.point.side !== "centre" ? worst.point.side : undefined;
      if (loaded && loaded !== followed) side = loaded;
      followed = loaded;

      const scale = parseFloat(getComputedStyle(document.documentElement).fontSize) / UNITS_PER_REM;
      const width = (area()?.clientWidth ?? 0) / scale;
      const height = (area()?.clientHeight ?? 0) / scale;
      if (layout?.ship !== ship || layout.side !== side || layout.width !== width || layout.height !== height) {
        layout = layOut(ship, side, width, height);
      }
      const sides = [
        ["port", app.say("Port side", "左舷侧视")],
        ["starboard", app.say("Starboard side", "右舷侧视")],
      ] as const;
      const turn = (chosen: ShownSide) => {
        side = chosen;
        app.changes.announce();
      };
      return html`
        <div class="drawing grow ${context.stale ? "stale" : ""}">
          ${width > 0 ? drawing(app, context, layout, readings, worst) : nothing}
        </div>
        <div class="row wrap legend">
          ${choice(sides, side, turn)}<span class="grow small muted nowrap"
            >${app.say("Number: points in one mark", "数字表示同一标记内的测点数")}</span
          >
          ${(Object.keys(LOOKS) as Look[]).map((look) => html`<span class="small muted">${icon(look, 0.3)}${app.text(LOOKS[look])}</span>`)}
        </div>
      `;
    })(container, context);
    return () => {
      resizes.disconnect();
      unmount();
    };
  };
}

function drawing(
  app: App,
  context: PanelContext,
  layout: Layout,
  readings: Reading[],
  worst: Reading | undefined,
): unknown {
  const byPoint = new Map(readings.map((reading) => [reading.point, reading]));
  const markers = (clusters: Cluster<Point>[]) =>
    clusters.map((cluster) =>
      marker(
        app,
        cluster,
        cluster.items.flatMap((point) => byPoint.get(point) ?? []),
      ),
    );
  return html`<svg viewBox="0 0 ${layout.width} ${layout.height}">
    ${guard([layout, context.language], () => svg`${layout.plan.picture}${layout.profile.picture}${labels(app, layout)}`)}
    ${worst ? callout(layout, worst) : nothing}
    <g class="plan">${markers(layout.planClusters)}</g>
    <g class="side">${markers(layout.sideClusters)}</g>
  </svg>`;
}

function marker(app: App, { x, y }: Cluster<Point>, readings: Reading[]): unknown {
  const [worst] = worstFirst(readings);
  if (!worst) return nothing;
  const { point, look, peak } = worst;
  const others = readings.length - 1;
  const name = `${point.name}, ${app.text(placeName(point))}: ${app.text(LOOKS[look])} ${indexText(peak)}`;
  const failed = readings.filter((each) => each !== worst && each.failed).map((each) => each.point.name);
  const failures = failed.length > 0 ? `. ${app.text(LOOKS.failed)}: ${failed.join(", ")}` : "";
  const open = () => app.show({ kind: "points", first: point.name, among: readings.map((each) => each.point.name) });
  return svg`<g class="marker" role="button" tabindex="0" transform="translate(${x} ${y})"
      @click=${open} @keydown=${(event: KeyboardEvent) => event.key === "Enter" && open()}>
    <title>${others ? app.say(`${name}, and ${others} more`, `${name}，另有 ${others} 个`) : name}${failures}</title>
    <circle class="reach" r=${TOUCH_RADIUS} />
    ${clusterSymbol(worst, readings)}
  </g>`;
}

/** A ring round the worst point in both views, and its index beside it in the plan. */
function callout(layout: Layout, worst: Reading): unknown {
  const find = (clusters: Cluster<Point>[]) => clusters.find(({ items }) => items.includes(worst.point));
  const inPlan = find(layout.planClusters);
  const rings = [inPlan, find(layout.sideClusters)].map((at) =>
    at ? svg`<circle cx=${at.x} cy=${at.y} r="19" />` : nothing,
  );
  // Outside the outline, where no other mark or count can be.
  const { top, height } = layout.planBox;
  const valueY = worst.point.side === "starboard" ? top + height + 30 : top - 21;
  const value = inPlan ? svg`<text x=${inPlan.x} y=${valueY}>${indexText(worst.peak)}</text>` : nothing;
  return svg`<g class="callout">${rings}${value}</g>`;
}

function labels(app: App, { ship, planBox, sideBox, plan, profile }: Layout): unknown {
  const edge = (y: number, text: string) => svg`<text class="edge" x=${MARGIN.left - 14} y=${y + 4}>${text}</text>`;
  const regions = (Object.keys(REGIONS) as Region[]).flatMap((item) => {
    const places = ship.points.filter(({ region }) => region === item).map((point) => plan.locate(point).x);
    return places.length ? [{ x: (Math.min(...places) + Math.max(...places)) / 2, y: 0, item }] : [];
  });
  return svg`<g class="labels">
    ${edge(planBox.top + 4, app.text(words("Port", "左舷")))}
    ${edge(planBox.top + planBox.height - 4, app.text(words("Stbd", "右舷")))}
    ${edge(profile.heightOf(ship.uiwl_m), "UIWL")} ${edge(profile.heightOf(ship.liwl_m), "LIWL")}
    ${clustersOf(regions, 50).map(
      ({ x, items }) =>
        svg`<text x=${x} y=${sideBox.top - 4}>${items.map((region) => app.text(REGIONS[region])).join(", ")}</text>`,
    )}
  </g>`;
}
