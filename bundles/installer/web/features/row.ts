import {
  badge,
  button,
  dateTime,
  html,
  layoutFindings,
  notationStates,
  nothing,
  type PanelContext,
  type Text,
  type Tone,
  words,
} from "hms-ice/panel";
import type { Action, Feature, State } from "./model.ts";

const STATES: Record<State, readonly [Text, Tone]> = {
  active: [words("Running", "运行中"), "good"],
  starting: [words("Starting", "启动中"), "unknown"],
  disabled: [words("Disabled", "已停用"), "normal"],
  available: [words("Available to buy", "可购买"), "normal"],
  failed: [words("Failed", "故障"), "warning"],
  held: [words("Held by safe mode", "安全模式下暂停"), "caution"],
  removed: [words("Removed", "已移除"), "normal"],
};

export interface Controls {
  readonly busy: boolean;
  readonly change: (feature: Feature, action: Action, version?: string) => unknown;
}

/** One feature. Without controls it can only be looked at. */
export function featureRow(context: PanelContext, feature: Feature, controls: Controls | undefined) {
  const { text } = context;
  const [label, tone] = context.stale ? ([words("Unknown", "未知"), "unknown"] as const) : STATES[feature.state];
  return html`<div class="feature" data-feature=${feature.id}>
    <div class="about">
      <div class="row"><b>${feature.notation ?? text(feature.title)}</b>${badge(text(label), tone)}</div>
      <div class="muted small">${details(context, feature).join(" · ")}</div>
      ${feature.note ? html`<div class="small">${text(feature.note)}</div>` : nothing} ${layout(context, feature)}
    </div>
    <div class="actions">${controls ? buttons(context, feature, controls) : nothing}</div>
  </div>`;
}

function details({ text }: PanelContext, feature: Feature): string[] {
  const { licence_expires: expires, changed_by: who } = feature;
  const when = dateTime(feature.changed_at);
  return [
    feature.notation && text(feature.title),
    `${feature.id} ${feature.version}`,
    expires && feature.state !== "available" && text(words(`licensed until ${expires}`, `许可有效期至 ${expires}`)),
    who && text(words(`changed by ${who}, ${when}`, `${who} 于 ${when} 更改`)),
  ].filter((part) => typeof part === "string");
}

function layout(context: PanelContext, { id, kind, notation }: Feature) {
  if (kind !== "notation" && id !== "base") return nothing;
  const { text } = context;
  const state = notationStates(context)?.notations.find((each) => each.notation === (notation ?? "HMS-ICE"));
  if (!state) {
    return html`<div class="muted small">
      ${text(words("The layout of points is checked once it runs.", "运行后将检查测点布置。"))}
    </div>`;
  }
  const verdict =
    state.findings.length === 0
      ? html`<div class="small">${text(words("The layout of points is met.", "测点布置满足要求。"))}</div>`
      : html`<div>${badge(text(words("Layout not met", "测点布置不满足要求")), "caution")}</div>`;
  return html`${verdict}${layoutFindings(context, state)}`;
}

function buttons({ text }: PanelContext, feature: Feature, { busy, change }: Controls) {
  const { state, previous_version: previous } = feature;
  const offer = (label: Text, action: Action, version?: string) =>
    button(text(label), () => change(feature, action, version), { disabled: busy, primary: action === "enable" });
  const when = (states: State[], label: Text, action: Action) =>
    states.includes(state) ? offer(label, action) : nothing;
  return [
    when(["disabled", "removed"], words("Enable", "启用"), "enable"),
    when(["failed"], words("Start again", "重新启动"), "enable"),
    feature.other_versions
      .filter((version) => version !== previous)
      .map((version) => offer(words(`Swap to ${version}`, `更换为 ${version}`), "update", version)),
    previous ? offer(words(`Roll back to ${previous}`, `回退到 ${previous}`), "rollback") : nothing,
    when(["active", "failed", "held"], words("Disable", "停用"), "disable"),
    when(["disabled", "failed"], words("Remove", "移除"), "remove"),
  ];
}
