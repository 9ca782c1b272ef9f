import { html, LAST_HOUR, type Named, operationPage, PEAKS_AND_NOW, readouts, words } from "hms-ice/panel";

const SIDES: Named[] = [
  ["port_plating", words("Port plating", "左舷外板")],
  ["starboard_plating", words("Starboard plating", "右舷外板")],
];
const WORKING: Named = ["working_plating", words("Working side's plating", "破冰舷侧外板")];
const offTheKeelLine = (angleDeg: number) => 90 - Math.abs(90 - Math.abs(angleDeg));

export const mount = operationPage(
  "Oblique",
  "oblique",
  (oblique, { text }) =>
    () => html`
      ${readouts(text(PEAKS_AND_NOW), [
        SIDES.map((side) => oblique.peak(side)),
        oblique.value(["drift_angle_deg", words("Drift to starboard", "向右漂角")], 0, "°"),
        oblique.value(["speed_kn", words("Speed", "航速")], 1, "kn"),
        oblique.value(["ice_m", words("Ice, up to", "冰厚上限")], 2, "m"),
        oblique.value(["thin_ice_m", words("Stop above", "超过即停止")], 2, "m"),
      ])}
      <div class="grid">
        ${oblique.against(words("Against drift angle", "与漂角的关系"), ["drift_angle_deg", words("° off the keel line", "偏离首尾线（°）")], [WORKING], offTheKeelLine)}
        ${oblique.trend(LAST_HOUR, SIDES)}
      </div>
    `,
);
