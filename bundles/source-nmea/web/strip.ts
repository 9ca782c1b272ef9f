import { bearing, latitude, longitude, html, panel, type Text, words } from "hms-ice/panel";
import { amount, type Format, shipNow, shown } from "./shared/ship.ts";

/** The first that is known is shown, under its own name: only the first tells what is under the keel. */
const DEPTHS = [
  ["depth_under_keel_m", words("UKC", "富余水深")],
  ["depth_below_transducer_m", words("Sounder", "测深")],
  ["depth_below_surface_m", words("Depth", "水深")],
] as const;

export const mount = panel((context, redraw) => {
  context.every(1000, redraw);
  return () => {
    const ship = shipNow(context);
    const text = (key: string, format: Format) => shown(ship.value(key), format);
    const item = (label: Text, value: string) =>
      html`<span><span class="muted small">${context.text(label)}</span> <b>${value}</b></span>`;
    const [depth, depthLabel] = DEPTHS.find(([key]) => ship.value(key) !== undefined) ?? DEPTHS[0];
    return html`
      <style>
        .ship-data {
          display: flex;
          align-items: baseline;
          gap: 0.6rem;
          font-size: 0.875rem;
          font-variant-numeric: tabular-nums;
        }
      </style>
      <div class="ship-data">
        <b>${text("lat", latitude)} ${text("lon", longitude)}</b>
        ${item(words("SOG", "航速"), text("sog_kn", amount(1, " kn")))}
        ${item(words("HDG", "艏向"), text("heading_deg", bearing))} ${item(depthLabel, text(depth, metres))}
        ${item(words("Wind", "风"), `${text("wind_direction_deg", bearing)} ${text("wind_speed_kn", amount(0, " kn"))}`)}
        ${item(words("Air", "气温"), text("air_temperature_c", amount(0, "°C")))}
        ${item(words("Sea", "水温"), text("water_temperature_c", amount(1, "°C")))}
      </div>
    `;
  };
});

function metres(depthM: number): string {
  return amount(depthM < 100 ? 1 : 0, " m")(depthM);
}
