import { card, chart, html, nothing, number, select, type Series, table, type Text } from "hms-ice/panel";
import { type Controls, PLOT_PX, type Say } from "./calculation.ts";

interface Area {
  area: string;
  label: Text;
  factor: number;
  force_mn: number;
  line_load_mn_per_m: number;
  pressure_mpa: number;
  width_m: number;
  height_m: number;
}

interface Plate {
  spacing_m: number;
  transverse_mm: number | null;
  longitudinal_mm: number | null;
}

interface Section {
  from_aft_m: number;
  moment_mnm: number;
  positive_shear_mn: number;
  negative_shear_mn: number;
  wave_moment_mnm: number | null;
  wave_shear_mn: number | null;
}

interface Report {
  areas: Area[];
  plating: Plate[];
  plating_area: string;
  plating_by_spacing: Plate[];
  girder: { bow_force_mn: number; sections: Section[] } | null;
  notes: Text[];
}

export function designView(say: Say) {
  function loads({ areas, plating }: Report, spacing: string) {
    const header = [
      say("Hull area", "船体区域"),
      say("Factor", "系数"),
      say("Force, MN", "冰力，MN"),
      say("Line, MN/m", "线载荷，MN/m"),
      say("Pressure, MPa", "压力，MPa"),
      say("Patch, m", "载荷板，m"),
      say("Plate T / L, mm", "板厚 横 / 纵，mm"),
    ];
    const rows = areas.map((area, at) => [
      say(area.label.en, area.label.zh),
      ...(area.factor > 0
        ? [
            ...[area.factor, area.force_mn, area.line_load_mn_per_m, area.pressure_mpa].map((each) => number(each, 2)),
            `${number(area.width_m, 2)} × ${number(area.height_m, 2)}`,
            `${number(plating[at]?.transverse_mm, 1)} / ${number(plating[at]?.longitudinal_mm, 1)}`,
          ]
        : [say("none", "无需加强"), "", "", "", "", ""]),
    ]);
    return card(
      say(
        `IACS UR I2 loads, and net plating for transverse (T) and longitudinal (L) frames ${spacing} m apart`,
        `IACS UR I2 载荷，及骨材间距 ${spacing} m 时横、纵骨架式的净板厚`,
      ),
      html`<div class="small">${table(header, rows)}</div>`,
    );
  }

  function plating({ areas, plating_area, plating_by_spacing: rows }: Report, { enter }: Controls) {
    return card(
      say("Net plating", "净板厚"),
      chart(
        {
          x: rows.map((row) => row.spacing_m),
          xLabel: say("Frame spacing, m", "骨材间距，m"),
          yLabel: "mm",
          yRange: [0, 1],
          series: [
            { label: say("Transverse", "横骨架式"), values: rows.map((row) => row.transverse_mm) },
            {
              label: say("Longitudinal", "纵骨架式"),
              values: rows.map((row) => row.longitudinal_mm),
              ink: "teal",
              style: "dashed",
            },
          ],
        },
        PLOT_PX,
      ),
      select(
        say("Hull area", "船体区域"),
        areas.filter(({ factor }) => factor > 0).map(({ area, label }) => [area, say(label.en, label.zh)]),
        plating_area,
        (area) => enter("area", area),
      ),
    );
  }

  function girder({ bow_force_mn, sections }: NonNullable<Report["girder"]>) {
    const of = (key: keyof Section) => sections.map((section) => section[key]);
    const wave = (key: keyof Section): Series[] =>
      of(key).some((each) => each !== null)
        ? [{ label: say("Waves", "波浪"), values: of(key), ink: "purple", style: "dots" }]
        : [];
    const along = (yLabel: string, series: Series[]) =>
      chart(
        { x: sections.map((each) => each.from_aft_m), xLabel: say("From aft, m", "距尾端，m"), yLabel, series },
        PLOT_PX,
      );
    const force = number(bow_force_mn, 2);
    return html`<div class="plots">
      ${card(
        say(`Hull-girder moment, for ${force} MN at the stem`, `船体梁弯矩（首柱垂向力 ${force} MN）`),
        along("MN·m", [{ label: say("Ice", "冰"), values: of("moment_mnm") }, ...wave("wave_moment_mnm")]),
      )}
      ${card(
        say("Hull-girder shear", "船体梁剪力"),
        along("MN", [
          { label: say("Ice, positive", "冰，正"), values: of("positive_shear_mn") },
          { label: say("Ice, negative", "冰，负"), values: of("negative_shear_mn"), ink: "teal", style: "dashed" },
          ...wave("wave_shear_mn"),
        ]),
      )}
    </div>`;
  }

  return (report: Report, controls: Controls) =>
    html`${loads(report, controls.value("spacing"))} ${plating(report, controls)}
    ${report.girder ? girder(report.girder) : nothing}`;
}
