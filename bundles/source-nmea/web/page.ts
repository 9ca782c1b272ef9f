import {
  bearing,
  latitude,
  longitude,
  badge,
  card,
  dateTime,
  html,
  nothing,
  panel,
  type PanelContext,
  table,
  type Text,
  words,
} from "hms-ice/panel";
import { amount, type Format, shipNow, shown } from "./shared/ship.ts";

interface Port {
  id: string;
  endpoint: string;
  state: string;
  reason: Text;
  detail: string;
  sentences: { used: number; without_data: number; unknown: number; damaged: number; not_nmea: number };
  unsent: number;
}

const knots = amount(1, " kn");
const metres = amount(2, " m");
const celsius = amount(1, " °C");
const acceleration = amount(3, " m/s²");

const MEASURES: readonly (readonly [key: string, name: Text, format: Format])[] = [
  ["lat", words("Latitude", "纬度"), latitude],
  ["lon", words("Longitude", "经度"), longitude],
  ["sog_kn", words("Speed over the ground", "对地航速"), knots],
  ["cog_deg", words("Course over the ground", "对地航向"), bearing],
  ["stw_kn", words("Speed through the water", "对水航速"), knots],
  ["heading_deg", words("True heading", "真艏向"), bearing],
  ["heading_magnetic_deg", words("Magnetic heading", "磁艏向"), bearing],
  ["rate_of_turn_deg_min", words("Rate of turn, to starboard", "回转速率（向右为正）"), amount(1, " °/min")],
  ["depth_under_keel_m", words("Depth under the keel (UKC)", "富余水深"), metres],
  ["depth_below_transducer_m", words("Depth below the sounder", "换能器下水深"), metres],
  ["depth_below_surface_m", words("Depth below the surface", "水面下水深"), metres],
  ["wind_speed_kn", words("True wind speed", "真风速"), knots],
  ["wind_direction_deg", words("True wind, from", "真风向"), bearing],
  ["wind_angle_deg", words("True wind, off the bow", "真风舷角"), bearing],
  ["apparent_wind_speed_kn", words("Apparent wind speed", "视风速"), knots],
  ["apparent_wind_angle_deg", words("Apparent wind, off the bow", "视风舷角"), bearing],
  ["air_temperature_c", words("Air temperature", "气温"), celsius],
  ["water_temperature_c", words("Sea temperature", "海水温度"), celsius],
  ["roll_deg", words("Roll, to starboard", "横摇（右倾为正）"), amount(1, "°")],
  ["pitch_deg", words("Pitch, bow up", "纵摇（艏仰为正）"), amount(1, "°")],
  ["heave_m", words("Heave", "垂荡"), metres],
  ["draught_m", words("Mean draught", "平均吃水"), metres],
  ["draught_fore_m", words("Draught forward", "艏吃水"), metres],
  ["draught_aft_m", words("Draught aft", "艉吃水"), metres],
  ["surge_acceleration_m_s2", words("Acceleration ahead", "纵向加速度"), acceleration],
  ["sway_acceleration_m_s2", words("Acceleration athwartships", "横向加速度"), acceleration],
  ["heave_acceleration_m_s2", words("Vertical acceleration", "垂向加速度"), acceleration],
];

const NO_PORTS = words(
  "No port is set up. Add one under sources.nmea in the ship file.",
  "尚未设置端口。请在船舶文件的 sources.nmea 中添加。",
);

export const mount = panel((context, redraw) => {
  context.every(1000, redraw);
  return () => html`${ports(context)} ${values(context)}`;
});

function ports(context: PanelContext) {
  const { say } = context;
  const status = context.state("nmea") as { ports: Port[]; problems: string[] } | undefined;
  const state = (port: Port) =>
    context.stale
      ? badge(say("unknown", "未知"), "unknown")
      : html`${badge(context.text(port.reason), port.state === "ok" ? "good" : "caution")} ${port.detail}`;
  const rows = (status?.ports ?? []).map((port) => [
    html`${port.id} <span class="muted small">${port.endpoint}</span>`,
    state(port),
    port.sentences.used,
    port.sentences.without_data + port.sentences.unknown,
    port.sentences.damaged + port.sentences.not_nmea,
    port.unsent,
  ]);
  const header = [
    say("Data port", "端口"),
    say("State", "状态"),
    say("Used", "已采用"),
    say("Skipped", "已跳过"),
    say("Damaged", "已损坏"),
    say("Not sent", "未发送"),
  ];
  const notes = status?.problems.length === 0 && rows.length === 0 ? [context.text(NO_PORTS)] : status?.problems;
  return card(
    say("Data ports, most trusted first", "端口（按优先级排列）"),
    html`${notes?.map((note) => html`<p>${note}</p>`)} ${rows.length > 0 ? table(header, rows) : nothing}`,
  );
}

function values(context: PanelContext) {
  const { say } = context;
  const ship = shipNow(context);
  const rows = MEASURES.flatMap(([key, name, format]) => {
    const reading = ship.reading(key);
    if (!reading) return [];
    const origin = reading.derived ? `${reading.input} ${say("(derived)", "（推算）")}` : reading.input;
    return [[context.text(name), html`<b>${shown(ship.value(key), format)}</b>`, age(ship.ageS(reading)), origin]];
  });
  const header = [say("Quantity", "参数"), say("Value", "数值"), say("Age", "距上次更新"), say("From", "来源")];
  return card(
    say("Values", "数值"),
    rows.length > 0 ? table(header, rows) : html`<p>${say("No ship data have arrived.", "尚未收到船舶数据。")}</p>`,
    html`<span class="muted">${say("Receiver's time", "接收机时间")} ${dateTime(ship.utc)}</span>`,
  );
}

function age(seconds: number): string {
  if (seconds < 120) return amount(0, " s")(seconds);
  return seconds < 7200 ? amount(0, " min")(seconds / 60) : amount(0, " h")(seconds / 3600);
}
