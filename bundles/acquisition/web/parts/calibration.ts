import {
  badge,
  button,
  card,
  choice,
  dateTime,
  html,
  nothing,
  number,
  type PanelContext,
  readout,
  table,
  words,
} from "hms-ice/panel";
import type { Calibration, Calibrations, Method, Trial } from "./model.ts";

const PATH = "/api/calibration";
const POLL_MS = 2000;
const METHODS = { shunt: words("Shunt", "分流电阻"), "known-load": words("Known load", "已知载荷") };

function errorText(stepUe: number | null, expectedUe: number): string {
  const percent = stepUe === null ? null : 100 * (stepUe / expectedUe - 1);
  return (percent !== null && percent >= 0.05 ? "+" : "") + number(percent, 1);
}

/** The guided calibration. The system holds its state, so a reload or another screen goes on from the same step. */
export class CalibrationGuide {
  private state: Calibrations = { trial: null, calibrations: [], bridges: [] };
  private chosen: string | undefined;
  private method: Method = "shunt";
  private amounts = { shunt: "", "known-load": "" };
  private busy = false;
  private actions = 0;

  constructor(
    private readonly context: PanelContext,
    private readonly redraw: () => void,
  ) {
    context.every(POLL_MS, async () => {
      const before = this.actions;
      const state = context.stale ? undefined : await context.get<Calibrations>(PATH);
      // An answer that set out before an action ended would undo that action on the screen.
      if (state && before === this.actions) this.state = state;
      redraw();
    });
  }

  get channel(): string | undefined {
    return this.state.trial?.channel ?? this.chosen;
  }

  choose(channel: string): void {
    this.chosen = channel;
    this.method = this.state.bridges.includes(channel) ? "shunt" : "known-load";
    this.redraw();
  }

  card(liveUe: number | null) {
    if (this.channel === undefined) return nothing;
    const { trial } = this.state;
    const step = trial ? ["load", "release", "decide"].indexOf(trial.step) + 2 : 1;
    const names = [this.t("Unloaded", "空载"), this.t("Loaded", "加载"), this.t("Released", "卸载")];
    return card(
      this.t(
        `Calibrate ${this.channel}: step ${String(step)} of 4`,
        `校准 ${this.channel}：第 ${String(step)} 步，共 4 步`,
      ),
      html`<div class="row figures">
          ${readout(this.t("Now", "当前"), number(liveUe, 1), "µε")}
          ${trial?.readings_ue.map((ue, i) => readout(names[i] ?? "", number(ue, 1), "µε"))}
        </div>
        ${
          this.context.state("passage")?.running
            ? html`<p>
                ${badge(this.t("Passage running", "冰区航行中"), "caution")}
                ${this.t("Stop the ice passage first: calibrating would disturb its zero.", "请先结束冰区航行：校准会影响其零点。")}
              </p>`
            : trial
              ? this.underWay(trial)
              : this.plan(this.channel)
        }`,
      button(this.t("Cancel", "取消"), () => this.cancel(), { disabled: this.busy }),
    );
  }

  history() {
    if (this.state.calibrations.length === 0) return nothing;
    const rows = this.state.calibrations.map((each) => [
      each.channel,
      html`${dateTime(each.time)}
        <div class="muted small">${each.who}</div>`,
      this.context.text(METHODS[each.method]),
      `${errorText(each.before_ue, each.expected_ue)} %`,
      `${errorText(each.after_ue, each.expected_ue)} %`,
      number(each.after.gain, 4),
      button(this.t("Remove", "删除"), () => this.remove(each)),
    ]);
    const header = [
      this.t("Channel", "通道"),
      this.t("When", "时间"),
      this.t("Method", "方法"),
      this.t("Error before", "校准前误差"),
      this.t("Error after", "校准后误差"),
      this.t("Gain", "增益"),
      "",
    ];
    return card(this.t("Last calibrations", "最近的校准"), table(header, rows));
  }

  private plan(channel: string) {
    const methods: Method[] = this.state.bridges.includes(channel) ? ["shunt", "known-load"] : ["known-load"];
    const label =
      this.method === "shunt"
        ? this.t("Shunt resistor (Ω)", "分流电阻（Ω）")
        : this.t("Strain of the load (µε, tension positive)", "载荷产生的应变（µε，受拉为正）");
    const type = (event: Event) => {
      this.amounts[this.method] = (event.target as HTMLInputElement).value;
      this.redraw();
    };
    const amount = Number(this.amounts[this.method]);
    const body = { channel, method: this.method, [this.method === "shunt" ? "shunt_ohm" : "load_ue"]: amount };
    return html`<p>
        ${this.t("Take any load off the gauge, and say what you will put on it.", "请撤除应变计上的所有载荷，并填写将要施加的量。")}
      </p>
      <div class="row inputs">
        ${choice(
          methods.map((method) => [method, this.context.text(METHODS[method])] as const),
          this.method,
          (method) => {
            this.method = method;
            this.redraw();
          },
        )}
        <label class="field"
          >${label}<input type="number" step="any" .value=${this.amounts[this.method]} @input=${type}
        /></label>
        ${this.measure(this.t("Measure unloaded", "测量空载值"), "begin", body, !amount)}
      </div>`;
  }

  private underWay(trial: Trial) {
    if (trial.step === "decide") return this.decision(trial);
    const ohm = number(trial.shunt_ohm, 0);
    const ue = number(trial.expected_ue, 0);
    const shunt = trial.method === "shunt";
    const load = shunt
      ? this.t(
          `Connect the ${ohm} Ω shunt across the gauge. The reading should move by ${ue} µε.`,
          `将 ${ohm} Ω 分流电阻并联到应变计上，读数应变化 ${ue} µε。`,
        )
      : this.t(`Apply the load of ${ue} µε and hold it.`, `施加 ${ue} µε 的载荷并保持。`);
    const release = shunt ? this.t("Remove the shunt.", "撤除分流电阻。") : this.t("Remove the load.", "撤除载荷。");
    return html`<p>${trial.step === "load" ? load : release}</p>
      <div class="row">
        ${
          trial.step === "load"
            ? this.measure(this.t("Measure loaded", "测量加载值"), "loaded")
            : this.measure(this.t("Measure released", "测量卸载值"), "released")
        }
      </div>`;
  }

  private decision(trial: Trial) {
    const finish = async (adjust: boolean) => {
      if (!(await this.act("finish", { adjust }))) return;
      this.context.notify(words(`The calibration of ${trial.channel} is recorded.`, `${trial.channel} 的校准已记录。`));
      this.close();
    };
    const gain = number(trial.gain_before, 4) + (trial.objection ? "" : ` → ${number(trial.gain_after, 4)}`);
    return html`<div class="row figures">
        ${readout(this.t("Expected step", "应有变化"), number(trial.expected_ue, 1), "µε")}
        ${readout(this.t("Measured step", "实测变化"), number(trial.step_ue, 1), "µε")}
        ${readout(this.t("Error", "误差"), errorText(trial.step_ue, trial.expected_ue), "%")}
        ${readout(this.t("Gain", "增益"), gain)}
      </div>
      ${trial.objection ? html`<p>${badge(this.t("Cannot adjust", "不能修正"), "warning")} ${this.context.text(trial.objection)}</p>` : nothing}
      <div class="row">
        ${button(this.t("Adjust and record", "修正并记录"), () => finish(true), { primary: true, disabled: this.busy || trial.objection !== null })}
        ${button(this.t("Record as a check", "仅作核查记录"), () => finish(false), { disabled: this.busy })}
      </div>`;
  }

  private measure(label: string, step: string, body?: unknown, disabled = false) {
    return button(this.busy ? this.t("Measuring…", "测量中…") : label, () => this.act(step, body), {
      primary: true,
      disabled: disabled || this.busy,
    });
  }

  private async cancel(): Promise<void> {
    if (!this.state.trial || (await this.act("cancel"))) this.close();
  }

  private close(): void {
    this.chosen = undefined;
    this.redraw();
  }

  private async remove({ channel }: Calibration): Promise<void> {
    const question = words(
      `Remove the calibration of ${channel}, and go back to the ship file's constants?`,
      `删除 ${channel} 的校准，恢复使用船舶文件中的常数？`,
    );
    if (await this.context.confirm(question, words("Remove", "删除"))) await this.act("reset", { channel });
  }

  private async act(step: string, body?: unknown): Promise<boolean> {
    this.busy = true;
    this.redraw();
    const state = await this.context.post<Calibrations>(`${PATH}/${step}`, body);
    this.state = state ?? this.state;
    this.actions++;
    this.busy = false;
    this.redraw();
    return state !== undefined;
  }

  private t(en: string, zh: string): string {
    return this.context.text(words(en, zh));
  }
}
