import type { Alert } from "../kit/model.ts";
import { type Text, words } from "../kit/text.ts";
import { Changes } from "../link/changes.ts";
import { Connection } from "../link/connection.ts";
import { type Answer, post } from "../link/http.ts";
import { Preferences } from "./preferences.ts";
import { callsOf, type Signal, Speaker } from "./sound.ts";

/** Staleness and repeated tones come with time alone, when nothing arrives. */
const TICK_MS = 250;
const MESSAGE_MS = 5_000;
const ERROR_MS = 20_000;

/** What fills the place beside the alerts. `among` are the points listed beside the one shown; all, if absent. */
export type Screen =
  { kind: "main" } | { kind: "points"; among?: readonly string[]; first?: string } | { kind: "page"; id: string };

export type Popup =
  | { kind: "menu" | "display" | "session" }
  | { kind: "question"; question: Text; action: Text; answer: (agreed: boolean) => void };

/** The state of this display, and what its user can do. */
export class App {
  readonly changes = new Changes();
  readonly connection = new Connection(this.changes.announce);
  readonly preferences = new Preferences(this.changes.announce);
  readonly speaker = new Speaker(this.changes.announce);
  screen: Screen = { kind: "main" };
  popup?: Popup;
  message?: { text: Text; error: boolean; untilMs: number };
  chosenAlert?: string;
  chosenCard?: string;
  /** When data were last fresh, and whether their loss has been acknowledged here. */
  lastFresh?: { atMs: number; lossSeen: boolean };

  start(): void {
    this.changes.listen(() => this.follow());
    setInterval(this.changes.announce, TICK_MS);
    addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.open(undefined);
    });
    void this.connection.connect();
  }

  get alerts(): Alert[] {
    return this.connection.state("alerts")?.alerts ?? [];
  }

  readonly text = (text: Text): string => text[this.preferences.language];

  readonly say = (en: string, zh: string): string => this.text(words(en, zh));

  set(change: Partial<Pick<App, "screen" | "message" | "chosenAlert" | "chosenCard">>): void {
    Object.assign(this, change);
    this.changes.announce();
  }

  show(screen: Screen): void {
    this.open(undefined);
    this.set({ screen });
  }

  open(popup: Popup | undefined): void {
    if (this.popup?.kind === "question") this.popup.answer(false);
    this.popup = popup;
    this.changes.announce();
  }

  readonly confirm = (question: Text, action: Text): Promise<boolean> =>
    new Promise((answer) => this.open({ kind: "question", question, action, answer }));

  readonly notify = (text: Text, error = false): void =>
    this.set({ message: { text, error, untilMs: performance.now() + (error ? ERROR_MS : MESSAGE_MS) } });

  readonly testSound = (signal: Signal): void => {
    if (!this.alerts.some(({ state }) => state === "active")) this.speaker.play(signal);
    else this.notify(words("An alert is sounding; acknowledge it first.", "有警报正在鸣响，请先应答。"));
  };

  /** The value of an answer; a refusal is shown instead. */
  shown<T>(answer: Answer<T>): T | undefined {
    if (answer.ok) return answer.value;
    this.notify(answer.reason, true);
    return undefined;
  }

  readonly post = async <T>(path: string, body?: unknown): Promise<T | undefined> =>
    this.shown(await post<T>(path, body));

  private follow(): void {
    const nowMs = performance.now();
    if (this.message && nowMs > this.message.untilMs) this.message = undefined;
    const calls = callsOf(this.alerts);
    if (!this.connection.stale) {
      this.lastFresh = { atMs: nowMs - this.connection.states.ageS("hull") * 1000, lossSeen: false };
      this.speaker.follow(calls);
    } else if (this.lastFresh?.lossSeen === false) {
      // The system cannot announce its own loss, so the display does.
      this.speaker.follow([...calls, { id: "stale", signal: "warning", repeats: true }]);
    } else {
      // Alerts that can no longer be acknowledged would sound for ever.
      this.speaker.follow(this.connection.connected ? calls : []);
    }
  }
}
