/** The technician's page: instruments, their channels, and calibration. */
import { card, choice, html, type Mount, panel, words } from "hms-ice/panel";
import { CalibrationGuide } from "./parts/calibration.ts";
import type { Instrument } from "./parts/model.ts";
import { channelTable, instrumentTable, liveReading } from "./parts/tables.ts";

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
    const select = (id: string) => {
      selected = id;
      redraw();
    };
    const calibrate = (channel: string) => {
      guide.choose(channel);
      container.querySelector("section")?.scrollIntoView({ block: "start" });
    };

    return () => {
      const instruments = context.states("instrument") as Instrument[];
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
      return html`${STYLE} ${guide.card(calibrated?.value ?? null)}
      ${card(context.text(words("Status", "状态")), instrumentTable(context, instruments))}
      ${card(
        context.text(words("Channels", "通道")),
        html`<div class="channels">${channelTable(context, shown, calibrate)}</div>`,
        choice(
          instruments.map(({ id }) => [id, id] as const),
          shown.id,
          select,
        ),
      )}
      ${guide.history()}`;
    };
  })(container, outer);
