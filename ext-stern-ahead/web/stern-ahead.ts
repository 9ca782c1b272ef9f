import {
  badge,
  html,
  LAST_HOUR,
  type Named,
  nothing,
  operationPage,
  PEAKS_AND_NOW,
  readouts,
  words,
} from "hms-ice/panel";

const PLACES: Named[] = [
  ["stern", words("Stern", "尾部")],
  ["port_quarter", words("Port quarter", "左舷尾部过渡区")],
  ["starboard_quarter", words("Starboard quarter", "右舷尾部过渡区")],
];

export const mount = operationPage("Stern-Ahead", "stern-ahead", (astern, { text }) => () => {
  const immersionM = astern.now("tip_immersion_m");
  const exposed = immersionM !== null && immersionM < (astern.now("ice_m") ?? 0);
  return html`
    ${readouts(text(PEAKS_AND_NOW), [
      PLACES.map((place) => astern.peak(place)),
      astern.value(["tip_immersion_m", words("Propeller tips under water", "叶梢浸深")], 2, "m"),
      astern.value(["ice_m", words("Ice, up to", "冰厚上限")], 2, "m"),
      exposed ? badge(text(words("The blades can reach the ice", "桨叶可能撞冰")), "caution") : nothing,
    ])}
    <div class="grid">
      ${astern.trend(LAST_HOUR, PLACES)}
      ${astern.against(words("Against speed astern", "与倒航速度的关系"), ["astern_kn", words("kn", "kn")], PLACES, (kn) => (kn > 0 ? kn : NaN))}
    </div>
  `;
});
