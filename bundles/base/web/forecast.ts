/** The forecast of every region, and how past forecasts have fared. */
import {
  badge,
  card,
  chanceText,
  dateTime,
  type Forecast,
  type Horizon,
  horizonText,
  html,
  indexText,
  noForecast,
  nothing,
  number,
  outlookOf,
  panel,
  type Place,
  type PlaceForecast,
  placeName,
  table,
} from "hms-ice/panel";

const REFRESH_MS = 10_000;
const SHOWN_SCORES = 40;

interface Tally {
  scope: "region" | "point";
  minutes: number;
  scored: number;
  above_q95: number;
  below_q05: number;
  unscored: number;
  loss: number;
  loss_of_last_hour: number;
}

interface Scored {
  time: string;
  place: Place;
  forecast: Horizon;
  outcome: number;
}

interface Scores {
  tallies: Tally[];
  recent: Scored[];
  waiting: number;
}

export const mount = panel((context, redraw) => {
  const { say } = context;
  const minutesText = (minutes: number) => say(`${minutes} min`, `${minutes} 分钟`);
  const share = (count: number, of: number) => (of > 0 ? `${number((100 * count) / of, 0)}%` : number(null, 0));
  let scores: Scores | undefined;
  context.every(REFRESH_MS, async () => {
    if (!context.stale) scores = await context.get<Scores>("/api/forecast/record");
    redraw();
  });

  function cells(forecast: Forecast, minutes: number): unknown[] {
    const horizon = forecast.horizons.find((each) => each.minutes === minutes);
    if (!horizon) return [badge(context.text(noForecast(forecast)), "unknown"), "—"];
    const range = html`<span class="small muted nowrap">${indexText(horizon.q05)}–${indexText(horizon.q95)}</span>`;
    return [html`<b>${indexText(horizon.q50)}</b><br />${range}`, chanceText(horizon.p_exceed)];
  }

  function notes({ safety_hint, worsening, status, unknown_points: unknown }: PlaceForecast) {
    return html`${safety_hint ? badge(say("Safety hint", "安全提示"), "warning") : nothing}
    ${worsening ? say("Worsening", "趋于恶化") : nothing}
    ${
      status === "ok" && unknown.length > 0
        ? html`<span title=${unknown.join(", ")}
            >${badge(say(`May be higher: ${unknown.length} unknown`, `可能更高：${unknown.length} 点未知`), "unknown")}</span
          >`
        : nothing
    }`;
  }

  function regions() {
    const { places } = outlookOf(context);
    const reaches = say("Alarm risk", "报警概率");
    if (places.length === 0) return html`<p>${badge(context.text(noForecast(undefined)), "unknown")}</p>`;
    return html`${table(
        [
          say("Region", "区域"),
          minutesText(15),
          minutesText(30),
          minutesText(60),
          reaches,
          minutesText(120),
          reaches,
          "",
        ],
        places.map((each) => [
          context.text(placeName(each.place)),
          cells(each, 15)[0],
          ...(each.horizons.length > 0
            ? [cells(each, 30)[0], ...cells(each, 60), ...cells(each, 120)]
            : ["—", "—", "—", "—", "—"]),
          notes(each),
        ]),
      )}
      <p class="small muted">
        ${say("The median, and the range that holds nine times in ten, if the ice and the ship go on as they have.", "中位数及 90% 区间；前提是冰况和船舶操作保持目前的趋势。")}
      </p>`;
  }

  function record({ tallies, waiting }: Scores) {
    const note = html`<p class="small muted">
      ${say(
        `Every quarter of an hour the forecasts are kept, and scored once their time has passed. Waiting now: ${waiting}.`,
        `每 15 分钟保存一次预报，到期后与实测值对比评分。当前待评分：${waiting} 条。`,
      )}
    </p>`;
    if (tallies.length === 0)
      return html`<p>${say("No forecast has been scored yet.", "尚无已评分的预报。")}</p>
        ${note}`;
    return html`${table(
      [
        "",
        say("Scored", "已评分"),
        say("In range (aim 90%)", "落在区间内（目标 90%）"),
        say("Above it (aim 5%)", "高于区间（目标 5%）"),
        say("Error, over that of “as last hour”", "误差（相对“同上一小时”）"),
        say("Not watched", "监测不全"),
      ],
      tallies.map((tally) => [
        `${tally.scope === "region" ? say("Regions", "区域") : say("Points", "测点")}, ${minutesText(tally.minutes)}`,
        tally.scored,
        share(tally.scored - tally.above_q95 - tally.below_q05, tally.scored),
        share(tally.above_q95, tally.scored),
        number(tally.loss / tally.loss_of_last_hour, 2),
        tally.unscored,
      ]),
    )}${note}`;
  }

  function verdict({ forecast, outcome }: Scored) {
    if (outcome > forecast.q95) return badge(say("Higher than forecast", "高于预报"), "caution");
    return outcome < forecast.q05 ? say("Lower than forecast", "低于预报") : say("In range", "在区间内");
  }

  function latest(recent: Scored[]) {
    return table(
      [
        say("Made", "预报时间"),
        say("Region", "区域"),
        say("For", "时长"),
        say("Forecast", "预报值"),
        say("Happened", "实测值"),
        "",
      ],
      recent
        .slice(-SHOWN_SCORES)
        .reverse()
        .map((scored) => [
          dateTime(scored.time),
          context.text(placeName(scored.place)),
          minutesText(scored.forecast.minutes),
          horizonText(scored.forecast),
          indexText(scored.outcome),
          verdict(scored),
        ]),
    );
  }

  return () => html`
    ${card(say("Greatest index to come", "未来最大指数"), regions())}
    ${scores ? card(say("How past forecasts have fared", "以往预报的准确性"), record(scores)) : nothing}
    ${scores?.recent.length ? card(say("Latest scores", "最近的评分"), latest(scores.recent)) : nothing}
  `;
});
