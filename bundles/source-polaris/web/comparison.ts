import {
  levelLimits,
  card,
  chart,
  dateTime,
  html,
  indexText,
  nothing,
  number,
  panel,
  readout,
  table,
  type Text,
  timeOfDay,
  words,
} from "hms-ice/panel";
import { type Comparison, DISAGREEMENTS, type Mark, polarisState, statusBadge, STATUSES } from "./parts/model.ts";

const POLL_MS = 10_000;
const MOST_LISTED = 50;
const CHART_PX = 170;
const PEAK = words("Greatest index", "最大指数");

/** Adds an unknown mark in each hole of the record, so that no line is drawn across it. */
function withGaps({ marks, mark_minutes }: Comparison): Mark[] {
  return marks.flatMap((mark, i) => {
    const [then, now] = [Date.parse(marks[i - 1]?.time ?? mark.time), Date.parse(mark.time)];
    const gap = { ...mark, time: new Date((then + now) / 2).toISOString(), rio: null, peak_index: null };
    return now - then > 2 * 60_000 * mark_minutes ? [gap, mark] : [mark];
  });
}

export const mount = panel((context, redraw) => {
  const { text } = context;
  const header = (...names: Text[]) => names.map(text);
  let comparison: Comparison | undefined;
  context.every(POLL_MS, async () => {
    comparison = (await context.get<Comparison>("/api/polaris/passage")) ?? comparison;
    redraw();
  });

  function plots(passage: Comparison) {
    const marks = withGaps(passage);
    const x = marks.map(({ time }) => Date.parse(time) / 1000);
    const rio = chart(
      {
        x,
        time: true,
        yLabel: "RIO",
        yRange: [-15, 30],
        series: [{ label: text(words("Lowest RIO", "最低 RIO")), values: marks.map((mark) => mark.rio), ink: "teal" }],
        limits: [
          { value: 0, label: "RIO 0", ink: "neutral" },
          { value: -10, label: "RIO −10", ink: "caution" },
        ],
      },
      CHART_PX,
    );
    const index = chart(
      {
        x,
        time: true,
        yLabel: text(words("Index", "指数")),
        yRange: [0, 1.1],
        series: [{ label: text(PEAK), values: marks.map((mark) => mark.peak_index) }],
        limits: levelLimits(context),
      },
      CHART_PX,
    );
    return card(
      text(words("POLARIS and the measured index over the passage", "本航次 POLARIS 与实测指数对比")),
      html`${rio}${index}`,
    );
  }

  function disagreements({ disagreements: all }: Comparison) {
    const rows = all
      .slice(-MOST_LISTED)
      .reverse()
      .map((each) => [
        `${dateTime(each.from).slice(5, 16)} – ${timeOfDay(each.to).slice(0, 5)} UTC`,
        each.rio,
        indexText(each.peak_index),
        text(DISAGREEMENTS[each.kind]),
      ]);
    return card(
      text(words(`Disagreements: ${all.length}`, `不一致：${all.length} 次`)),
      rows.length === 0
        ? nothing
        : table(header(words("When", "时间"), words("RIO", "RIO"), PEAK, words("Finding", "结论")), rows),
    );
  }

  function tallies(passage: Comparison) {
    return card(
      text(
        words(
          "Minutes, by POLARIS and by the level that the hull reached",
          "按 POLARIS 等级与船体实测等级统计的分钟数",
        ),
      ),
      table(
        header(
          words("POLARIS", "POLARIS"),
          words("Under 0.8", "低于 0.8"),
          words("Warning", "预警"),
          words("Alarm", "报警"),
          words("Not measured", "无测量"),
        ),
        passage.tallies.map((row) => [text(STATUSES[row.status]), row.normal, row.warning, row.alarm, row.unmeasured]),
      ),
    );
  }

  return () => {
    const state = polarisState(context);
    return html`${card(
      text(words(`At the ship, for ${context.ship.ice_class}`, `本船处（${context.ship.ice_class}）`)),
      html`<div class="row figures">
        ${readout("RIO", number(state?.rio, 0))}
        ${readout(text(words("RIO at best", "最有利的 RIO")), number(state?.rio_lenient, 0))}
        ${statusBadge(context, state)}
      </div>`,
    )}
    ${
      comparison?.marks.length
        ? html`${plots(comparison)} ${disagreements(comparison)} ${tallies(comparison)}`
        : html`<p class="muted">${text(words("The comparison starts with a passage.", "开始冰区航行后进行对比。"))}</p>`
    }`;
  };
});
