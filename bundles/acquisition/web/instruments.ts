/** The technician's page: instruments, their channels, and calibration. */
import { card, choice, html, type Mount, panel, select, words } from "hms-ice/panel";
import { CalibrationGuide } from "./parts/calibration.ts";
import type { Instrument } from "./parts/model.ts";
import { channelTable, instrumentTable, liveReading } from "./parts/tables.ts";

/** More than these do not fit side by side on the smallest screen. */
const MOST_BUTTONS = 6;
/** So that cabinet-2 comes before cabinet-10. */
const ID_ORDER = new Intl.Collator("en", { numeric: true });

const STYLE = html`<style>
  .reason {
    max-width: 340px;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
  .inputs {
    align-items: end;
    flex-wrap: wrap;
  }
  .channels table {
    table-layout: fixed;
  }
  .channels th:first-child {
    width: 17%;
  }
  .channels th:nth-child(2),
  .channels th:nth-child(3),
  .channels th:last-child {
    width: 14%;
  }
  .channels th:nth-child(4) {
    width: 12%;
  }
  .channels td:first-child {
    overflow-wrap: anywhere;
  }
</style>`;

export const mount: Mount = (container, outer) =>
  panel((context, redraw) => {
    const guide = new CalibrationGuide(context, redraw);
    let selected: string | undefined;
    const show = (id: string) => {
      selected = id;
      redraw();
    };
    const calibrate = (channel: string) => {
      guide.choose(channel);
      container.querySelector("section")?.scrollIntoView({ block: "start" });
    };

    return () => {
      const instruments = [...(context.states("instrument") as Instrument[])].sort((a, b) =>
        ID_ORDER.compare(a.id, b.id),
      );
      const shown = instruments.find((each) => each.id === selected) ?? instruments[0];
      if (!shown) {
        return html`<p>
          ${context.text(words("No instrument reports. They are listed under instruments in ship.yaml.", "没有仪器报告。仪器列在 ship.yaml 的 instruments 下。"))}
        </p>`;
      }
      const [calibrated] = instruments.flatMap((instrument) =>
        instrument.channels
          .filter((each) => each.name === guide.channel)
          .map((each) => liveReading(context, instrument, each)),
      );
      const ids = instruments.map(({ id }) => [id, id] as const);
      return html`${STYLE} ${guide.card(calibrated?.value ?? null)}
      ${card(context.text(words("Status", "状态")), instrumentTable(context, instruments))}
      ${card(
        context.text(words("Channels", "通道")),
        html`<div class="channels">${channelTable(context, shown, calibrate)}</div>`,
        ids.length > MOST_BUTTONS
          ? select(context.say("Instrument", "仪器"), ids, shown.id, show)
          : choice(ids, shown.id, show),
      )}
      ${guide.history()}`;
    };
  })(container, outer);
