import {
  button,
  card,
  field,
  form,
  html,
  LAST_HOUR,
  type Named,
  nothing,
  number,
  type Operation,
  operationPage,
  type PanelContext,
  PEAKS_AND_NOW,
  readouts,
  table,
  timeOfDay,
  words,
} from "hms-ice/panel";

interface Ram {
  time: string;
  speed_kn: number | null;
  bending: number | null;
  bow_shear: number | null;
  forebody: number | null;
}

const BENDING: Named = ["bending", words("Bending", "弯曲")];
const SHEAR: Named = ["bow_shear", words("Bow shear", "首部剪切")];
const LOG_HEADER = [
  words("UTC", "UTC"),
  words("Speed, kn", "航速（kn）"),
  BENDING[1],
  SHEAR[1],
  words("Bow and shoulders", "首部及肩部"),
];
const LOG_EVERY_MS = 5000;

function stillWater(girder: Operation, context: PanelContext) {
  const { say } = context;
  const [entered, assumed] = [girder.now("entered_still_water_knm"), girder.now("assumed_still_water_knm")];
  const enter = async (momentKnm: number | null) =>
    (await context.post("/api/glancing/still-water", { moment_knm: momentKnm })) !== undefined;
  const fixed = say("The designer's threshold is used as it stands.", "直接采用设计方给定的阈值。");
  const source =
    entered === null ? say("from the ship file", "来自船舶文件") : say("entered by the crew", "由船员输入");
  return card(
    say("Still-water moment", "静水弯矩"),
    assumed === null
      ? html`<p class="muted">${girder.now("unknown_points") === null ? "—" : fixed}</p>`
      : html`<p>
            <b
              >${Math.round(entered ?? assumed)
                .toLocaleString("en")
                .replaceAll(",", "\u00a0")}
              kN·m</b
            >, ${source}
          </p>
          ${form(field(say("From the loading computer, kN·m", "装载仪给出的弯矩（kN·m）"), "moment", "number"), say("Use this moment", "采用该弯矩"), ({ moment }) => enter(Number(moment)))}
          ${entered === null ? nothing : button(say("Back to the ship file's", "恢复为船舶文件的值"), () => enter(null))}`,
  );
}

export const mount = operationPage("Glancing", "glancing", (girder, context, redraw) => {
  let rams: Ram[] = [];
  context.every(LOG_EVERY_MS, async () => {
    if (!context.stale) rams = (await context.get<Ram[]>("/api/glancing/rams"))?.reverse() ?? rams;
    redraw();
  });
  return () => {
    const { text } = context;
    const log = rams.map((ram) => [
      `${ram.time.slice(0, 10)} ${timeOfDay(ram.time)}`,
      number(ram.speed_kn, 1),
      ...[ram.bending, ram.bow_shear, ram.forebody].map((index) => girder.index(index)),
    ]);
    return html`
      ${readouts(text(PEAKS_AND_NOW), [
        girder.peak(BENDING),
        girder.peak(SHEAR),
        girder.value(["bending_limit_mpa", words("Bending left for ice", "留给冰载荷的弯曲应力")], 0, "MPa"),
        girder.value(["ahead_kn", words("Speed ahead", "前进速度")], 1, "kn"),
      ])}
      <div class="grid">${girder.trend(LAST_HOUR, [BENDING, SHEAR])} ${stillWater(girder, context)}</div>
      ${card(text(words("Rams", "冲撞记录")), log.length > 0 ? table(LOG_HEADER.map(text), log) : html`<p class="muted">${text(words("None yet.", "暂无。"))}</p>`)}
    `;
  };
});
