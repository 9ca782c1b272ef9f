/** The answer at a glance: the worst index and where, how much of the hull is seen, and the passage. */
import {
  ALARM_INDEX,
  button,
  html,
  indexText,
  nothing,
  placeName,
  type Text,
  dateTime,
  WARNING_INDEX,
  words,
} from "../kit/index.ts";
import type { App } from "../shell/app.ts";
import { icon } from "./marker.ts";
import { blindPlaces, LOOKS, type Reading, readingsOf, worstOf } from "./readings.ts";

const GAUGE_END = 1.25;
const MOST_PLACES_NAMED = 2;
const PARTLY_UNKNOWN = words("Partly unknown", "部分未知");

const ACTIONS: Record<"start" | "stop" | "rebalance", { label: Text; question: Text }> = {
  start: {
    label: words("Start passage", "开始冰区航行"),
    question: words(
      "Start an ice passage? Every point is set to zero, so no ice may be loading the hull now.",
      "开始冰区航行？所有测点将被清零，此刻船体不得承受冰载荷。",
    ),
  },
  stop: {
    label: words("Stop passage", "结束航行"),
    question: words(
      "Stop the passage? Hull stress is then no longer watched, and this passage's zero is lost.",
      "结束本次冰区航行？此后不再监测船体应力，本次航行的零点也将失效。",
    ),
  },
  rebalance: {
    label: words("Rebalance", "重新平衡"),
    question: words(
      "Rebalance only when no ice loads the hull. Quiet points are zeroed again, within a limit. Is the ship clear of ice?",
      "仅在船体不受冰载荷时重新平衡。平稳的测点将在限值内重新清零。船舶是否已脱离冰载荷？",
    ),
  },
};

export function headline(app: App): unknown {
  const { connection } = app;
  if (!connection.ship) return nothing;
  const readings = readingsOf(connection.ship, connection.stale ? undefined : connection.state("hull"));
  const worst = worstOf(readings);
  const blind = worst ? blindPlaces(readings) : [];
  // A quiet reading elsewhere says nothing of a region that is not seen. An overload is told all the same.
  const partial = worst?.look === "normal" && blind.length > 0;
  const look = partial ? "unknown" : (worst?.look ?? "unknown");
  return html`<section class="headline">
    <button class="worst ${look}" @click=${() => app.show({ kind: "points", first: worst?.point.name })}>
      <span class="figure">
        <span class="small muted">${app.say("Worst index, last minute", "最近一分钟最大指数")}</span>
        <b>${indexText(worst?.peak)}</b>
      </span>
      <span class="verdict">
        <span class="level">
          ${icon(look, worst?.peak)}${app.text(partial ? PARTLY_UNKNOWN : LOOKS[look])}
          ${worst && worst.look !== "normal" ? html`<span class="place">${app.text(placeName(worst.point))}</span>` : nothing}
        </span>
        <span class="where"
          >${!worst ? whyUnknown(app, readings) : partial ? notSeen(app, blind) : where(app, worst) + unseen(app, readings)}</span
        >
        ${gauge(worst?.peak ?? null)}
      </span>
    </button>
    <div class="card passage">${passage(app, readings)}</div>
  </section>`;
}

/** "Normal" is said of the whole hull, so its place goes in the small line. */
function where(app: App, { point, look }: Reading): string {
  const { en, zh } = placeName(point);
  return look === "normal" ? app.say(`Highest: ${en}`, `最高：${zh}`) : point.name;
}

function notSeen(app: App, places: Text[]): string {
  const more = places.length > MOST_PLACES_NAMED ? ` +${places.length - MOST_PLACES_NAMED}` : "";
  return (
    app.say("No reading: ", "无读数：") +
    places.slice(0, MOST_PLACES_NAMED).map(app.text).join(app.say(", ", "、")) +
    more
  );
}

/** The headline speaks only for the points that are reading, and says so. */
function unseen(app: App, readings: Reading[]): string {
  const count = readings.filter(({ state }) => state?.status !== "ok").length;
  return count === 0
    ? ""
    : app.say(` · ${count} ${count === 1 ? "point" : "points"} not reading`, ` · ${count} 个测点无读数`);
}

function whyUnknown(app: App, readings: Reading[]): string {
  if (app.connection.stale) return app.say("No data are arriving", "没有数据");
  if (!app.connection.state("passage")?.running)
    return app.say("No passage: the hull is not watched", "未开始冰区航行：未监测船体");
  if (readings.some(({ state }) => state?.status === "zeroing")) return app.say("Zeroing…", "正在清零…");
  return app.say("No point is giving a reading", "所有测点均无读数");
}

function gauge(index: number | null): unknown {
  const percent = (value: number) => Math.min(100, (100 * value) / GAUGE_END);
  return html`<span class="gauge" aria-hidden="true">
    ${index === null ? nothing : html`<span class="bar" style="width: ${percent(index)}%"></span>`}
    ${[WARNING_INDEX, ALARM_INDEX].map((limit) => html`<span class="limit" style="left: ${percent(limit)}%">${limit.toFixed(1)}</span>`)}
  </span>`;
}

function passage(app: App, readings: Reading[]): unknown {
  const { stale } = app.connection;
  const state = stale ? undefined : app.connection.state("passage");
  const action = (name: keyof typeof ACTIONS) => {
    const { label, question } = ACTIONS[name];
    const act = async () => {
      if (!(await app.confirm(question, label))) return;
      const outcome = await app.post<{ message: Text }>(`/api/passage/${name}`);
      if (outcome) app.notify(outcome.message);
    };
    return button(app.text(label), act, { primary: name === "start" });
  };
  if (!state) return html`<b>${app.say("Passage unknown", "航行状态未知")}</b>`;
  if (!state.running)
    return html`<b>${app.say("No passage is running", "未开始冰区航行")}</b>
      <div class="row">${action("start")}</div>`;

  const since = dateTime(state.started_at);
  const seen = readings.filter((each) => each.state?.status === "ok").length;
  const failed = readings.filter((each) => each.failed).length;
  return html`
    <div>
      <b>${app.say(`Passage ${state.number}`, `航行 ${state.number}`)}</b>
      <span class="muted small">${app.say(`since ${since}`, `始于 ${since}`)}</span>
    </div>
    <div class="small coverage">
      <span class="muted"
        >${app.say(`${seen} of ${readings.length} points reading`, `${readings.length} 个测点中 ${seen} 个有读数`)}</span
      >
      ${failed ? html`${icon("failed")}${app.say(`${failed} failed`, `${failed} 个故障`)}` : nothing}
    </div>
    <div class="row">${action("rebalance")}${action("stop")}</div>
  `;
}
