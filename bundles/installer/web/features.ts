import { badge, card, fileButton, html, nothing, panel, type Text, words } from "hms-ice/panel";
import type { Action, Feature, HeldLicence, Outcome, Overview } from "./features/model.ts";
import { featureRow } from "./features/row.ts";

const ROOT = "/api/features";
const POLL_MS = 2000;

const STYLE = html`<style>
  .feature {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 16px;
    padding: 10px 0;
    border-top: 1px solid var(--border-outline-color);
  }
  .about {
    flex: 1 1 300px;
    display: grid;
    gap: 4px;
    overflow-wrap: anywhere;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 8px;
  }
</style>`;

/** What to ask before a change that takes something away, and the word that agrees. */
function question({ kind, id }: Feature, action: Action): readonly [Text, Text] | undefined {
  if (action === "remove") {
    return [
      words(`Remove ${id}, and delete its installed versions?`, `移除 ${id} 并删除已安装的各版本？`),
      words("Remove", "移除"),
    ];
  }
  if (action !== "disable") return undefined;
  return [
    kind === "driver"
      ? words(
          `Disable ${id}? Every point that it reads will go unmonitored.`,
          `停用 ${id}？其读取的所有测点将失去监测。`,
        )
      : words(
          `Disable ${id}? Its advice and panels will leave every display.`,
          `停用 ${id}？其建议和面板将从所有显示屏上消失。`,
        ),
    words("Disable", "停用"),
  ];
}

export const mount = panel((context, redraw) => {
  const { text } = context;
  let overview: Overview | undefined;
  let busy = false;
  let changesMade = 0;

  context.every(POLL_MS, async () => {
    const before = changesMade;
    const fresh = context.stale ? undefined : await context.get<Overview>(ROOT);
    if (fresh && before === changesMade) overview = fresh;
    redraw();
  });

  async function submit(request: () => Promise<Outcome | undefined>) {
    busy = true;
    redraw();
    const outcome = await request();
    busy = false;
    changesMade++;
    if (outcome) {
      overview = outcome.overview;
      context.notify(outcome.message);
    }
    redraw();
  }

  async function change(feature: Feature, action: Action, version = "") {
    const ask = question(feature, action);
    if (ask && !(await context.confirm(...ask))) return;
    const group = feature.kind === "notation" ? "notations" : "drivers";
    await submit(() => context.post(`${ROOT}/${group}/${feature.id}/${action}?version=${encodeURIComponent(version)}`));
  }

  const upload = (label: Text, group: string, accept: string) =>
    fileButton(text(label), accept, (file) =>
      submit(() => context.upload(`${ROOT}/${group}?name=${encodeURIComponent(file.name)}`, file)),
    );

  const rows = (features: Feature[], kinds: Feature["kind"][], mayChange: boolean) =>
    html`<div>
      ${features
        .filter((feature) => kinds.includes(feature.kind))
        .map((feature) =>
          featureRow(context, feature, mayChange && feature.kind !== "base" ? { busy, change } : undefined),
        )}
    </div>`;

  function licenceLine({ file, licence, problem }: HeldLicence) {
    if (!licence)
      return html`<div>
        ${badge(text(words("Not valid", "无效")), "caution")} ${file}: ${problem && text(problem)}
      </div>`;
    const { notations, expires } = licence;
    const until = expires ? words(`until ${expires}`, `有效期至 ${expires}`) : words("no expiry", "长期有效");
    return html`<div>${notations.join(", ")} <span class="muted">· ${text(until)}</span></div>`;
  }

  return () => {
    if (!overview) return html`<p class="muted">${text(words("Loading…", "加载中…"))}</p>`;
    const { features, licences, imo, safe } = overview;
    const owner = context.role === "owner";
    const ownersJob = html`<span class="muted small">${text(words("The owner changes these", "由船东更改"))}</span>`;
    const installFile = words("Install a file…", "安装文件…");
    return [
      STYLE,
      safe
        ? html`<p>
            ${text(words("Safe mode: only the base and drivers run.", "安全模式：仅运行基础系统和驱动程序。"))}
          </p>`
        : nothing,
      card(
        text(words("Notations", "附加标志")),
        rows(features, ["notation"], owner),
        owner ? upload(installFile, "notations", ".feature") : ownersJob,
      ),
      card(
        text(words("Base, drivers and sources", "基础系统、驱动程序和数据源")),
        rows(features, ["base", "driver", "source", "tool"], true),
        upload(installFile, "drivers", ".feature"),
      ),
      card(
        text(words(`Licences of IMO ${imo}`, `IMO ${imo} 的许可证`)),
        licences.length > 0
          ? licences.map(licenceLine)
          : html`<p class="muted">
              ${text(words("None. The base and drivers need none.", "无。基础系统和驱动程序无需许可证。"))}
            </p>`,
        owner ? upload(words("Install a licence…", "安装许可证…"), "licences", ".licence") : ownersJob,
      ),
    ];
  };
});
