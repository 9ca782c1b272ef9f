import type { Role, Ship, States } from "../kit/model.ts";
import type { Text } from "../kit/text.ts";
import { get } from "./http.ts";
import { type News, StateStore } from "./states.ts";

const STALE_AFTER_S = 2;
const RETRY_MS = 1_000;
/** The server sends something twice a second, so this long a silence is a dead connection that has not said so. */
const DEAD_AFTER_MS = 5_000;

export interface Caller {
  who: string;
  role: Role;
  via: "login" | "display" | "visitor";
}

interface Session {
  caller: Caller | null;
  simulated: boolean;
}

export interface OfferedPanel {
  id: string;
  slot: "strip" | "card" | "page";
  group: "watch" | "notations" | "record" | "service";
  title: Text;
  url: string;
}

/** Keeps the view connected to the system, for ever. What it last knew stays readable, and is marked stale. */
export class Connection {
  readonly states = new StateStore();
  session?: Session;
  ship?: Ship;
  panels: OfferedPanel[] = [];
  private lastEventMs = -Infinity;
  private endStream?: () => void;
  private attempt = 0;

  constructor(private readonly changed: () => void) {}

  get stale(): boolean {
    return this.states.ageS("hull") > STALE_AFTER_S;
  }

  /** Whether the server is heard from, whatever its monitoring does. */
  get connected(): boolean {
    return performance.now() - this.lastEventMs <= STALE_AFTER_S * 1000;
  }

  state<Name extends keyof States>(name: Name): States[Name] | undefined {
    return this.states.get(name) as States[Name] | undefined;
  }

  /** Also to be called after signing in or out. It takes over from any earlier call. */
  async connect(): Promise<void> {
    const attempt = ++this.attempt;
    const current = () => attempt === this.attempt;
    this.endStream?.();
    while (current()) {
      const session = await get<Session>("/api/session");
      const ship = session.ok && session.value.caller ? await get<Ship>("/api/ship") : undefined;
      if (!current()) return;
      if (session.ok) this.session = session.value;
      if (ship?.ok) this.ship = ship.value;
      this.changed();
      if (ship?.ok) await this.listen();
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }

  private listen(): Promise<void> {
    return new Promise((resolve) => {
      const source = new EventSource("/api/events");
      let first = true;
      const end = () => {
        source.close();
        clearTimeout(watchdog);
        resolve();
      };
      let watchdog = setTimeout(end, DEAD_AFTER_MS);
      this.endStream = end;
      source.onerror = end;
      source.onmessage = ({ data }: MessageEvent<string>) => {
        clearTimeout(watchdog);
        watchdog = setTimeout(end, DEAD_AFTER_MS);
        const event = JSON.parse(data) as News & { panels: OfferedPanel[] | null };
        if (first) this.states.clear();
        first = false;
        this.lastEventMs = performance.now();
        this.states.take(event, this.lastEventMs);
        this.panels = event.panels ?? this.panels;
        this.changed();
      };
    });
  }
}
