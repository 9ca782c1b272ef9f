import { html, LAST_HOUR, type Named, operationPage, PEAKS_AND_NOW, readouts, words } from "hms-ice/panel";

const BOTTOM: Named[] = [
  ["fore_bottom", words("Bottom forward", "首部船底")],
  ["midship_bottom", words("Bottom amidships", "中部船底")],
  ["aft_bottom", words("Bottom aft", "尾部船底")],
];

export const mount = operationPage(
  "Shallow-Water",
  "shallow-water",
  (shallow, { text }) =>
    () => html`
      ${readouts(text(PEAKS_AND_NOW), [
        BOTTOM.map((part) => shallow.peak(part)),
        shallow.value(["under_keel_m", words("Under the keel", "富余水深")], 1, "m"),
        shallow.value(["speed_kn", words("Speed", "航速")], 1, "kn"),
      ])}
      <div class="grid">
        ${shallow.against(words("Against depth under the keel", "与富余水深的关系"), ["under_keel_m", words("m", "m")], BOTTOM)}
        ${shallow.trend(LAST_HOUR, BOTTOM)}
      </div>
    `,
);
