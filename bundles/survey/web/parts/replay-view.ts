/** Plays a stored passage through the chain again, a piece at a time. */
import { button, choice, html, select } from "hms-ice/panel";
import { frameView } from "./frame-view.ts";
import type { Frame, PassageDetail } from "./model.ts";
import { address, isoOf, type Page, secondsOf, stamp, valueOf } from "./page.ts";

export const TICK_MS = 250;
const PIECE_S = 60;
const BEFORE_ALERT_S = 5;
/** A frame older than this belongs to a time before a gap. */
const FRESH_S = 0.6;

export function replayView(page: Page, detail: PassageDetail): { view: () => unknown; tick: () => Promise<void> } {
  const { context, say, redraw } = page;
  const [startS, endS] = [secondsOf(detail.passage.started_at), secondsOf(detail.passage.until)];
  const state = { atS: startS, speed: "1", playing: false };
  let piece = { fromS: 0, toS: 0, frames: [] as Frame[] };
  let frame: Frame | undefined;

  const set = (changed: Partial<typeof state>) => {
    Object.assign(state, changed);
    if (changed.atS !== undefined) frame = undefined;
    redraw();
  };

  const tick = async () => {
    const { atS } = state;
    const stepS = (Number(state.speed) * TICK_MS) / 1000;
    const backS = Math.max(stepS, FRESH_S);
    if (atS - backS < piece.fromS || atS >= piece.toS) {
      const span = { fromS: atS - backS, toS: atS + PIECE_S };
      const answer = await context.get<{ frames: Frame[] }>(
        address("replay", { passage: detail.passage.started_at }, span),
      );
      piece = { ...span, frames: answer?.frames ?? [] };
      if (!answer) state.playing = false;
      if (state.atS !== atS) return;
    }
    frame = worstOf(piece.frames.filter(({ time }) => secondsOf(time) > atS - backS && secondsOf(time) <= atS));
    if (state.playing) [state.atS, state.playing] = [Math.min(endS, atS + stepS), atS < endS];
    redraw();
  };

  const loads = detail.alerts.filter(({ kind }) => kind === "warning" || kind === "alarm");
  const view = () => html`
    <div class="row wrap">
      ${button(state.playing ? say("Pause", "暂停") : say("Play", "播放"), () => set({ playing: !state.playing }), { primary: true })}
      ${choice(
        ["1", "5", "20"].map((speed) => [speed, `${speed}×`]),
        state.speed,
        (speed) => set({ speed }),
      )}
      ${select(
        say("Go to an alert", "转到警报"),
        [
          ["", say("Go to an alert…", "转到警报…")],
          ...loads.map(({ peak_at, title }) => [peak_at, `${stamp(peak_at).slice(5)} ${context.text(title)}`] as const),
        ],
        "",
        (at) => at && set({ atS: Math.max(startS, secondsOf(at) - BEFORE_ALERT_S) }),
      )}
    </div>
    <input
      type="range"
      aria-label=${say("Time", "时间")}
      style="padding: 0; accent-color: var(--element-neutral-color)"
      min="0"
      max=${Math.ceil(endS - startS)}
      .value=${String(Math.round(state.atS - startS))}
      @input=${(event: Event) => set({ atS: startS + Number(valueOf(event)) })}
    />
    ${frameView(page, `${say("REPLAY", "回放")} ${stamp(isoOf(state.atS))} UTC`, detail.points, frame)}
    <p class="small muted inset">
      ${say(
        "The stored samples go through the chain again; the record and the live alerts are not touched. A dash is a time with no stored samples.",
        "已保存的采样数据将重新经过处理链，不影响记录和实时警报。短横线表示该时段没有采样数据。",
      )}
    </p>
  `;
  return { view, tick };
}

/** A fast replay skips frames, and must not skip their peaks. */
function worstOf(frames: readonly Frame[]): Frame | undefined {
  const last = frames.at(-1);
  if (!last) return undefined;
  const peaks = new Map<string, number>();
  for (const [point, index = 0] of frames.flatMap((each) => Object.entries(each.index))) {
    peaks.set(point, Math.max(index, peaks.get(point) ?? 0));
  }
  return { ...last, index: Object.fromEntries(peaks) };
}
