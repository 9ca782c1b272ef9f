/** Small templates in the bridge view's style. The elements and classes they use are the view's own. */
import { html, nothing, type TemplateResult } from "lit/html.js";
import type { Chart } from "./chart.ts";
import type { Priority } from "./model.ts";

export type Tone = Priority | "normal" | "good" | "unknown";

export interface ButtonOptions {
  /** The one action that a screen or dialog is for. */
  primary?: boolean;
  disabled?: boolean;
}

export function button(label: string, action: () => unknown, options: ButtonOptions = {}): TemplateResult {
  const { primary = false, disabled = false } = options;
  return html`<obc-button
    variant=${primary ? "raised" : "normal"}
    .disabled=${disabled}
    @click=${() => disabled || action()}
    >${label}</obc-button
  >`;
}

/** A button that asks for a file. `accept` lists name endings, such as ".csv,.txt". */
export function fileButton(label: string, accept: string, chosen: (file: File) => unknown): TemplateResult {
  const take = (event: Event) => {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    input.value = "";
    if (file) chosen(file);
  };
  return html`<label class="file-button">${label}<input type="file" accept=${accept} @change=${take} /></label>`;
}

/** One of a few values, all in view. */
export function choice<Value extends string>(
  options: readonly (readonly [value: Value, label: string])[],
  selected: Value,
  choose: (value: Value) => unknown,
): TemplateResult {
  return html`<div class="choice" role="group">
    ${options.map(
      ([value, label]) =>
        html`<button type="button" aria-pressed=${value === selected} @click=${() => choose(value)}>${label}</button>`,
    )}
  </div>`;
}

/** One of many values, in a list that drops down. The label is for a screen reader. */
export function select(
  label: string,
  options: readonly (readonly [value: string, label: string])[],
  selected: string,
  choose: (value: string) => unknown,
): TemplateResult {
  return html`<select
    aria-label=${label}
    @change=${(event: Event) => choose((event.target as HTMLSelectElement).value)}
  >
    ${options.map(([value, name]) => html`<option value=${value} .selected=${value === selected}>${name}</option>`)}
  </select>`;
}

/** A state in words; the tone only adds to them. */
export function badge(label: string, tone: Tone = "normal"): TemplateResult {
  return html`<span class="badge ${tone}">${label}</span>`;
}

/** A large figure under its label. */
export function readout(label: string, value: string, unit = ""): TemplateResult {
  return html`<div class="readout">
    <span class="muted">${label}</span><span><b>${value}</b> ${unit}</span>
  </div>`;
}

export function card(title: string, content: unknown, actions: unknown = nothing): TemplateResult {
  return html`<section class="card">
    <header>
      <h2>${title}</h2>
      ${actions}
    </header>
    ${content}
  </section>`;
}

export function table(header: readonly string[], rows: readonly (readonly unknown[])[]): TemplateResult {
  return html`<table>
    <thead>
      <tr>
        ${header.map((name) => html`<th>${name}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (cells) =>
          html`<tr>
            ${cells.map((cell) => html`<td>${cell}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

/** Names and their values, in two columns. */
export function facts(rows: readonly (readonly [name: string, value: unknown])[]): TemplateResult {
  return html`<dl class="facts">
    ${rows.map(
      ([name, value]) =>
        html`<dt>${name}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`;
}

/** Without a height it takes what is left of its card. */
export function chart(content: Chart, heightPx?: number): TemplateResult {
  const size = heightPx === undefined ? nothing : `flex: none; height: ${heightPx}px`;
  return html`<hms-chart .chart=${content} style=${size}></hms-chart>`;
}

/** A required input of a `form`. */
export function field(label: string, name: string, type = "text", autocomplete = "off"): TemplateResult {
  return html`<label class="field"
    >${label}<input name=${name} type=${type} autocomplete=${autocomplete} autocapitalize="none" required
  /></label>`;
}

/** Hands its inputs' values to `submit` by name, and is cleared if that resolves to true. */
export function form(
  fields: unknown,
  action: string,
  submit: (values: Record<string, string>) => Promise<boolean>,
): TemplateResult {
  const send = async (event: SubmitEvent) => {
    event.preventDefault();
    const element = event.target as HTMLFormElement;
    const sender = element.querySelector<HTMLButtonElement>(".submit");
    const entries = [...new FormData(element)].filter(
      (entry): entry is [string, string] => typeof entry[1] === "string",
    );
    sender?.toggleAttribute("disabled", true);
    try {
      if (await submit(Object.fromEntries(entries))) element.reset();
    } finally {
      sender?.toggleAttribute("disabled", false);
    }
  };
  return html`<form class="column" @submit=${send}>${fields}<button class="submit">${action}</button></form>`;
}
