/** The worst index over the last two hours, for the ship or one region, and the forecast that continues it. */
import { levelLimits, chart, choice, html, panel, type Region, REGIONS, select, type Values } from "../kit/index.ts";
import { fanCaption, fanOf, placesIn, withFan } from "./fan.ts";

const REFRESH_MS = 2_000;
const SPANS_MINUTES = [10, 30, 120];
/** The fan reaches twice as far as the trend, up to the forecast's two hours. */
const aheadMinutes = (spanMinutes: number) => Math.min(120, 2 * spanMinutes);

/** The answer of /api/trend. */
interface Trend {
  start_s: number;
  step_s: number;
  worst: Values;
  regions: Partial<Record<Region, Values>>;
}

export const mount = panel((context, redraw) => {
  const { say } = context;
  let trend: Trend = { start_s: Date.now() / 1000, step_s: 5, worst: [], regions: {} };
  let receivedMs = performance.now();
  let chosenMinutes: number | undefined;
  let region: Region | "" = "";
  context.every(REFRESH_MS, async () => {
    const answer = await context.get<Trend>("/api/trend");
    if (!answer) return;
    [trend, receivedMs] = [answer, performance.now()];
    redraw();
  });

  return () => {
    const { start_s, step_s, worst } = trend;
    const recordedMinutes =
      ((worst.length -
        Math.max(
          0,
          worst.findIndex((index) => index !== null),
        )) *
        step_s) /
      60;
    const fitting = worst.some((index) => index !== null)
      ? SPANS_MINUTES.find((span) => span >= recordedMinutes)
      : undefined;
    const minutes = chosenMinutes ?? fitting ?? 10;
    // Time goes on when no data come, so that the gap shows.
    const endS = start_s + (worst.length + Math.floor((performance.now() - receivedMs) / 1000 / step_s)) * step_s;
    const spans = SPANS_MINUTES.map(
      (span) =>
        [
          String(span),
          span < 60 ? say(`${span} min`, `${span} 分`) : say(`${span / 60} h`, `${span / 60} 小时`),
        ] as const,
    );
    const chooseRegion = (chosen: string) => {
      region = chosen as Region | "";
      redraw();
    };
    const chooseSpan = (span: string) => {
      chosenMinutes = Number(span);
      redraw();
    };
    const regions = (Object.keys(REGIONS) as Region[])
      .filter((each) => each in trend.regions)
      .map((each) => [each, context.text(REGIONS[each])] as const);
    const values = (region && trend.regions[region]) || worst;
    const places = placesIn(context, region);
    const fan = fanOf(places, endS, values.at(-1) ?? values.at(-2) ?? undefined);
    return html`
      <header>
        <h2>${say("Trend", "趋势")}</h2>
        ${select(say("Region", "区域"), [["", say("whole hull", "全船")], ...regions], region, chooseRegion)}
        ${choice(spans, String(minutes), chooseSpan)}
      </header>
      ${chart(
        withFan(context, fan, {
          time: true,
          x: worst.map((_, step) => start_s + (step + 0.5) * step_s),
          xRange: [endS - minutes * 60, Math.min(endS + aheadMinutes(minutes) * 60, fan?.timesS.at(-1) ?? endS)],
          yRange: [0, 1.1],
          series: [{ label: say("Worst index", "最大指数"), values }],
          limits: levelLimits(context),
        }),
      )}
      ${fanCaption(context, places)}
    `;
  };
});
