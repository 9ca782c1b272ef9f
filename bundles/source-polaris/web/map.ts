import { badge, button, choice, dateTime, html, nothing, number, panel, type PanelContext, words } from "hms-ice/panel";
import { type Colouring, palette, UNCHARTED } from "./parts/fills.ts";
import { followGestures } from "./parts/gestures.ts";
import { IceLayer } from "./parts/ice-layer.ts";
import { legend } from "./parts/legend.ts";
import {
  type Area,
  type Comparison,
  LIFE_S,
  type MapData,
  OUTDATED,
  polarisState,
  statusBadge,
} from "./parts/model.ts";
import { Overlay, type OwnShip } from "./parts/overlay.ts";
import { Planner } from "./parts/planner.ts";
import { corners, type LatLon, View } from "./parts/view.ts";

const TRACK_POLL_MS = 10_000;
const SHIP_PX_PER_NM = 16;

const STYLE = html`<style>
  .map {
    align-items: stretch;
    height: max(22rem, 100cqh - 8rem);
  }
  .map canvas.sea {
    width: 100%;
    height: 100%;
    border-radius: 6px;
    touch-action: none;
    cursor: grab;
  }
  .legend {
    flex: none;
    gap: 0.2rem;
    width: 12.5rem;
  }
</style>`;

interface ShipData {
  time: string;
  readings: Record<string, { value: number; stale_at: string } | undefined>;
}

function ownShip(context: PanelContext): OwnShip | undefined {
  const data = context.fresh("ship-data", LIFE_S) as ShipData | undefined;
  const value = (name: string) => {
    const reading = data?.readings[name];
    return data && reading && Date.parse(data.time) < Date.parse(reading.stale_at) ? reading.value : undefined;
  };
  const [lat, lon] = [value("lat"), value("lon")];
  return lat === undefined || lon === undefined
    ? undefined
    : { position: [lat, lon], headingDeg: value("heading_deg") ?? value("cog_deg") };
}

export const mount = panel((context, redraw) => {
  const { text } = context;
  const view = new View();
  const canvas = Object.assign(document.createElement("canvas"), { className: "sea", role: "img" });
  let chart: MapData | undefined;
  let chartVersion: string | undefined;
  let layer = new IceLayer([]);
  let track: Comparison | undefined;
  let colouring: Colouring = "stage";
  let following = true;
  let tapped: { position: LatLon; area?: Area } | undefined;
  let frame = 0;
  let key: { of: string; drawn: unknown } | undefined;

  const act = (change: () => unknown) => () => {
    change();
    redraw();
  };
  const show = (positions: LatLon[]) => {
    following &&= positions.length === 0;
    view.fit(positions);
  };
  const chartCorners = () => layer.areas.flatMap(({ rings }) => rings.flatMap(corners));
  const planner = new Planner(context, (loaded) => {
    if (loaded) show(planner.plan?.lines.flatMap(corners) ?? []);
    redraw();
  });

  async function followChart() {
    const state = polarisState(context);
    const version = state && `${state.chart} ${state.chart_outdated}`;
    if (version === undefined || version === chartVersion) return;
    chart = await context.get<MapData>("/api/polaris/map");
    chartVersion = chart && version;
    [layer, tapped, key] = [new IceLayer(chart?.areas ?? []), undefined, undefined];
    if (!ownShip(context)) view.fit(chartCorners());
    await planner.refresh();
  }

  function paint() {
    frame = 0;
    const pen = canvas.getContext("2d");
    if (!pen || canvas.clientWidth === 0) return;
    const [ship, colours] = [ownShip(context), palette(canvas)];
    if (ship && following) view.keepInSight(ship.position);
    [canvas.width, canvas.height] = [view.size[0] * devicePixelRatio, view.size[1] * devicePixelRatio];
    pen.drawImage(layer.paint(view, colouring, colours), 0, 0);
    pen.scale(devicePixelRatio, devicePixelRatio);
    const overlay = new Overlay(pen, view, colours);
    overlay.grid();
    if (planner.plan) overlay.route(planner.plan);
    if (track) overlay.track(track);
    if (ship) overlay.ship(ship);
    overlay.scale();
  }

  function toShip() {
    const ship = ownShip(context);
    if (ship) view.centreOn(ship.position);
    view.pxPerNm = Math.max(view.pxPerNm, SHIP_PX_PER_NM);
    following = true;
  }

  function detail() {
    if (!tapped)
      return html`<span class="muted"
        >${text(words("Tap the map to read the ice there.", "点击地图查看该处冰况。"))}</span
      >`;
    const {
      position: [lat, lon],
      area,
    } = tapped;
    return html`<span class="muted"
        >${number(Math.abs(lat), 3)}°${lat < 0 ? "S" : "N"} ${number(Math.abs(lon), 3)}°${lon < 0 ? "W" : "E"}</span
      >
      <b>${text(area?.summary ?? UNCHARTED.label)}</b> RIO ${number(area?.rating.rio, 0)}
      ${statusBadge(context, area?.rating)}`;
  }

  function drawnLegend() {
    const colours = palette(document.body);
    const of = [colouring, colours.name, context.language].join();
    if (key?.of !== of) key = { of, drawn: legend(context, layer.areas, colouring, colours) };
    return key.drawn;
  }

  followGestures(canvas, {
    drag: (from, to, factor) => {
      following = false;
      view.drag(from, to, factor);
      redraw();
    },
    tap: (at) => act(() => (tapped = { position: view.position(view.under(at)), area: layer.at(view, at) }))(),
  });
  const resizing = new ResizeObserver(
    act(() => (view.size = [Math.max(1, canvas.clientWidth), Math.max(1, canvas.clientHeight)])),
  );
  resizing.observe(canvas);
  context.signal.addEventListener("abort", () => resizing.disconnect());
  context.every(1000, followChart);
  context.every(TRACK_POLL_MS, async () => {
    track = (await context.get<Comparison>("/api/polaris/passage")) ?? track;
    redraw();
  });

  return () => {
    frame ||= requestAnimationFrame(paint);
    canvas.ariaLabel = text(words("Polar map of the ice, the ship and its track", "冰况、本船及航迹的极区地图"));
    const ship = ownShip(context);
    return html`${STYLE}
      <div class="row">
        ${choice<Colouring>(
          [
            ["stage", text(words("WMO stage", "WMO 冰型"))],
            ["rio", "RIO"],
          ],
          colouring,
          (next) => act(() => (colouring = next))(),
        )}
        ${button(
          "+",
          act(() => view.scaleBy(2)),
        )}
        ${button(
          "−",
          act(() => view.scaleBy(0.5)),
        )}
        ${button(text(words("Ship", "本船")), act(toShip), { disabled: !ship })}
        ${button(
          text(words("Whole chart", "全图")),
          act(() => show(chartCorners())),
          { disabled: layer.areas.length === 0 },
        )}
        <span class="grow small muted" style="overflow-wrap: anywhere">
          ${chart?.name ? html`${chart.name}<br />${dateTime(chart.date)}` : text(words("No chart", "无冰图"))}
        </span>
        ${chart?.outdated ? badge(text(OUTDATED), "caution") : nothing}
        ${ship ? nothing : badge(text(words("no position", "无船位")), "unknown")}
      </div>
      <div class="row map">
        <div class="grow">${canvas}</div>
        <div class="column legend small scroll">${drawnLegend()}</div>
      </div>
      <div class="row" style="min-height: 1.6rem">${detail()}</div>
      ${planner.render()}`;
  };
});
