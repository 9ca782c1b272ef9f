import { badge, button, card, fileButton, html, nothing, number, type PanelContext, table, words } from "hms-ice/panel";
import { GLACIAL, OUTDATED, type Plan, statusBadge } from "./model.ts";

const ROUTE = "/api/polaris/route";
const OPTIONS = [
  ["escort", words("With icebreaker escort", "有破冰船护航")],
  ["decayed", words("Decay confirmed", "已确认冰融蚀")],
] as const;

/** The planned route and its legs. Escort and decay are what-ifs of this table alone. */
export class Planner {
  plan: Plan | undefined;
  private readonly options = { escort: false, decayed: false };

  constructor(
    private readonly context: PanelContext,
    private readonly changed: (loaded: boolean) => void,
  ) {}

  async refresh(): Promise<void> {
    this.plan = await this.context.get<Plan>(ROUTE + this.query());
    this.changed(false);
  }

  render() {
    const { context, plan, options } = this;
    const { text } = context;
    const toggle = (name: keyof typeof options) => () => {
      options[name] = !options[name];
      return this.refresh();
    };
    const name = (waypoint: number) => `${waypoint} ${plan?.positions[waypoint - 1]?.name ?? ""}`;
    const rows = (plan?.legs ?? []).map((leg) => [
      `${name(leg.to - 1)} → ${name(leg.to)}`,
      number(leg.length_nm, 1),
      number(leg.rio, 0),
      html`${statusBadge(context, leg)} ${leg.glacial ? badge(text(GLACIAL), "caution") : nothing}`,
      number(leg.unrated_nm, 1),
    ]);
    const header = [
      words("Leg", "航段"),
      words("Length, NM", "长度（海里）"),
      words("Lowest RIO", "最低 RIO"),
      words("POLARIS", "POLARIS"),
      words("NM with no RIO", "无 RIO 的海里数"),
    ];
    return card(
      text(words("Planned route", "计划航线")),
      html`<div class="row">
          ${fileButton(text(words("Load CSV, GPX or RTZ", "载入 CSV、GPX 或 RTZ")), ".csv,.txt,.gpx,.rtz", (file) => this.take(context.upload<Plan>(ROUTE + this.query(), file)))}
          ${
            plan?.positions.length
              ? html`<div class="choice">
                    ${OPTIONS.map(([key, label]) => html`<button type="button" aria-pressed=${options[key]} @click=${toggle(key)}>${text(label)}</button>`)}
                  </div>
                  ${button(text(words("Remove", "移除")), () => this.take(context.post<Plan>(`${ROUTE}/remove`)))}`
              : nothing
          }
        </div>
        ${rows.length > 0 ? table(header.map(text), rows) : nothing}`,
      plan?.chart_outdated ? badge(text(OUTDATED), "caution") : nothing,
    );
  }

  private async take(answer: Promise<Plan | undefined>): Promise<void> {
    this.plan = (await answer) ?? this.plan;
    this.changed(true);
  }

  private query(): string {
    return `?escort=${this.options.escort}&decayed=${this.options.decayed}`;
  }
}
