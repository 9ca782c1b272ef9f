const LEAST_PERIOD_MS = 100;

/** Tells listeners that something has changed. A burst of changes makes one notice. */
export class Changes {
  private readonly listeners = new Set<() => void>();
  private pending = false;
  private lastMs = -Infinity;

  listen(listener: () => void, until?: AbortSignal): void {
    if (until?.aborted) return;
    this.listeners.add(listener);
    until?.addEventListener("abort", () => this.listeners.delete(listener));
  }

  readonly announce = (): void => {
    if (this.pending) return;
    this.pending = true;
    setTimeout(this.notify, Math.max(0, this.lastMs + LEAST_PERIOD_MS - performance.now()));
  };

  private readonly notify = (): void => {
    this.pending = false;
    this.lastMs = performance.now();
    for (const listener of this.listeners) {
      try {
        listener();
      } catch (error) {
        reportError(error);
      }
    }
  };
}
