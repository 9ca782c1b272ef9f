import { html, type TemplateResult } from "lit/html.js";
import { keyed } from "lit/directives/keyed.js";
import type { Mount } from "../kit/context.ts";
import { sharedStyles } from "../style/shared.ts";
import type { App } from "./app.ts";
import { panelContext } from "./panel-context.ts";

const RETRY_MS = 5_000;

/** A plug-in's script by its address, or a part of the view itself. A change of `key` mounts it afresh. */
export function mounted(app: App, source: string | Mount, key: unknown = source): TemplateResult {
  return html`${keyed(key, html`<hms-panel .app=${app} .source=${source}></hms-panel>`)}`;
}

/** Mounts a panel while it is on the page. One that throws is replaced by a notice, so that it shows nothing old. */
export class PanelElement extends HTMLElement {
  declare app: App;
  declare source: string | Mount;
  private life = new AbortController();
  private tries = 0;

  connectedCallback(): void {
    void this.load();
  }

  disconnectedCallback(): void {
    this.life.abort();
  }

  private async load(): Promise<void> {
    const { signal } = (this.life = new AbortController());
    const failed = (error: unknown) => {
      if (!signal.aborted) this.fail(error);
    };
    try {
      const mount = await this.script();
      if (signal.aborted) return;
      const unmount = mount(this.newContainer(), panelContext(this.app, signal, failed));
      signal.addEventListener("abort", () => unmount());
    } catch (error) {
      failed(error);
    }
  }

  private async script(): Promise<Mount> {
    if (typeof this.source !== "string") return this.source;
    // A browser remembers a failed import by its address.
    const address = this.tries === 0 ? this.source : `${this.source}?try=${this.tries}`;
    return ((await import(address)) as { mount: Mount }).mount;
  }

  private fail(error: unknown): void {
    reportError(error);
    this.life.abort();
    this.newContainer().append(this.app.say("This panel has failed. Trying again…", "此面板发生故障，正在重试…"));
    setTimeout(() => {
      if (this.isConnected && this.life.signal.aborted) void this.load();
    }, RETRY_MS * ++this.tries);
  }

  /** A plug-in gets a shadow root, so that its styles cannot reach the alerts. */
  private newContainer(): HTMLElement {
    const container = document.createElement("div");
    container.className = `panel ${this.closest(".strip") ? "row" : "column"}`;
    if (typeof this.source === "string") {
      const root = this.shadowRoot ?? this.attachShadow({ mode: "open" });
      root.adoptedStyleSheets = [sharedStyles];
      root.replaceChildren(container);
    } else {
      this.replaceChildren(container);
    }
    return container;
  }
}
