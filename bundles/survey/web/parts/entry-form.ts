import { button, card, form, html, nothing, select, words } from "hms-ice/panel";
import { type Page } from "./page.ts";

export const BOOKS = {
  maintenance: words("Maintenance", "维护"),
  calibration: words("Calibration", "校准"),
  fault: words("Fault", "故障"),
  repair: words("Repair", "修理"),
  spares: words("Spares", "备件"),
  change: words("Change", "变更"),
  test: words("Function test", "功能测试"),
  survey: words("Survey", "检验"),
};

export type Book = keyof typeof BOOKS;

export interface Draft {
  book: Book;
  subject: string;
  refersTo?: number;
}

/** A new entry of the log. Function tests enter themselves. */
export function entryForm(
  { context, say, redraw }: Page,
  draft: Draft,
  subjects: readonly string[],
  close: () => unknown,
): unknown {
  const books = Object.entries(BOOKS).filter(([book]) => book !== "test");
  const choose = (book: string) => {
    draft.book = book as Book;
    redraw();
  };
  const submit = async ({ refers_to, occasional_survey, ...typed }: Record<string, string>) => {
    const note = {
      ...typed,
      book: draft.book,
      refers_to: refers_to ? Number(refers_to) : null,
      occasional_survey: Boolean(occasional_survey),
    };
    const added = await context.post("/api/log", note);
    if (added) close();
    return added !== undefined;
  };
  const fields = html`
    <div class="row wrap bottom">
      <div class="field">
        ${say("Log", "类别")}${select(
          say("Log", "类别"),
          books.map(([book, name]) => [book, context.text(name)]),
          draft.book,
          choose,
        )}
      </div>
      <label class="field grow"
        >${say("Instrument, channel or part", "仪器、通道或部件")}<input
          name="subject"
          list="subjects"
          maxlength="200"
          value=${draft.subject}
          ?required=${draft.book === "calibration"}
      /></label>
      <datalist id="subjects">${subjects.map((subject) => html`<option value=${subject}></option>`)}</datalist>
    </div>
    <label class="field"
      >${say("What was done or found", "工作内容或发现的情况")}<textarea
        name="text"
        rows="4"
        maxlength="4000"
        required
      ></textarea>
    </label>
    <div class="row wrap">
      <label class="field">${say("Date, if not today", "日期（如非今天）")}<input name="time" type="date" /></label>
      ${draft.book === "calibration" ? html`<label class="field">${say("Next due, if not in a year", "下次到期（如非一年后）")}<input name="due" type="date" /></label>` : nothing}
      <label class="field"
        >${say("Refers to entry no.", "关联条目序号")}<input
          name="refers_to"
          type="number"
          min="1"
          value=${draft.refersTo ?? ""}
      /></label>
    </div>
    <label class="row"
      ><input
        name="occasional_survey"
        type="checkbox"
      />${say("A renewal or major change, which calls for an occasional survey", "属于换新或较大变更，需申请临时检验")}</label
    >
    <p class="small muted">
      ${say("An entry cannot be changed or removed. Correct it with another that refers to it.", "条目不能修改或删除。如需更正，请新增一条并关联原条目。")}
    </p>
  `;
  return card(
    say("New entry", "新增条目"),
    form(fields, say("Add to the log", "写入日志"), submit),
    button(say("Cancel", "取消"), close),
  );
}
