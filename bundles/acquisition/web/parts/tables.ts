import {
  badge,
  button,
  html,
  nothing,
  number,
  type PanelContext,
  table,
  type Text,
  type Tone,
  words,
} from "hms-ice/panel";
import type { ChannelState, Health, Instrument, InstrumentState, Reading } from "./model.ts";

/** About 400 µε of room for a load. */
const THIN_MARGIN_NM = 0.5;
const FRESH_S = 3;
const UNKNOWN: [Text, Tone] = [words("Unknown", "未知"), "unknown"];
const UNITS = { microstrain: "µε", celsius: "°C", megapascal: "MPa", other: "" };
const RAW_DECIMALS: Partial<Record<string, number>> = { nm: 4, V: 5, "mV/V": 4 };

const STATES: Record<InstrumentState, [Text, Tone]> = {
  online: [words("Online", "在线"), "good"],
  connecting: [words("Connecting", "连接中"), "unknown"],
  idle: [words("Idle", "空闲"), "unknown"],
  fault: [words("Fault", "故障"), "warning"],
  "no-driver": [words("No driver", "无驱动程序"), "warning"],
  misconfigured: [words("Wrong settings", "设置有误"), "warning"],
};

const HEALTH: Record<Health, [Text, Tone]> = {
  ok: [words("Healthy", "正常"), "good"],
  missing: [words("No reading", "无读数"), "warning"],
  stuck: [words("Stuck", "读数停滞"), "warning"],
  "out-of-range": [words("Out of range", "超出量程"), "warning"],
  silent: [words("No data", "无数据"), "warning"],
};

function isFresh(context: PanelContext, state: string): boolean {
  return context.fresh(state, FRESH_S) !== undefined;
}

function channelStates(context: PanelContext): Map<string, ChannelState> {
  const latest = context.fresh("channels", FRESH_S) as { channels: ChannelState[] } | undefined;
  return new Map(latest?.channels.map((each) => [each.channel, each]));
}

function withUnit(value: number | null | undefined, decimals: number, unit: string): string {
  return value == null ? number(null, 0) : `${number(value, decimals)}\u00a0${unit}`;
}

/** The reading as it is shown: nothing, once it is old. */
export function liveReading(context: PanelContext, instrument: Instrument, reading: Reading): Reading {
  return isFresh(context, `instrument/${instrument.id}`) && instrument.state === "online"
    ? reading
    : { ...reading, value: null, noise: null, raw: null, margin_nm: null };
}

/** The base judges only the channels that points use; a dummy gauge, say, goes by whether it gives a reading. */
function healthOf(
  context: PanelContext,
  instrument: Instrument,
  reading: Reading,
  judged: ChannelState | undefined,
): [Text, Tone] {
  if (!isFresh(context, `instrument/${instrument.id}`) || !isFresh(context, "channels")) return UNKNOWN;
  if (instrument.state !== "online") return HEALTH.silent;
  if (judged) return HEALTH[judged.health];
  return reading.value === null ? HEALTH.missing : [words("Reads", "有读数"), "normal"];
}

export function instrumentTable(context: PanelContext, instruments: Instrument[]) {
  const { say } = context;
  const states = channelStates(context);
  const rows = instruments.map((instrument) => {
    const fresh = isFresh(context, `instrument/${instrument.id}`);
    const [label, tone] = fresh ? STATES[instrument.state] : UNKNOWN;
    const healthy = instrument.channels
      .map((reading) => healthOf(context, instrument, reading, states.get(reading.name)))
      .filter(([, channelTone]) => channelTone === "good" || channelTone === "normal").length;
    return [
      html`<b>${instrument.id}</b>
        <div class="muted small">${instrument.model || instrument.driver}</div>
        ${instrument.node ? html`<div class="muted small">${say("on node", "所在节点")} ${instrument.node}</div>` : nothing}`,
      instrument.serial_number || number(null, 0),
      withUnit(fresh ? instrument.rate_hz : null, 1, "Hz"),
      `${String(healthy)} / ${String(instrument.channels.length)}`,
      number(instrument.lost_scans, 0),
      html`${badge(context.text(label), tone)}${
        fresh && instrument.reason ? html`<div class="small reason">${context.text(instrument.reason)}</div>` : nothing
      }`,
    ];
  });
  return table(
    [
      say("Instrument", "仪器"),
      say("Serial number", "序列号"),
      say("Rate", "采样率"),
      say("Healthy", "正常通道"),
      say("Lost scans", "丢失扫描"),
      say("Status", "状态"),
    ],
    rows,
  );
}

export function channelTable(context: PanelContext, instrument: Instrument, calibrate: (channel: string) => void) {
  const { say } = context;
  const states = channelStates(context);
  const gratings = instrument.channels.some((reading) => reading.raw_unit === "nm");
  const margin = (nm: number | null) =>
    nm !== null && nm < THIN_MARGIN_NM
      ? badge(`${withUnit(nm, 2, "nm")} ${say("thin", "不足")}`, "caution")
      : withUnit(nm, 2, "nm");
  const rows = instrument.channels.map((given) => {
    const reading = liveReading(context, instrument, given);
    const state = states.get(reading.name);
    const [label, tone] = healthOf(context, instrument, reading, state);
    const unit = UNITS[reading.quantity];
    const decimals = reading.quantity === "celsius" ? 2 : 1;
    return [
      reading.name,
      badge(context.text(label), tone),
      withUnit(reading.raw, RAW_DECIMALS[reading.raw_unit] ?? 2, reading.raw_unit),
      withUnit(reading.value, decimals, unit),
      number(state?.zero, decimals),
      number(reading.noise, decimals),
      ...(gratings ? [margin(reading.margin_nm)] : []),
      reading.quantity === "microstrain"
        ? button(say("Calibrate", "校准"), () => {
            calibrate(reading.name);
          })
        : nothing,
    ];
  });
  return table(
    [
      say("Channel", "通道"),
      say("Health", "状态"),
      say("Raw", "原始值"),
      say("Reading", "读数"),
      say("Zero", "零点"),
      say("Noise", "噪声"),
      ...(gratings ? [say("Margin", "窗口余量")] : []),
      "",
    ],
    rows,
  );
}
