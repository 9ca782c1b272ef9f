import { badge, html, nothing, number, panel, readout, type Text, words } from "hms-ice/panel";
import { type Advice, DISAGREEMENTS, type PolarisState, polarisState, statusBadge, STATUSES } from "./parts/model.ts";

const CONFIDENCE = { low: words("low", "低"), medium: words("medium", "中"), high: words("high", "高") };

function sureness({ confidence, low_kn, high_kn, minutes }: Advice): Text | undefined {
  if (confidence === null) return undefined;
  const range = low_kn === high_kn ? "" : ` (${number(low_kn, 1)}–${number(high_kn, 1)} kn)`;
  const { en, zh } = CONFIDENCE[confidence];
  return words(
    `Confidence ${en}${range}, from ${minutes} min in like ice`,
    `置信度${zh}${range}，依据同类冰况 ${minutes} 分钟`,
  );
}

export const mount = panel((context) => {
  const { text } = context;

  function limit(state: PolarisState | undefined) {
    const label = text(words("POLARIS limit", "POLARIS 限速"));
    if (state?.status === "normal") return readout(label, text(words("none", "无")));
    return readout(label, number(state?.speed_limit_kn, 0), "kn");
  }

  return () => {
    const state = polarisState(context);
    const sure = state && sureness(state.advice);
    const miles = number(state?.ahead?.distance_nm, 1);
    return html`<div class="row spread">
        ${readout(text(words("Advised, at most", "建议不超过")), number(state?.advice.speed_kn, 1), "kn")}
        ${limit(state)} ${readout("RIO", number(state?.rio, 0))}
      </div>
      <p class="small">
        ${text(state?.advice.note ?? STATUSES.unknown)}${sure ? html`<br /><span class="muted">${text(sure)}</span>` : nothing}
      </p>
      ${state?.ahead ? html`<p class="small">${text(words(`In ${miles} nm:`, `前方 ${miles} 海里：`))} ${statusBadge(context, state.ahead)}</p>` : nothing}
      ${state?.disagreement ? badge(text(DISAGREEMENTS[state.disagreement.kind]), "caution") : nothing}`;
  };
});
