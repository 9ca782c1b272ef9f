import type { Role, Ship, States } from "./model.ts";
import type { Language, Text } from "./text.ts";

/** What a panel's script exports as `mount`. It fills the container, and returns what undoes that. */
export type Mount = (container: HTMLElement, context: PanelContext) => () => void;

/** The bridge view as a panel sees it. Whatever a panel starts through it ends when the panel leaves. */
export interface PanelContext {
  readonly language: Language;
  readonly ship: Ship;
  readonly who: string;
  readonly role: Role;
  readonly simulated: boolean;
  /** True while no fresh data arrive. Every state is then old, and must be shown as unknown. */
  readonly stale: boolean;
  /** Aborted when the panel leaves. */
  readonly signal: AbortSignal;

  /** Picks the display's language. */
  readonly text: (text: Text) => string;
  /** The same, of two strings. */
  readonly say: (en: string, zh: string) => string;
  /** Calls back after the language, the palette, staleness or any state has changed. */
  readonly onChange: (listener: () => void) => void;
  /** Runs a task at once and then repeatedly, each run waiting for the one before. */
  readonly every: (periodMs: number, task: () => unknown) => void;

  /** The newest message of a topic under hmsice/v1/state/; undefined when there is none, or it was withdrawn. */
  readonly state: {
    <Name extends keyof States>(name: Name): States[Name] | undefined;
    (name: string): unknown;
  };
  /** The newest message of every topic one level down, such as each of "instrument", in name order. */
  readonly states: (name: string) => unknown[];
  /** Seconds since this browser received a state, by its monotonic clock; Infinity if it has none. */
  readonly ageS: (name: string) => number;
  /** A state, unless all data have stopped or it is older than this. */
  readonly fresh: (name: string, withinS: number) => unknown;

  /** These three resolve to the JSON answer. On a failure they show the reason and resolve to undefined. */
  readonly get: <T>(path: string) => Promise<T | undefined>;
  readonly post: <T>(path: string, body?: unknown) => Promise<T | undefined>;
  /** Posts a file's bytes as the body. */
  readonly upload: <T>(path: string, file: Blob) => Promise<T | undefined>;

  /** Asks before something that is hard to undo; `action` labels the button that agrees. */
  readonly confirm: (question: Text, action: Text) => Promise<boolean>;
  /** Shows a message for a few seconds. */
  readonly notify: (message: Text) => void;
  /** Plays an alert's tones once, unless a real alert is sounding. */
  readonly testSound: (signal: "warning" | "alarm") => void;
  /** Opens a point's live trace and details. */
  readonly openPoint: (name: string) => void;
}
