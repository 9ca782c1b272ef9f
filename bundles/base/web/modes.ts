/** The operating modes: which are in effect, and the crew's say over each. */
import { html, MODE_CHOICES, modeBadge, type NotationState, notationStates, panel } from "hms-ice/panel";

/** Six modes fit the card only as tiles. The whole tile opens its list. */
const STYLE = html`<style>
  .modes {
    display: grid;
    flex: 1;
    grid-template-columns: 1fr 1fr;
    grid-auto-rows: minmax(var(--touch), 33%);
    min-height: 0;
  }
  .mode {
    position: relative;
    display: grid;
    align-content: center;
    margin: 2px;
    padding: 0 0.4rem;
    font-size: 0.95rem;
    line-height: 1.15;
    white-space: nowrap;
    background: var(--container-section-color);
    border: 1px solid var(--border-outline-color);
    border-radius: 6px;
  }
  .mode:focus-within {
    border-color: var(--border-focus-color);
  }
  .mode > ::first-letter {
    text-transform: uppercase;
  }
  .mode .badge {
    padding: 0 0.25rem;
  }
  .mode .muted::after {
    display: inline-block;
    margin: 0 0.3rem;
    vertical-align: middle;
    content: "";
    border: 0.3em solid transparent;
    border-top-color: currentcolor;
  }
  .mode select {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    min-height: 0;
    opacity: 0;
    cursor: pointer;
  }
</style>`;

export const mount = panel((context) => {
  const { say, text } = context;

  function tile(state: NotationState) {
    const { notation, mode } = state;
    if (!mode) return [];
    const choose = (event: Event) => {
      const list = event.target as HTMLSelectElement;
      void context.post("/api/modes", { notation, choice: list.value });
      // The system's answer moves the list, so a refused choice does not stay in it.
      list.value = mode.choice;
    };
    return html`<div class="mode">
      <div>${text(mode.title)}</div>
      <div class="small"><span class="muted">${text(MODE_CHOICES[mode.choice])}</span>${modeBadge(context, state)}</div>
      <select aria-label=${text(mode.title)} @change=${choose}>
        ${Object.entries(MODE_CHOICES).map(([choice, label]) => html`<option value=${choice} .selected=${choice === mode.choice}>${text(label)}</option>`)}
      </select>
    </div>`;
  }

  return () => {
    const tiles = (notationStates(context)?.notations ?? []).flatMap(tile);
    return tiles.length > 0
      ? html`${STYLE}
          <div class="modes">${tiles}</div>`
      : html`<p class="muted">
          ${say("No notation with an operating mode is enabled.", "未启用带操作模式的附加符号。")}
        </p>`;
  };
});
