/** The Logs page: entries, calibration dates, verification, and the technician's form. */
import { badge, button, card, html, nothing, panel, select, table, type Text, type Tone, words } from "hms-ice/panel";
import { BOOKS, type Book, type Draft, entryForm } from "./parts/entry-form.ts";
import { Loader, pageOf, saveCsv, stamp } from "./parts/page.ts";

interface Row {
  number: number;
  note: {
    time: string;
    book: Book;
    who: string;
    subject: string;
    text: Text;
    refers_to: number | null;
    due: string | null;
    occasional_survey: boolean;
  };
}

interface View {
  entries: Row[];
  more: boolean;
  awaiting_survey: number[];
  calibration: { subject: string; last: string | null; due: string | null; state: keyof typeof DUE }[];
  subjects: string[];
}

interface Verification {
  intact: boolean;
  entries: number;
  problems: Text[];
}

const DUE = {
  overdue: [words("overdue", "已逾期"), "caution"],
  "due-soon": [words("due soon", "即将到期"), "caution"],
  "none-logged": [words("none logged", "无记录"), "unknown"],
  "in-date": [words("in date", "有效"), "normal"],
} satisfies Record<string, [Text, Tone]>;

const REFRESH_MS = 10_000;

export const mount = panel((context, redraw) => {
  const page = pageOf(context, redraw);
  const { say, text } = context;
  const view = new Loader<View>(page);
  const verification = new Loader<Verification>(page);
  const state: { book: string; before: string; dates: boolean; draft?: Draft } = { book: "", before: "", dates: false };
  const load = () => view.load(`/api/log?book=${state.book}&before=${state.before}`, { keep: true });
  const set = (changed: Partial<typeof state>) => {
    Object.assign(state, changed);
    return load();
  };
  const mayWrite = () => context.role !== "bridge";

  const entry = ({ number, note }: Row) => [
    number,
    html`<span class="small nowrap">${stamp(note.time).slice(0, 16)}</span><br /><span class="small muted"
        >${note.who === "system" ? say("system", "系统") : note.who}</span
      >`,
    html`<span class="nowrap">${text(BOOKS[note.book])}</span>`,
    html`<div>
        <span style="overflow-wrap: anywhere; white-space: pre-line"
          >${note.subject ? html`<b>${note.subject}</b> · ` : nothing}${text(note.text)}</span
        >
      </div>
      ${note.refers_to === null ? nothing : badge(say(`on entry ${note.refers_to}`, `关于第 ${note.refers_to} 条`))}
      ${note.due ? badge(say("next due ", "下次到期 ") + note.due) : nothing}
      ${note.occasional_survey ? badge(say("calls for an occasional survey", "需申请临时检验"), "caution") : nothing}`,
    mayWrite() && note.book === "fault" && note.refers_to === null
      ? button(say("Cause", "填写原因"), () =>
          set({ draft: { book: "fault", subject: note.subject, refersTo: number } }),
        )
      : nothing,
  ];

  const verdict = ({ intact, entries, problems }: Verification) =>
    html`<p role="status">
      ${intact ? badge(say(`Intact: ${entries} entries`, `完整：共 ${entries} 条`), "good") : badge(say("NOT INTACT", "不完整"), "warning")}
      ${problems.slice(0, 10).map(text).join(" ")}
    </p>`;

  const dates = ({ calibration }: View) =>
    card(
      say("Calibration dates", "校准日期"),
      table(
        [say("Instrument or channel", "仪器或通道"), say("Last", "上次"), say("Next due", "下次到期"), ""],
        calibration.map(({ subject, last, due, state }) => [
          subject,
          last?.slice(0, 10) ?? "—",
          due ?? "—",
          badge(text(DUE[state][0]), DUE[state][1]),
        ]),
      ),
    );

  const entries = (shown: View) =>
    html` ${table([say("No.", "序号"), say("Time (UTC)", "时间（UTC）"), say("Log", "类别"), say("Entry", "内容"), ""], shown.entries.map(entry))}
      <div class="row">
        ${state.before ? button(say("Newest", "最新"), () => set({ before: "" })) : nothing}
        ${shown.more ? button(say("Older", "更早"), () => set({ before: String(shown.entries.at(-1)?.number) })) : nothing}
      </div>`;

  context.every(REFRESH_MS, () => context.stale || load());
  return () => {
    const shown = view.value;
    if (state.draft) return entryForm(page, state.draft, shown?.subjects ?? [], () => set({ draft: undefined }));
    if (!shown) return view.absence;
    const awaiting = shown.awaiting_survey.length;
    return html`<div class="row wrap">
        ${select(say("Log", "类别"), [["", say("All logs", "全部类别")], ...Object.entries(BOOKS).map(([book, name]) => [book, text(name)] as const)], state.book, (book) => set({ book, before: "" }))}
        ${button(say("Calibration dates", "校准日期"), () => set({ dates: !state.dates }))}
        ${button(say("Verify", "校验"), () => verification.load("/api/log/verify"))}
        ${button(say("Save as CSV", "导出 CSV"), () => saveCsv(page, "log", {}))}
        <span class="grow"></span>
        ${mayWrite() ? button(say("New entry", "新增条目"), () => set({ draft: { book: "maintenance", subject: "" } }), { primary: true }) : nothing}
      </div>
      ${verification.value ? verdict(verification.value) : nothing}
      ${awaiting ? html`<p class="muted inset">${say(`Entries since the last survey that call for an occasional survey (1.6.3): ${awaiting}.`, `自上次检验以来，需申请临时检验（1.6.3）的条目：${awaiting} 条。`)}</p>` : nothing}
      ${state.dates ? dates(shown) : nothing}
      <section class="card">${entries(shown)}</section>`;
  };
});
