import { badge, card, html, number, type PanelContext, table, type Text, type Tone, words } from "hms-ice/panel";
import type { Say } from "./calculation.ts";

const OLD_AFTER_S = 15;

const VERDICTS = {
  passable: [words("Passable", "可通行"), "normal"],
  risk: [words("Risk of besetting", "有冰困风险"), "warning"],
  unknown: [words("Unknown", "未知"), "unknown"],
} satisfies Record<string, [Text, Tone]>;

interface Leg {
  from_nm: number;
  to_nm: number;
  ice: Text;
  verdict: keyof typeof VERDICTS;
  reason: Text;
}

interface Outlook {
  legs: Leg[];
  problem: Text | null;
}

/** The live watch. It goes by the ship file, whatever is entered on the page. */
export function besetting(context: PanelContext, say: Say) {
  const fresh = !context.stale && context.ageS("besetting") < OLD_AFTER_S;
  const outlook = fresh ? (context.state("besetting") as Outlook | undefined) : undefined;
  const title = say(
    "Besetting on the present course, with each ice at its thickest and closest",
    "当前航向上的冰困风险（各冰情取最大厚度与密集度）",
  );
  if (!outlook || outlook.problem) {
    const why = outlook?.problem ? context.text(outlook.problem) : say("No data.", "无数据。");
    return card(title, html`<p>${badge(say("Unknown", "未知"), "unknown")} ${why}</p>`);
  }
  const rows: unknown[][] = outlook.legs.map(({ from_nm, to_nm, ice, verdict, reason }, at) => [
    at === 0 ? say("At the ship", "本船处") : `${number(from_nm, 1)}–${number(to_nm, 1)} ${say("NM", "海里")}`,
    context.text(ice),
    badge(context.text(VERDICTS[verdict][0]), VERDICTS[verdict][1]),
    context.text(reason),
  ]);
  if (rows.length === 1) {
    const why = say("no course, or no current chart", "无航向或无有效冰图");
    rows.push([say("Ahead", "前方"), why, badge(say("Unknown", "未知"), "unknown"), ""]);
  }
  return card(
    title,
    table([say("Where", "位置"), say("Ice", "冰情"), say("Outlook", "判断"), say("Why", "依据")], rows),
  );
}
