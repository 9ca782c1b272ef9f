import { choice, html, nothing, panel, placeName } from "hms-ice/panel";
import { liveCards } from "./parts/live.ts";
import { type Layout, NO_ARRAY, whenSetUp } from "./parts/model.ts";
import { statisticsCard } from "./parts/statistics.ts";

export const mount = panel((context, redraw) => {
  const setup = whenSetUp(context, redraw);
  let chosenId = "";
  const chosen = () => setup()?.arrays.find((array) => array.id === chosenId) ?? setup()?.arrays[0];
  const live = liveCards(context, redraw, chosen);
  const statistics = statisticsCard(context, redraw);
  const name = (array: Layout) => `${context.text(placeName(array.place))} (${array.id})`;
  const choose = (id: string) => {
    chosenId = id;
    redraw();
  };

  return () => {
    const array = chosen();
    const all = setup();
    if (!all) return nothing;
    if (!array) return [context.text(NO_ARRAY), ...all.problems].map((line) => html`<p>${line}</p>`);
    const tabs = all.arrays.map((each) => [each.id, name(each)] as const);
    return html`${tabs.length > 1 ? html`<div>${choice(tabs, array.id, choose)}</div>` : nothing} ${live(array)}
    ${statistics(array)}`;
  };
});
