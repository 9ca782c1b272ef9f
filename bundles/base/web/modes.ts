/** The operating modes: which are in effect, and the crew's say over each. */
import { html, modeBadge, modeChoice, notationStates, panel, words } from "hms-ice/panel";

export const mount = panel((context) => () => {
  // Few rows fit. The crew's own choice moves none, so that a row never slips from under a finger.
  const detectedFirst = [...(notationStates(context)?.notations ?? [])].sort(
    (a, b) => Number(b.mode?.evidence === "for") - Number(a.mode?.evidence === "for"),
  );
  const rows = detectedFirst.flatMap((state) =>
    state.mode
      ? html`<div class="row">
          <span class="grow mode">${context.text(state.mode.title)} ${modeBadge(context, state)}</span>
          ${modeChoice(context, state)}
        </div>`
      : [],
  );
  const none = words("No notation with an operating mode is enabled.", "未启用带操作模式的附加符号。");
  return html`<style>
      .mode::first-letter {
        text-transform: uppercase;
      }
    </style>
    ${rows.length > 0 ? rows : html`<p class="muted">${context.text(none)}</p>`}`;
});
