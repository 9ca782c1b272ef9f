import {
  badge,
  html,
  indexText,
  levelOf,
  panel,
  type PanelContext,
  type Region,
  type Side,
  SIDES,
  table,
  type Text,
  words,
} from "hms-ice/panel";

const ROWS: readonly (readonly [Text, Region[]])[] = [
  [words("Shoulder", "肩部"), ["shoulder"]],
  [words("Aft", "尾部"), ["quarter", "stern"]],
];
const BOTH_SIDES: Side[] = ["port", "starboard"];

/** The highest index of the last minute at one place. A point that is not working is counted, never taken as zero. */
function peak(context: PanelContext, regions: Region[], side: Side) {
  const names = context.ship.points
    .filter((point) => point.side === side && regions.includes(point.region) && point.member !== "hull-girder")
    .map((point) => point.name);
  if (names.length === 0) return html`<span class="muted">${context.text(words("no point", "无监测点"))}</span>`;
  const states = (context.stale ? [] : (context.state("hull")?.points ?? [])).filter(({ point }) =>
    names.includes(point),
  );
  const peaks = states.flatMap((state) => state.recent_peak ?? []);
  const highest = peaks.length > 0 ? Math.max(...peaks) : undefined;
  const unknown = names.length - states.filter((state) => state.status === "ok").length;
  const level = levelOf(highest);
  return html`${badge(indexText(highest), unknown > 0 && level === "normal" ? "unknown" : level)}
  ${unknown > 0 ? html`<span class="small">${context.text(words(`${unknown} unknown`, `${unknown} 个未知`))}</span>` : ""}`;
}

export const mount = panel((context) => () => {
  const { text } = context;
  return html`
    ${table(
      [text(words("Peak, 1 min", "1 分钟峰值")), ...BOTH_SIDES.map((side) => text(SIDES[side]))],
      ROWS.map(([name, regions]) => [text(name), ...BOTH_SIDES.map((side) => peak(context, regions, side))]),
    )}
    <p class="muted small">
      ${text(words("A turn loads the inner shoulder and the outer stern.", "转弯时内侧肩部和外侧尾部受载最大。"))}
    </p>
  `;
});
