/** The two clocks may differ in rate by this much. */
const DRIFT = 0.001;

/** One event of /api/events. Its times are by the server's monotonic clock. */
export interface News {
  now_ms: number;
  states: Record<string, { at_ms: number; message: unknown }>;
}

/**
 * The bus's states, and how old each is by this browser's monotonic clock. The age counts from when the server had
 * the state, so one that is old on connecting, or was held up on the way, does not pass for new.
 */
export class StateStore {
  private readonly states = new Map<string, { bornMs: number; message: unknown }>();
  /** This clock less the server's, as the quickest event showed it. */
  private offsetMs = Infinity;
  private lastEventMs = 0;

  /** For a new connection, whose server may have a new clock. */
  clear(): void {
    this.states.clear();
    this.offsetMs = Infinity;
  }

  take(news: News, nowMs: number): void {
    this.offsetMs = Math.min(this.offsetMs + DRIFT * (nowMs - this.lastEventMs), nowMs - news.now_ms);
    this.lastEventMs = nowMs;
    for (const [name, { at_ms, message }] of Object.entries(news.states)) {
      if (message === null) this.states.delete(name);
      else this.states.set(name, { bornMs: at_ms + this.offsetMs, message });
    }
  }

  get(name: string): unknown {
    return this.states.get(name)?.message;
  }

  under(name: string): unknown[] {
    return [...this.states.keys()]
      .filter((each) => each.startsWith(`${name}/`) && !each.includes("/", name.length + 1))
      .sort()
      .map((each) => this.get(each));
  }

  ageS(name: string, nowMs = performance.now()): number {
    return (nowMs - (this.states.get(name)?.bornMs ?? -Infinity)) / 1000;
  }
}
