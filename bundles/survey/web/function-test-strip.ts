/** Says on every main screen that a test is running, and what it shows. */
import { badge, html, indexText, panel, words } from "hms-ice/panel";
import type { TestState } from "./parts/model.ts";

export const mount = panel((context) => () => {
  const state = context.stale ? undefined : (context.state("function-test") as TestState | undefined);
  const indexes = Object.values(state?.frame?.index ?? {}).flatMap((index) => index ?? []);
  const step = state?.frame ? ` · ${context.text(state.step)} ${indexText(Math.max(...indexes))}` : "";
  return html`${badge(context.text(words("TEST", "测试")) + step, "caution")}
  ${context.text(words("Nothing else on this screen is part of it.", "本屏幕上的其他内容均与测试无关。"))}`;
});
