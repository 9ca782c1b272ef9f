import { html, nothing, number, panel, readout, type Text, words } from "hms-ice/panel";
import { type Advice, DISAGREEMENTS, type PolarisState, polarisState, statusBadge, STATUSES } from "./parts/model.ts";

const CONFIDENCE = { low: words("low", "低"), medium: words("medium", "中"), high: words("high", "高") };

function sureness({ confidence, low_kn, high_kn, minutes }: Advice): Text | undefined {
  if (confidence === null) return undefined;
  const range = low_kn === high_kn ? "" : ` (${number(low_kn, 1)}–${number(high_kn, 1)} kn)`;
  const { en, zh } = CONFIDENCE[confidence];
  return words(`Confidence ${en}${range}, ${minutes} min of data`, `置信度${zh}${range}，依据同类冰况 ${minutes} 分钟`);
}

export const mount = panel((context) => {
  const { text } = context;

  function limit(state: PolarisState | undefined) {
    const label = text(words("POLARIS limit", "POLARIS 限速"));
    if (state?.status === "normal") return readout(label, text(words("none", "无")));
    if (state?.status === "special") return html`<div>${statusBadge(context, state)}</div>`;
    return readout(label, number(state?.speed_limit_kn, 0), "kn");
  }

  function ahead(next: NonNullable<PolarisState["ahead"]>) {
    const miles = number(next.distance_nm, 1);
    return html`<p>${text(words(`In ${miles} NM:`, `前方 ${miles} 海里：`))} ${statusBadge(context, next)}</p>`;
  }

  return () => {
    const state = polarisState(context);
    const sure = state && sureness(state.advice);
    return html`<div class="column" style="gap: 0.15rem; font-size: 0.9rem">
      <div class="row figures">
        ${readout(text(words("Advised, at most", "建议不超过")), number(state?.advice.speed_kn, 1), "kn")}
        ${limit(state)}
      </div>
      <p>${text(state?.advice.note ?? STATUSES.unknown)}</p>
      ${sure ? html`<p class="muted">${text(sure)}</p>` : nothing}
      ${state?.disagreement ? html`<b>⚠ ${text(DISAGREEMENTS[state.disagreement.kind])}</b>` : nothing}
      ${state?.ahead ? ahead(state.ahead) : nothing}
    </div>`;
  };
});
