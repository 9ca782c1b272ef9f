import { choice, html, panel } from "hms-ice/panel";
import { besetting } from "./parts/besetting.ts";
import { calculation } from "./parts/calculation.ts";
import { designView } from "./parts/design.ts";
import { forceView } from "./parts/force.ts";
import { resistanceView } from "./parts/resistance.ts";

const STYLE = html`<style>
  .inputs {
    display: grid;
    gap: 0.9rem 0.75rem;
    align-items: end;
    grid-template-columns: repeat(auto-fill, minmax(11rem, 1fr));
  }
  .inputs .widest {
    grid-column: 1 / -1;
  }
  .inputs input,
  .inputs select {
    width: 100%;
  }
  .inputs input::placeholder {
    color: var(--element-active-color);
  }
  .inputs input:focus::placeholder {
    color: var(--element-inactive-color);
  }
  .plots {
    display: grid;
    gap: 0.5rem;
    grid-template-columns: repeat(auto-fit, minmax(max(20rem, 40%), 1fr));
  }
</style>`;

export const mount = panel((context, redraw) => {
  const { say } = context;
  const tabs = {
    besetting: { refresh: redraw, view: () => besetting(context) },
    resistance: calculation(context, redraw, "ice-resistance", 4, resistanceView(say)),
    design: calculation(context, redraw, "design-load", 5, designView(say)),
    crushing: calculation(context, redraw, "crushing", 4, forceView(say, redraw)),
    bending: calculation(context, redraw, "bending", 5, forceView(say, redraw)),
  };
  let shown: keyof typeof tabs = "besetting";
  const show = (tab: keyof typeof tabs) => {
    shown = tab;
    void tabs[tab].refresh();
  };

  return () =>
    html`${STYLE}
      <div>
        ${choice(
          [
            ["besetting", say("Ice ahead", "前方冰况")],
            ["resistance", say("Speed in ice", "冰中航速")],
            ["design", say("Design loads", "设计载荷")],
            ["crushing", say("Crushing force", "挤压冰力")],
            ["bending", say("Bending force", "弯曲冰力")],
          ],
          shown,
          show,
        )}
      </div>
      ${tabs[shown].view()}`;
});
