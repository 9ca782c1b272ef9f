/** The forecast on the main screen: a fan that goes on from the trend, and its figures in words. */
import {
  chanceText,
  type Chart,
  type Forecast,
  type Horizon,
  horizonText,
  html,
  noForecast,
  nothing,
  outlookOf,
  type PanelContext,
  placeName,
  type PlaceForecast,
  type Region,
  type Text,
  words,
} from "../kit/index.ts";

/** The fan leaves the chart here, or it would flatten the trend. The words give it in full. */
const TALLEST_INDEX = 1.4;

export interface Fan {
  timesS: number[];
  lower: number[];
  median: number[];
  upper: number[];
}

/** Those of one region, or of the whole hull. */
export function placesIn(context: PanelContext, region: Region | ""): PlaceForecast[] {
  return outlookOf(context).places.filter(({ place }) => region === "" || place.region === region);
}

/** The place whose forecast is highest. */
function leading(places: readonly PlaceForecast[]): PlaceForecast | undefined {
  const median = ({ horizons }: Forecast) => horizons.at(-1)?.q50 ?? -1;
  return places.toSorted((one, other) => median(other) - median(one))[0];
}

/** The worst of the places in each respect; empty when none has a forecast. */
function worstHorizons(places: readonly PlaceForecast[]): Horizon[] {
  return (leading(places)?.horizons ?? []).map(({ minutes }) => {
    const all = places.flatMap(({ horizons }) => horizons.filter((each) => each.minutes === minutes));
    const worst = (key: keyof Horizon) => Math.max(...all.map((each) => each[key]));
    return { minutes, q05: worst("q05"), q50: worst("q50"), q95: worst("q95"), p_exceed: worst("p_exceed") };
  });
}

/** It opens from `indexNow`, or from its own lowest value where that is unknown. */
export function fanOf(places: readonly PlaceForecast[], nowS: number, indexNow: number | undefined): Fan | undefined {
  const horizons = worstHorizons(places);
  const [first] = horizons;
  if (!first) return undefined;
  const start = Math.min(indexNow ?? first.q05, first.q50);

  const line = (key: keyof Horizon) => [start, ...horizons.map((each) => each[key])];
  return {
    timesS: [nowS, ...horizons.map(({ minutes }) => nowS + 60 * minutes)],
    lower: line("q05"),
    median: line("q50"),
    upper: line("q95"),
  };
}

/** Adds the fan after a chart's last time. */
export function withFan(context: PanelContext, fan: Fan | undefined, past: Chart): Chart {
  if (!fan) return past;
  const ahead = (values: number[]) => [...past.x.map(() => null), ...values];
  return {
    ...past,
    // The caption names the fan, and leaves the small chart more room than a legend would.
    legend: false,
    yCeiling: past.series
      .flatMap(({ values }) => values)
      .reduce<number>((most, index) => Math.max(most, index ?? 0), TALLEST_INDEX),
    x: [...past.x, ...fan.timesS],
    series: [
      ...past.series.map((each) => ({ ...each, values: [...each.values, ...fan.timesS.map(() => null)] })),
      {
        label: context.text(words("90% range", "90% 区间")),
        values: ahead(fan.upper),
        lower: ahead(fan.lower),
        ink: "teal",
      },
      { label: context.text(words("Median", "中位数")), values: ahead(fan.median), ink: "teal", style: "dashed" },
    ],
  };
}

/** The figures for one and two hours, or why there are none. */
export function forecastWords(
  context: PanelContext,
  forecast: Forecast | undefined,
  horizons = forecast?.horizons ?? [],
): string {
  const hourly = horizons.filter(({ minutes }) => minutes % 60 === 0);
  const parts = (hourly.length > 0 ? hourly : horizons.slice(-1)).map(
    (each) =>
      `${context.text(spanText(each.minutes))} ${horizonText(each)}${context.say(", alarm risk", "，报警概率")} ${chanceText(each.p_exceed)}`,
  );
  const lacking = context.text(noForecast(forecast));
  if (parts.length === 0) return lacking;
  return [...parts, ...(hourly.length < 2 ? [`${context.text(spanText(120))} ${lacking}`] : [])].join(" · ");
}

function spanText(minutes: number): Text {
  return minutes < 60 ? words(`${minutes} min`, `${minutes} 分钟`) : words(`${minutes / 60} h`, `${minutes / 60} 小时`);
}

/** Under the trend. It says what the fan leaves out. */
export function fanCaption(context: PanelContext, places: readonly PlaceForecast[]): unknown {
  const { say } = context;
  const horizons = worstHorizons(places);
  const lead = horizons.length > 0 ? leading(places) : places.find(({ status }) => status === "too-little-data");
  const unknown = places.flatMap((each) => each.unknown_points).length;
  const young = places.filter(({ status }) => status === "too-little-data").length;
  const notes = [
    lead && say(`highest: ${placeName(lead.place).en}`, `最高：${placeName(lead.place).zh}`),
    lead?.worsening && say("worsening", "趋于恶化"),
    young > 0 && say(`regions with too little data: ${young}`, `${young} 个区域数据不足`),
    unknown > 0 && say(`unknown points: ${unknown}`, `${unknown} 个测点未知`),
  ].filter(Boolean);
  return html`<p class="small forecast">
    <b>${say("Forecast", "预报")}</b> ${forecastWords(context, lead, horizons)}
    ${horizons.length > 0 ? html`<span class="muted">(${notes.join(say("; ", "；"))})</span>` : nothing}
  </p>`;
}
