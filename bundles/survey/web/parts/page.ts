/** What the record's pages share. */
import { badge, html, indexText, levelOf, type PanelContext, type Text, words } from "hms-ice/panel";
import type { Span } from "./model.ts";

/** A panel's context, with short ways to speak and to draw again. */
export interface Page {
  context: PanelContext;
  redraw: () => void;
  say: PanelContext["say"];
}

export function pageOf(context: PanelContext, redraw: () => void): Page {
  return { context, redraw, say: context.say };
}

export const secondsOf = (iso: string): number => Date.parse(iso) / 1000;
export const isoOf = (seconds: number): string => new Date(Math.round(seconds * 1000)).toISOString();
/** Such as 2027-01-31 14:05:09, in UTC. */
export const stamp = (iso: string): string => `${iso.slice(0, 10)} ${iso.slice(11, 19)}`;

export function address(path: string, query: Record<string, string>, span?: Span): string {
  const times: Record<string, string> = span ? { from: isoOf(span.fromS), to: isoOf(span.toS) } : {};
  return `/api/record/${path}?${new URLSearchParams({ ...query, ...times }).toString()}`;
}

export function valueOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

export function indexBadge(index: number | null | undefined): unknown {
  return badge(indexText(index), levelOf(index));
}

/** Holds the answer to the newest request only, so that a slow answer never replaces a later one. */
export class Loader<T> {
  value?: T;
  loading = false;
  private asked = 0;

  constructor(private readonly page: Page) {}

  async load(path: string, { keep = false } = {}): Promise<T | undefined> {
    const turn = ++this.asked;
    if (!keep) this.value = undefined;
    this.loading = true;
    this.page.redraw();
    const value = await this.page.context.get<T>(path);
    if (turn !== this.asked) return undefined;
    [this.value, this.loading] = [value, false];
    this.page.redraw();
    return value;
  }

  /** What to show in place of a value that has not come. */
  get absence(): unknown {
    const { say } = this.page;
    return html`<p class="muted">
      ${this.loading ? say("Reading the record…", "正在读取记录…") : say("This could not be read.", "无法读取。")}
    </p>`;
  }
}

/** The answer, or undefined once the refusal has been shown. */
export async function fetchFile({ context }: Page, path: string): Promise<Response | undefined> {
  try {
    const response = await fetch(path, { signal: context.signal });
    if (response.ok) return response;
    context.notify(((await response.json()) as { error: Text }).error);
  } catch {
    if (!context.signal.aborted) context.notify(words("The system did not answer.", "系统未响应。"));
  }
  return undefined;
}

export async function save(page: Page, path: string, fileName?: string): Promise<void> {
  const response = await fetchFile(page, path);
  if (!response) return;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = fileName ?? decodeURIComponent(response.headers.get("Content-Disposition")?.split("''")[1] ?? "");
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** With the decimal mark of this browser's locale, which is the one its spreadsheet expects. */
export function saveCsv(page: Page, table: string, query: Record<string, string>, span?: Span): Promise<void> {
  const decimal = (1.5).toLocaleString().includes(",") ? "comma" : "point";
  return save(page, address(`export/${table}`, { ...query, decimal, lang: page.context.language }, span));
}
