/** What a panel imports as "hms-ice/panel". docs/plugins-display.md describes it. */
export { html, nothing, svg, type TemplateResult } from "lit/html.js";
export * from "./chart.ts";
export type * from "./context.ts";
export type * from "./model.ts";
export * from "./forecast.ts";
export * from "./format.ts";
export * from "./operation.ts";
export * from "./panel.ts";
export * from "./text.ts";
export * from "./widgets.ts";
