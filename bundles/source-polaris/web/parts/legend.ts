import { html, nothing, type PanelContext, type Text, words } from "hms-ice/panel";
import { type Colouring, FILL_ORDER, fillOf, type Palette, tile, UNCHARTED } from "./fills.ts";
import { type Area, GLACIAL } from "./model.ts";
import { MODERATE_INDEX } from "./overlay.ts";

const SWATCH_PX = 24;

/** Only what the chart holds is listed. */
export function legend({ text }: PanelContext, areas: Area[], colouring: Colouring, colours: Palette) {
  const fills = new Map(
    [UNCHARTED, ...areas.map((area) => fillOf(area, colouring))].map((fill) => [fill.label.en, fill]),
  );
  const sorted = [...fills.values()].sort((a, b) => FILL_ORDER.indexOf(a.colour) - FILL_ORDER.indexOf(b.colour));
  const key = (sign: string, colour: string, label: Text) =>
    html`<div class="row">
      <b style="flex: none; width: ${SWATCH_PX}px; text-align: center; color: ${colour}">${sign}</b>${text(label)}
    </div>`;
  return html`${sorted.map((fill) => {
      const mark = colouring === "rio" && fill.colour ? fill.mark.replace(/[^!]/g, "") : fill.mark.replace("▲", "");
      return html`<div class="row">${tile({ ...fill, mark }, colours, SWATCH_PX)}${text(fill.label)}</div>`;
    })}
    ${areas.some(({ rating }) => rating.glacial) ? key("▲", colours.ink, GLACIAL) : nothing}
    <h3 style="margin-top: 0.6rem">${text(words("Track, by measured index", "航迹（按实测指数）"))}</h3>
    ${key("—", colours.track, words(`under ${MODERATE_INDEX}`, `低于 ${MODERATE_INDEX}`))}
    ${key("▬", colours.track, words(`${MODERATE_INDEX} to 0.8`, `${MODERATE_INDEX} 至 0.8`))}
    ${key("▲", colours.warning, words("warning", "预警"))} ${key("■", colours.alarm, words("alarm", "报警"))}
    ${key("···", colours.faint, words("not measured", "无测量"))}`;
}
