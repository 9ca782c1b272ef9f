/** The History page: passages, trends, alerts, replay and re-analysis. */
import { button, choice, html, indexText, panel, select } from "hms-ice/panel";
import { alertsView } from "./parts/alerts-view.ts";
import { analysisView } from "./parts/analysis-view.ts";
import type { PassageDetail, PassageRow } from "./parts/model.ts";
import { address, Loader, pageOf, stamp } from "./parts/page.ts";
import { replayView, TICK_MS } from "./parts/replay-view.ts";
import { trendView } from "./parts/trend-view.ts";

type Tab = "trend" | "alerts" | "replay" | "analysis";

export const mount = panel((context, redraw) => {
  const page = pageOf(context, redraw);
  const { say } = page;
  const passages = new Loader<{ passages: PassageRow[] }>(page);
  const detail = new Loader<PassageDetail>(page);
  let chosen = "";
  let tab: Tab = "trend";
  let tabs: Record<Tab, { view: () => unknown; tick?: () => Promise<void> }> | undefined;

  const open = async (startedAt: string) => {
    [chosen, tabs] = [startedAt, undefined];
    const loaded = await detail.load(address(`passages/${startedAt}`, {}));
    if (!loaded) return;
    tabs = {
      trend: { view: trendView(page, loaded) },
      alerts: { view: alertsView(page, loaded) },
      replay: replayView(page, loaded),
      analysis: analysisView(page, loaded),
    };
    redraw();
  };
  const refresh = async () => {
    const last = (await passages.load(address("passages", {}), { keep: true }))?.passages.at(-1);
    if (last) await open(chosen || last.passage.started_at);
  };
  const name = ({ passage, peak_index }: PassageRow) =>
    `${passage.number} · ${stamp(passage.started_at).slice(0, 16)} · ${say("peak", "峰值")} ${indexText(peak_index)}`;
  const show = (next: Tab) => {
    tab = next;
    redraw();
  };

  void refresh();
  context.every(TICK_MS, () => tabs?.[tab].tick?.());
  return () => {
    const rows = passages.value?.passages;
    if (!rows) return passages.absence;
    if (rows.length === 0)
      return html`<p class="muted">${say("No passage has been recorded yet.", "尚无冰区航行记录。")}</p>`;
    return html`<div class="row wrap">
        ${select(say("Passage", "航次"), rows.map((row) => [row.passage.started_at, name(row)] as const).reverse(), chosen, open)}
        ${choice<Tab>(
          [
            ["trend", say("Trend", "趋势")],
            ["alerts", say("Alerts", "警报")],
            ["replay", say("Replay", "回放")],
            ["analysis", say("Analyse again", "重新分析")],
          ],
          tab,
          show,
        )}
        <span class="grow"></span>
        ${button(say("Refresh", "刷新"), refresh)}
      </div>
      ${tabs ? tabs[tab].view() : detail.absence}`;
  };
});
