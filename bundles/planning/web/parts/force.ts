import {
  card,
  chart,
  choice,
  html,
  type Ink,
  nothing,
  number,
  readout,
  type Series,
  table,
  type Text,
} from "hms-ice/panel";
import { PLOT_PX, type Say } from "./calculation.ts";

type Law = "normal" | "lognormal" | "weibull";

interface Fit {
  law: Law;
  straightness: number;
  density: number[];
  exceedance: number[];
  paper: { across: number[]; samples: number[]; line: (number | null)[] };
}

interface Spread {
  mean_kn: number;
  sd_kn: number;
  best_fit: Law | null;
  exceeded: { probability: number; force_kn: number }[];
  bins: { force_kn: number[]; density: number[]; exceedance: number[] };
  fits: Fit[];
}

interface Report {
  horizontal: Spread;
  vertical: Spread;
  mean_thickness_m: number;
  notes: Text[];
}

const INKS: Record<Law, Ink> = { normal: "teal", lognormal: "purple", weibull: "primary" };
const LEAST_PLOTTED = 1e-5;
const KN_PER_MN = 1000;

export function forceView(say: Say, redraw: () => void) {
  let component: "horizontal" | "vertical" = "horizontal";
  let paperLaw: Law | undefined;
  const lawName = (law: Law) =>
    ({ normal: say("Normal", "正态"), lognormal: say("Lognormal", "对数正态"), weibull: say("Weibull", "威布尔") })[
      law
    ];

  function curves({ bins, fits }: Spread) {
    const plot = (
      yLabel: string,
      key: "density" | "exceedance",
      style: Series["style"],
      scale: (value: number) => number | null,
    ) =>
      chart(
        {
          x: bins.force_kn.map((kn) => kn / KN_PER_MN),
          xLabel: say("Force, MN", "冰力，MN"),
          yLabel,
          series: [
            { label: say("Samples", "样本"), values: bins[key].map(scale), ink: "neutral", style },
            ...fits.map((fit, rank): Series => ({
              label: lawName(fit.law),
              values: fit[key].map(scale),
              ink: INKS[fit.law],
              style: rank === 0 ? "line" : "dashed",
            })),
          ],
        },
        PLOT_PX,
      );
    return html`${card(
      say("Density", "概率密度"),
      plot("1/MN", "density", "bars", (perKn) => perKn * KN_PER_MN),
    )}
    ${card(
      say("Probability of exceedance", "超越概率"),
      plot("log₁₀ P", "exceedance", "dots", (chance) => (chance < LEAST_PLOTTED ? null : Math.log10(chance))),
    )}`;
  }

  function paper({ fits }: Spread) {
    const fit = fits.find(({ law }) => law === paperLaw) ?? fits[0];
    if (!fit) return nothing;
    return card(
      say("Probability paper", "概率纸"),
      html`${choice(
        fits.map(({ law, straightness }) => [law, `${lawName(law)} ${number(straightness, 3)}`]),
        fit.law,
        (law) => {
          paperLaw = law;
          redraw();
        },
      )}
      ${chart(
        {
          x: fit.paper.across,
          xLabel:
            fit.law === "normal" ? say("Force, kN", "冰力，kN") : say("ln of force in kN", "冰力（kN）的自然对数"),
          yLabel: fit.law === "weibull" ? "ln(−ln(1 − P))" : say("Standard score", "标准分"),
          series: [
            { label: say("Samples", "样本"), values: fit.paper.samples, ink: "neutral", style: "dots" },
            { label: say("Maximum likelihood", "极大似然拟合"), values: fit.paper.line, ink: INKS[fit.law] },
          ],
        },
        PLOT_PX,
      )}`,
      html`<span class="small muted">${say("with each law's r²", "附各分布的 r²")}</span>`,
    );
  }

  function levels({ exceeded }: Spread) {
    return card(
      say("Force exceeded, from the samples", "样本的超越冰力"),
      table(
        [say("Probability", "概率"), "kN"],
        exceeded.map(({ probability, force_kn }) => [probability, number(force_kn, 0)]),
      ),
    );
  }

  const components = () =>
    choice(
      [
        ["horizontal", say("Horizontal", "水平")],
        ["vertical", say("Vertical", "垂向")],
      ],
      component,
      (chosen) => {
        component = chosen;
        redraw();
      },
    );

  return (report: Report) => {
    const force = report[component];
    return html`<section class="card">
        <div class="row figures">
          ${report.vertical.mean_kn > 0 ? components() : nothing}
          ${readout(say("Mean force", "冰力均值"), number(force.mean_kn, 0), "kN")}
          ${readout(say("Deviation", "标准差"), number(force.sd_kn, 0), "kN")}
          ${readout(say("Best fit", "最佳拟合"), force.best_fit ? lawName(force.best_fit) : "—")}
          ${readout(say("Mean thickness", "平均冰厚"), number(report.mean_thickness_m, 2), "m")}
        </div>
      </section>
      ${force.best_fit ? html`<div class="plots">${curves(force)} ${paper(force)} ${levels(force)}</div>` : nothing}
      <p class="small muted">
        ${say(
          "Enter a number, or a law with its mean and coefficient of variation, such as lognormal:1.5:0.07.",
          "可输入一个数，或分布及其均值与变异系数，例如 lognormal:1.5:0.07（另有 normal、weibull）。",
        )}
      </p>`;
  };
}
