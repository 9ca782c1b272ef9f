import { html, type Named, operationPage, PEAKS_AND_NOW, readouts, words } from "hms-ice/panel";

const PLACES: Named[] = [
  ["port_shoulder", words("Port shoulder", "左舷肩部")],
  ["starboard_shoulder", words("Starboard shoulder", "右舷肩部")],
  ["port_aft", words("Port aft", "左舷尾部")],
  ["starboard_aft", words("Starboard aft", "右舷尾部")],
];
const PRESSED: Named[] = [
  ["inner_shoulder", words("Inner shoulder", "内侧肩部")],
  ["outer_stern", words("Outer stern", "外侧尾部")],
];
/** Wider turns would only crowd the tight ones into a corner. */
const WIDEST_M = 3000;

export const mount = operationPage(
  "Turn",
  "turn",
  (turn, { text }) =>
    () => html`
      ${readouts(text(PEAKS_AND_NOW), [
        PLACES.map((place) => turn.peak(place)),
        turn.value(["rate_of_turn_deg_min", words("Turn to starboard", "向右转向速率")], 0, "°/min"),
        turn.value(["radius_m", words("Radius", "转弯半径")], 0, "m"),
      ])}
      <div class="grid">
        ${turn.against(words("Against rate of turn", "与转向速率的关系"), ["rate_of_turn_deg_min", words("°/min, either way", "°/min（不分左右）")], PRESSED, Math.abs)}
        ${turn.against(words("Against turning radius", "与转弯半径的关系"), ["radius_m", words("m", "m")], PRESSED, (radiusM) => (radiusM <= WIDEST_M ? radiusM : NaN))}
      </div>
    `,
);
