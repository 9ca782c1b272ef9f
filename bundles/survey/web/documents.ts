/** The reports, and the operating manual to read beside the alerts. */
import { button, card, choice, html, type Language, panel, select, table } from "hms-ice/panel";
import type { PassageRow } from "./parts/model.ts";
import { address, fetchFile, Loader, pageOf, save, stamp, valueOf } from "./parts/page.ts";

export const mount = panel((context, redraw) => {
  const page = pageOf(context, redraw);
  const { say } = page;
  const passages = new Loader<{ passages: PassageRow[] }>(page);
  const manuals = new Map<Language, Element[]>();
  const state: { language?: Language; passage: string; since: string } = { passage: "last", since: "" };
  const set = (changed: Partial<typeof state>) => {
    Object.assign(state, changed);
    redraw();
  };

  /** The manual is the product's own text, and is parsed without running anything. */
  const loadManual = async (language: Language) => {
    manuals.set(language, []);
    const text = await (await fetchFile(page, address("report/manual", { lang: language })))?.text();
    const parts = new DOMParser().parseFromString(text ?? "", "text/html").body.children;
    manuals.set(
      language,
      [...parts].filter(({ tagName }) => tagName !== "H1"),
    );
    redraw();
  };

  const row = (kind: string, title: string, option: unknown = "", disabled = false) => {
    const lang = state.language ?? context.language;
    const path = address(`report/${kind}`, { lang, passage: state.passage, since: state.since });
    return [
      title,
      option,
      html`<div class="row end">
        ${button(say("Open to print", "打开并打印"), () => window.open(path, "_blank"), { disabled })}
        ${button(say("Save", "保存"), () => save(page, path, `hms-ice-${kind}-${lang}.html`), { disabled })}
      </div>`,
    ];
  };

  void passages.load(address("passages", {}));
  return () => {
    if (!manuals.has(context.language)) void loadManual(context.language);
    const stored = (passages.value?.passages ?? []).map(
      ({ passage }) => [passage.started_at, `${passage.number} · ${stamp(passage.started_at).slice(0, 16)}`] as const,
    );
    return html`<style>
        thead:not(.manual thead) {
          display: none;
        }
        .manual h2 {
          margin-top: 0.8rem;
          font-size: 1.15rem;
          color: inherit;
        }
        .manual {
          max-width: 60rem;
          line-height: 1.45;
        }
        .manual td {
          vertical-align: top;
        }
      </style>
      ${card(
        say("Documents", "文件"),
        html`${table(
            [],
            [
              row(
                "passage",
                say("Passage report", "航行报告"),
                select(say("Passage", "航次"), stored.reverse(), state.passage, (passage) => set({ passage })),
                stored.length === 0,
              ),
              row(
                "survey",
                say("Survey report", "检验报告"),
                html`<label class="row muted"
                  >${say("since", "起始日期")}<input
                    type="date"
                    @change=${(event: Event) => set({ since: valueOf(event) })}
                /></label>`,
              ),
              row("arrangement", say("Sensor arrangement", "传感器布置图")),
              row("manual", say("Operating manual", "使用手册")),
            ],
          )}
          <p class="small muted">
            ${say("Open to print shows a white page in a new window, without the alerts.", "“打开并打印”将在新窗口中显示白色页面，其中不显示警报。")}
          </p>`,
        choice<Language>(
          [
            ["en", "English"],
            ["zh", "中文"],
          ],
          state.language ?? context.language,
          (language) => set({ language }),
        ),
      )}
      ${card(say("Operating manual", "使用手册"), html`<div class="manual column">${manuals.get(context.language)}</div>`)}`;
  };
});
