import { badge, html, indexText, nothing, panel, placeName, readout, words } from "hms-ice/panel";
import { forceText, known, NO_ARRAY, stateOf, verdict, whenSetUp } from "./parts/model.ts";
import { pressureMap } from "./parts/pressure-map.ts";

export const mount = panel((context, redraw) => {
  const setup = whenSetUp(context, redraw);
  return () => {
    const arrays = setup()?.arrays;
    if (!arrays) return nothing;
    if (arrays.length === 0) return html`<p>${context.text(NO_ARRAY)}</p>`;
    return arrays.map((array) => {
      const { now, last_impact: last } = stateOf(context, array);
      const [label, tone] = verdict(now);
      const lastForce = `${forceText(last)} kN · ${indexText(known(last)?.index)}`;
      return html`<div class="row" style="gap: 1rem; align-items: flex-start">
        ${pressureMap(array, now, 7.5, false)}
        <div class="column grow">
          ${readout(context.text(placeName(array.place)), forceText(now), "kN")}
          <div>${badge(context.text(label), tone)}</div>
          <span class="small muted">${context.text(words("Last impact", "最近冲击"))} ${lastForce}</span>
        </div>
      </div>`;
    });
  };
});
