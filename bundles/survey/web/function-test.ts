/** The technician's page for the function test. */
import { badge, button, card, html, nothing, panel, type Priority, table } from "hms-ice/panel";
import { frameView } from "./parts/frame-view.ts";
import type { TestState } from "./parts/model.ts";
import { pageOf } from "./parts/page.ts";

const SILENT_S = 10;

export const mount = panel((context, redraw) => {
  const page = pageOf(context, redraw);
  const { say } = page;
  // A result stands. A test in progress that has fallen silent is no longer one.
  const test = () => {
    const state = context.fresh("function-test", Infinity) as TestState | undefined;
    return state?.phase === "finished" || context.fresh("function-test", SILENT_S) ? state : undefined;
  };
  const sounded = new Set<Priority>();
  const answer = (seen: boolean, heard: boolean) => () => context.post("/api/function-test/answer", { seen, heard });

  context.onChange(() => {
    const priority = test()?.frame?.alerts[0]?.priority;
    if (test()?.phase !== "running") sounded.clear();
    if (priority && priority !== "caution" && !sounded.has(priority)) {
      sounded.add(priority);
      context.testSound(priority);
    }
  });

  const results = ({ checks }: TestState) =>
    table(
      [say("Step", "步骤"), say("Expected", "预期"), say("Found", "实测"), ""],
      checks.map(({ step, expected, found, passed }) => [
        ...[step, expected, found].map(context.text),
        html`<span class="nowrap"
          >${passed ? badge(say("passed", "通过"), "good") : badge(say("FAILED", "未通过"), "warning")}</span
        >`,
      ]),
    );

  const stage = (state: TestState | undefined) => {
    if (state?.phase === "running") {
      return frameView(
        page,
        `${say("TEST", "测试")} · ${context.text(state.step)}`,
        context.ship.points,
        state.frame ?? undefined,
      );
    }
    if (state?.phase === "asking") {
      return card(
        say(
          "Did this display show the test's warning and alarm, and sound both?",
          "本显示器是否显示了测试的预警和报警，并发出了两种声音？",
        ),
        html`<div class="row">
          ${button(say("Seen and heard", "看到并听到"), answer(true, true), { primary: true })}
          ${button(say("No sound", "没有声音"), answer(true, false))}
          ${button(say("Not seen", "没有看到"), answer(false, false))}
        </div>`,
      );
    }
    return html`<section class="card">
      <p>
        ${say(
          "A known signal takes every point through zero, a normal load, a warning, an alarm and a failure, in about 15 s. Real monitoring goes on, and a real warning or alarm ends the test. Tell the officer on watch first: this display will sound.",
          "已知信号将在约 15 秒内使每个测点依次经历置零、正常载荷、预警、报警和失效。实际监测照常进行，出现真实预警或报警时测试即中止。本显示器将发出声音，请先告知值班驾驶员。",
        )}
      </p>
      <div class="row">
        ${button(say("Start the test", "开始测试"), () => context.post("/api/function-test/start"), { primary: true })}
        ${state?.verdict ? html`<b role="status">${say("Last test: ", "上次测试：")}${context.text(state.verdict)}</b>` : nothing}
      </div>
    </section>`;
  };

  return () => {
    const state = test();
    return html`${stage(state)}${state?.checks.length ? card(say("Steps", "各步骤"), results(state)) : nothing}`;
  };
});
