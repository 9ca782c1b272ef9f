import {
  badge,
  card,
  chart,
  choice,
  facts,
  html,
  indexText,
  type Limit,
  nothing,
  number,
  type PanelContext,
  placeName,
  timeOfDay,
  WARNING_INDEX,
} from "hms-ice/panel";
import { forceText, known, type Layout, type Moment, stateOf, verdict } from "./model.ts";
import { pressureMap } from "./pressure-map.ts";

const HISTORY_S = 300;

interface Force {
  time: string;
  force_kn: number | null;
}

/** The pressure map and the force history of whichever array is chosen. */
export function liveCards(context: PanelContext, redraw: () => void, chosen: () => Layout | undefined) {
  const { say } = context;
  let showing: "now" | "last_impact" = "now";
  let history = { array: "", forces: [] as Force[] };

  context.every(1000, async () => {
    const array = chosen();
    if (!array || context.stale) return;
    const answer = await context.get<{ forces: Force[] }>(`/api/iceload/${array.id}/history`);
    history = { array: array.id, forces: answer?.forces ?? [] };
    redraw();
  });

  function designShare({ design }: Layout, load: Moment["load"] | undefined): [string, string][] {
    if (!design) return [];
    const percent = (measuredK: number | undefined, designM: number) =>
      `${number(measuredK === undefined ? undefined : Math.abs(measuredK) / (10 * designM), 0)}%`;
    const force = percent(load?.force_kn, design.force_mn);
    const line = percent(load && Math.max(...load.line_loads_kn_per_m.map(Math.abs)), design.line_load_mn_per_m);
    const area = context.text(design.label);
    return [
      [
        say("Share of design load", "占设计载荷比例"),
        say(`line load ${line} · force ${force} (UR I2: ${area})`, `线载荷 ${line} · 冰力 ${force}（UR I2：${area}）`),
      ],
    ];
  }

  function map(array: Layout) {
    const moment = stateOf(context, array)[showing];
    const load = known(moment)?.load;
    const [label, tone] = verdict(moment);
    const place = placeName(array.place);
    const dead = moment?.load.dead_gauges ?? [];
    const lineLoads = array.frames.map(
      (frame, position) => `${frame}: ${number(load?.line_loads_kn_per_m[position], 0)}`,
    );
    return card(
      say(`Pressure on the ${place.en}, MPa (forward is to the right)`, `${place.zh}的压力，MPa（船首在右）`),
      html`<div class="row" style="align-items: flex-start; gap: 24px">
        ${pressureMap(array, moment, 14, true)}
        <div class="column grow">
          <div>
            ${showing === "now" || moment ? badge(context.text(label), tone) : say("No impact yet", "尚无冲击")}
          </div>
          ${facts([
            [say("Time", "时间"), timeOfDay(moment?.time)],
            [say("Load ÷ capacity", "载荷与承载能力之比"), indexText(known(moment)?.index)],
            [say("Total force", "总冰力"), `${forceText(moment)} kN`],
            [say("Contact area", "接触面积"), `${number(load?.contact_area_m2, 2)} m²`],
            [say("Line load, kN/m", "线载荷，kN/m"), lineLoads.join(" · ")],
            ...designShare(array, load),
          ])}
          ${dead.length > 0 ? html`<p class="small">${say("Failed gauges: ", "故障传感器：")}${dead.join(", ")}</p>` : nothing}
        </div>
      </div>`,
      choice(
        [
          ["now", say("Now", "实时")],
          ["last_impact", say("Last impact", "最近一次冲击")],
        ],
        showing,
        (value) => {
          showing = value;
          redraw();
        },
      ),
    );
  }

  function forces(array: Layout) {
    const shown = history.array === array.id && !context.stale ? history.forces : [];
    const x = shown.map((force) => Date.parse(force.time) / 1000);
    const end = x.at(-1) ?? Date.now() / 1000;
    const capacity = array.capacity["force_kn"];
    const limits: Limit[] = capacity
      ? [
          { value: WARNING_INDEX * capacity, label: say("Warning", "预警"), ink: "warning" },
          { value: capacity, label: say("Capacity", "极限承载能力"), ink: "alarm" },
        ]
      : [];
    return card(
      say("Total force, last 5 minutes", "最近 5 分钟总冰力"),
      chart(
        {
          x,
          time: true,
          xRange: [end - HISTORY_S, end],
          yRange: [0, 100],
          yLabel: "kN",
          limits,
          series: [{ label: say("Force", "冰力"), values: shown.map((force) => force.force_kn) }],
        },
        190,
      ),
    );
  }

  return (array: Layout) => html`${map(array)} ${forces(array)}`;
}
