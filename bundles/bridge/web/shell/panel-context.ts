import type { PanelContext } from "../kit/context.ts";
import { get } from "../link/http.ts";
import type { App } from "./app.ts";

/** The context of one mounted panel. `failed` is told when the panel's own code throws while drawing. */
export function panelContext(app: App, signal: AbortSignal, failed: (error: unknown) => void): PanelContext {
  const { connection } = app;
  const { ship } = connection;
  if (!ship) throw new Error("a panel was mounted before the ship was known");
  return {
    get language() {
      return app.preferences.language;
    },
    get ship() {
      return connection.ship ?? ship;
    },
    get who() {
      return connection.session?.caller?.who ?? "";
    },
    get role() {
      return connection.session?.caller?.role ?? "bridge";
    },
    get simulated() {
      return connection.session?.simulated ?? false;
    },
    get stale() {
      return connection.stale;
    },
    signal,
    text: app.text,
    say: app.say,
    onChange(listener) {
      app.changes.listen(() => {
        try {
          listener();
        } catch (error) {
          failed(error);
        }
      }, signal);
    },
    every(periodMs, task) {
      const run = async () => {
        if (signal.aborted) return;
        try {
          await task();
        } catch (error) {
          reportError(error);
        }
        setTimeout(() => void run(), periodMs);
      };
      void run();
    },
    state: (name: string) => connection.states.get(name),
    states: (name) => connection.states.under(name),
    ageS: (name) => connection.states.ageS(name),
    fresh: (name, withinS) =>
      connection.stale || connection.states.ageS(name) > withinS ? undefined : connection.states.get(name),
    async get<T>(path: string) {
      const answer = await get<T>(path);
      // The banner already tells of a lost connection, and a panel that has left has nobody to tell.
      return !answer.ok && (answer.status === 0 || connection.stale || signal.aborted) ? undefined : app.shown(answer);
    },
    post: app.post,
    upload: app.post,
    confirm: app.confirm,
    notify: (message) => app.notify(message),
    testSound: app.testSound,
    openPoint: (name) => app.show({ kind: "points", first: name }),
  };
}
