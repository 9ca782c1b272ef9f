import { badge, html, nothing, number, panel, type Text, type Tone, words } from "hms-ice/panel";
import { age, iceState, LIFE_S, OUTDATED, UNKNOWN } from "./parts/state.ts";

/** The part of the state topic "polaris" that shares this line, when something publishes it. */
interface Risk {
  rio: number | null;
  status: string;
  speed_limit_kn: number | null;
}

const LEVELS: Record<string, readonly [Text, Tone]> = {
  normal: [words("normal", "正常操作"), "normal"],
  elevated: [words("elevated risk", "高风险操作"), "caution"],
  special: [words("special consideration", "需特殊考虑"), "warning"],
};

export const mount = panel((context) => {
  const { text } = context;
  const entered = (label: Text, degrees: number | null) =>
    degrees === null ? nothing : html`<span class="muted">${text(label)}</span> <b>${number(degrees, 1)} °C</b>`;

  function risk() {
    if (!context.state("polaris")) return nothing;
    const current = context.fresh("polaris", LIFE_S) as Risk | undefined;
    const [label, tone] = LEVELS[current?.status ?? ""] ?? [UNKNOWN, "unknown"];
    const limit = current?.speed_limit_kn == null ? "" : ` ≤ ${current.speed_limit_kn} kn`;
    return html`<span class="muted">RIO</span> <b>${number(current?.rio, 0)}</b> ${badge(text(label) + limit, tone)}`;
  }

  return () => {
    const state = iceState(context);
    if (!state) return badge(text(UNKNOWN), "unknown");
    const { ice, summary, outdated, as_of, source } = state.here;
    const known = ice.cover === "ice" || ice.cover === "ice-free";
    return html`
      ${outdated && known ? badge(text(OUTDATED), "caution") : nothing}
      ${known ? html`<b style="overflow: hidden; text-overflow: ellipsis">${text(summary)}</b>` : badge(text(summary), "unknown")}
      ${source === "none" ? nothing : html`<span class="muted">${text(age(as_of, state.time))}</span>`}
      ${ice.features.includes("glacial") ? badge(text(words("glacial ice", "冰川冰")), "caution") : nothing} ${risk()}
      ${entered(words("Air, entered", "气温（手动）"), state.air_temperature_c)}
      ${entered(words("Sea, entered", "水温（手动）"), state.water_temperature_c)}
    `;
  };
});
