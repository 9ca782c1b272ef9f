import {
  card,
  type History,
  html,
  LAST_HOUR,
  type Named,
  number,
  type Operation,
  operationPage,
  type PanelContext,
  table,
  words,
} from "hms-ice/panel";

const PARTS: Named[] = [
  ["port", words("Port side", "左舷")],
  ["starboard", words("Starboard side", "右舷")],
  ["bottom", words("Bottom", "船底")],
];
const HEADER = [
  words("Amidships", "船中"),
  words("Index", "指数"),
  words("Rise per hour", "每小时上升"),
  words("To the threshold at that rate", "按此速率到达阈值"),
];
const DAYS_EVERY_MS = 60_000;

function timeLeft(drift: Operation, { text }: PanelContext, part: string): string {
  const [index, hours] = [drift.now(part), drift.now(`${part}_hours_left`)];
  if (index === null) return text(words("unknown", "未知"));
  if (index >= 1) return text(words("reached", "已到达"));
  if (drift.now(`${part}_per_hour`) === null) return text(words("too little data", "数据不足"));
  if (hours === null) return text(words("no clear rise", "无明显上升"));
  return hours < 2
    ? `${number(hours * 60, 0)} ${text(words("min", "分钟"))}`
    : `${number(hours, 1)} ${text(words("h", "小时"))}`;
}

/** A slope that the server would not project is scatter, and would contradict "no clear rise". */
function rise(drift: Operation, part: string): string {
  const perHour = drift.now(`${part}_per_hour`);
  const projected = drift.now(`${part}_hours_left`) !== null || (drift.now(part) ?? 0) >= 1;
  return number(projected ? perHour : null, 2);
}

export const mount = operationPage("Drift", "drift", (drift, context, redraw) => {
  let days: History = { time_s: [], figures: {} };
  context.every(DAYS_EVERY_MS, async () => {
    days = (await context.get<History>("/api/drift/days")) ?? days;
    redraw();
  });
  return () => {
    const rows = PARTS.map(([part, label]) => [
      context.text(label),
      drift.index(drift.now(part)),
      rise(drift, part),
      timeLeft(drift, context, part),
    ]);
    return html`
      ${card(context.text(words("Sustained ice pressure, as a share of the threshold", "持续冰挤压（占阈值的比例）")), table(HEADER.map(context.text), rows))}
      <div class="grid">
        ${drift.trend(LAST_HOUR, PARTS)} ${drift.trend(words("The last two weeks", "最近两周"), PARTS, days)}
      </div>
    `;
  };
});
