import { badge, card, html, number, type PanelContext, table, type Text, type Tone, words } from "hms-ice/panel";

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
export function besetting(context: PanelContext) {
  const { say } = context;
  const outlook = context.fresh("besetting", OLD_AFTER_S) as Outlook | undefined;
  const verdictBadge = (verdict: Leg["verdict"]) => badge(context.text(VERDICTS[verdict][0]), VERDICTS[verdict][1]);
  const title = say(
    "Besetting on the present course, with each ice at its thickest and closest",
    "当前航向上的冰困风险（各冰况取最大厚度与密集度）",
  );
  if (!outlook || outlook.problem) {
    const why = outlook?.problem ? context.text(outlook.problem) : say("No data.", "无数据。");
    return card(title, html`<p>${verdictBadge("unknown")} ${why}</p>`);
  }
  const rows: unknown[][] = outlook.legs.map(({ from_nm, to_nm, ice, verdict, reason }, at) => [
    at === 0 ? say("At the ship", "本船处") : `${number(from_nm, 1)}–${number(to_nm, 1)} ${say("NM", "海里")}`,
    context.text(ice),
    verdictBadge(verdict),
    context.text(reason),
  ]);
  if (rows.length === 1) {
    const why = say("no course, or no current chart", "无航向或无有效冰图");
    rows.push([say("Ahead", "前方"), why, verdictBadge("unknown"), ""]);
  }
  // The list can be longer than the screen, and begin with nothing but passable ice.
  const doubtful = outlook.legs.slice(1).find(({ verdict }) => verdict !== "passable");
  const ahead =
    doubtful &&
    html`<p>
      ${say(`In ${number(doubtful.from_nm, 1)} NM:`, `前方 ${number(doubtful.from_nm, 1)} 海里：`)}
      ${verdictBadge(doubtful.verdict)}
    </p>`;
  return card(
    title,
    html`${ahead}${table([say("Where", "位置"), say("Ice", "冰况"), say("Outlook", "判断"), say("Why", "依据")], rows)}`,
  );
}
