import type { Alert } from "../kit/model.ts";

/** After IMO MSC.302(87): three tones every 7 to 10 s for an alarm, two within every 5 min for a warning. */
const SIGNALS = {
  alarm: { tones: 3, repeatMs: 8_000, hertz: 880 },
  warning: { tones: 2, repeatMs: 60_000, hertz: 660 },
};
const TONE_S = 0.2;
const TONE_PERIOD_S = 0.35;

export type Signal = keyof typeof SIGNALS;

/** Something to be heard. A new `id` sounds at once; it sounds again only while `repeats`. */
export interface Call {
  id: string;
  signal: Signal;
  repeats: boolean;
}

/** An alert that was over before this display heard of it still sounds once. */
export function callsOf(alerts: readonly Alert[]): Call[] {
  return alerts.flatMap(({ id, announcement, priority, state }) =>
    priority !== "caution" && (state === "active" || state === "rectified")
      ? [{ id: `${id} ${announcement}`, signal: priority, repeats: state === "active" }]
      : [],
  );
}

/** Decides when which signal is due. */
export class SoundSchedule {
  private heard = new Set<string>();
  private lastMs = -Infinity;

  due(calls: readonly Call[], nowMs: number): Signal | undefined {
    const pressing = calls.filter((call) => call.repeats || !this.heard.has(call.id));
    const signal = pressing.some((call) => call.signal === "alarm") ? "alarm" : pressing[0]?.signal;
    const isNew = pressing.some((call) => call.signal === signal && !this.heard.has(call.id));
    this.heard = new Set(calls.map((call) => call.id));
    if (!signal || (!isNew && nowMs - this.lastMs < SIGNALS[signal].repeatMs)) return undefined;
    this.lastMs = nowMs;
    return signal;
  }
}

export class Speaker {
  private readonly audio = new AudioContext();
  private readonly schedule = new SoundSchedule();
  private sounding: OscillatorNode[] = [];

  constructor(changed: () => void) {
    this.audio.onstatechange = changed;
    // Browsers allow sound only once someone has touched the page.
    for (const gesture of ["click", "keyup"]) addEventListener(gesture, () => void this.audio.resume(), true);
  }

  get blocked(): boolean {
    return this.audio.state !== "running";
  }

  follow(calls: readonly Call[]): void {
    const signal = this.blocked ? undefined : this.schedule.due(calls, performance.now());
    if (signal) this.play(signal);
  }

  play(signal: Signal): void {
    const { tones, hertz } = SIGNALS[signal];
    // Two signals at once could not be counted.
    for (const tone of this.sounding) tone.stop();
    this.sounding = Array.from({ length: tones }, (_, nth) => {
      const startS = this.audio.currentTime + 0.05 + nth * TONE_PERIOD_S;
      const tone = new OscillatorNode(this.audio, { type: "triangle", frequency: hertz });
      const volume = new GainNode(this.audio, { gain: 0 });
      volume.gain.setTargetAtTime(0.6, startS, 0.005).setTargetAtTime(0, startS + TONE_S, 0.005);
      tone.connect(volume).connect(this.audio.destination);
      tone.start(startS);
      tone.stop(startS + TONE_PERIOD_S);
      return tone;
    });
  }
}
