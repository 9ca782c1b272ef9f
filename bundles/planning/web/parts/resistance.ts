import { card, chart, html, type Ink, nothing, number, readout, type Series, table, type Text } from "hms-ice/panel";
import { type Controls, PLOT_PX, type Say } from "./calculation.ts";

interface Forces {
  speed_kn: number;
  breaking_kn: number;
  broken_ice_kn: number;
  open_water_kn: number | null;
  total_kn: number | null;
  thrust_kn: number | null;
}

interface Report {
  at_speed: Forces | null;
  attainable_kn: number | null;
  by_speed: Forces[];
  concentrations: number[];
  speed_by_thickness: { thickness_m: number; attainable_kn: number[] }[];
  scaled_tests: { part: string; speed_kn: number; thickness_m: number; tenths: number; resistance_kn: number }[];
  notes: Text[];
}

const INKS: Ink[] = ["primary", "teal", "purple", "neutral"];

export function resistanceView(say: Say) {
  function speeds({ speed_by_thickness: rows, concentrations }: Report) {
    return card(
      say("Attainable speed", "可达航速"),
      chart(
        {
          x: rows.map((row) => row.thickness_m),
          xLabel: say("Ice thickness, m", "冰厚，m"),
          yLabel: say("knots", "节"),
          yRange: [0, 1],
          series: concentrations.map((tenths, at) => ({
            label: `${tenths}/10`,
            ink: INKS[at],
            style: at % 2 ? "dashed" : "line",
            values: rows.map((row) => row.attainable_kn[at] ?? null),
          })),
        },
        PLOT_PX,
      ),
    );
  }

  function forces({ by_speed: rows }: Report) {
    const series = (label: string, key: keyof Forces, ink: Ink, style: Series["style"]): Series => ({
      label,
      ink,
      style,
      values: rows.map((row) => row[key]),
    });
    return card(
      say("Resistance and thrust", "阻力与推力"),
      chart(
        {
          x: rows.map((row) => row.speed_kn),
          xLabel: say("Speed, knots", "航速，节"),
          yLabel: "kN",
          yRange: [0, 1],
          series: [
            series(say("Total", "总阻力"), "total_kn", "primary", "line"),
            series(say("Thrust", "推力"), "thrust_kn", "neutral", "line"),
            series(say("Breaking", "破冰"), "breaking_kn", "teal", "dashed"),
            series(say("Broken ice", "碎冰"), "broken_ice_kn", "purple", "dashed"),
            series(say("Open water", "敞水"), "open_water_kn", "neutral", "dashed"),
          ],
        },
        PLOT_PX,
      ),
    );
  }

  function tests({ scaled_tests: runs }: Report) {
    return card(
      say("Model tests at the ship's scale", "换算到实船的模型试验"),
      html`<div class="scroll" style="max-height: 14rem">
        ${table(
          [
            say("Part", "分量"),
            say("Speed, kn", "航速，节"),
            say("Thickness, m", "冰厚，m"),
            say("Tenths", "密集度"),
            "kN",
          ],
          runs.map((run) => [
            run.part === "breaking" ? say("Breaking", "破冰") : say("Broken ice", "碎冰"),
            number(run.speed_kn, 1),
            number(run.thickness_m, 2),
            number(run.tenths, 1),
            number(run.resistance_kn, 0),
          ]),
        )}
      </div>`,
    );
  }

  return (report: Report, { value }: Controls) => {
    const asked = report.at_speed;
    const speed = number(asked?.speed_kn, 1);
    return html`<section class="card">
        <div class="row figures">
          ${readout(say("Ice calculated for", "计算所用冰况"), `${value("thickness")} m, ${value("concentration")}/10`)}
          ${readout(say("Attainable speed", "可达航速"), number(report.attainable_kn, 1), say("knots", "节"))}
          ${asked ? readout(say(`Resistance at ${speed} knots`, `${speed} 节时的阻力`), number(asked.total_kn, 0), "kN") : nothing}
        </div>
      </section>
      <div class="plots">${report.speed_by_thickness.length > 0 ? speeds(report) : nothing} ${forces(report)}</div>
      ${report.scaled_tests.length > 0 ? tests(report) : nothing}`;
  };
}
