/** The standing alerts, and the danger and advice of the one chosen or else the most urgent. */
import { keyed } from "lit/directives/keyed.js";
import { repeat } from "lit/directives/repeat.js";
import {
  type Alert,
  button,
  html,
  nothing,
  peakText,
  type Priority,
  type Text,
  timeOfDay,
  words,
} from "../kit/index.ts";
import type { App } from "../shell/app.ts";

const MOST_POINTS_NAMED = 4;

const PRIORITIES: Record<Priority, Text> = {
  alarm: words("Alarm", "报警"),
  warning: words("Warning", "预警"),
  caution: words("Caution", "注意"),
};

const STATES: Record<Alert["state"], Text> = {
  active: words("active", "未应答"),
  silenced: words("silenced", "已消音"),
  acknowledged: words("acknowledged", "已应答"),
  rectified: words("ended", "已恢复"),
  normal: words("ended", "已恢复"),
};

const ICONS = {
  alarm: {
    active: html`<obi-alarm-unacknowledged-iec usecsscolor></obi-alarm-unacknowledged-iec>`,
    silenced: html`<obi-alarm-silenced-iec usecsscolor></obi-alarm-silenced-iec>`,
    acknowledged: html`<obi-alarm-acknowledged-iec usecsscolor></obi-alarm-acknowledged-iec>`,
    rectified: html`<obi-alarm-rectified-iec usecsscolor></obi-alarm-rectified-iec>`,
  },
  warning: {
    active: html`<obi-warning-unacknowledged-iec usecsscolor></obi-warning-unacknowledged-iec>`,
    silenced: html`<obi-warning-silenced-iec usecsscolor></obi-warning-silenced-iec>`,
    acknowledged: html`<obi-warning-acknowledged-iec usecsscolor></obi-warning-acknowledged-iec>`,
    rectified: html`<obi-warning-rectified-iec usecsscolor></obi-warning-rectified-iec>`,
  },
};

const awaitsCrew = ({ state }: Alert) => state !== "acknowledged" && state !== "normal";

export function alertColumn(app: App): unknown {
  const { alerts, connection } = app;
  const known = !connection.stale && connection.state("alerts") !== undefined;
  const chosen = alerts.find((alert) => choiceOf(app, alert) === app.chosenAlert) ?? alerts[0];
  const sounding = alerts.some(({ state }) => state === "active");
  const none = !known
    ? app.say("Alerts are unknown", "警报状态未知")
    : connection.state("passage")?.running
      ? app.say("No alerts", "无警报")
      : app.say("No stress alerts can come until a passage is started", "开始冰区航行之前，不会发出应力警报");
  return html`<aside class="column">
    <section class="card alerts" aria-label=${app.say("Alerts", "警报")}>
      <header>
        <h2>${app.say("Alerts", "警报")} ${alerts.length ? `(${alerts.length})` : ""}</h2>
        ${button(app.say("Silence 30 s", "消音 30 秒"), () => app.post("/api/alerts/silence"), { disabled: !sounding })}
      </header>
      ${!known && alerts.length ? html`<p class="badge unknown">${app.say("As last received; there may be others", "最后收到的警报，可能还有其他警报")}</p>` : nothing}
      ${alerts.length ? list(app, chosen) : html`<p class="empty muted">${none}</p>`}
    </section>
    ${chosen ? advice(app, chosen) : nothing}
    ${
      app.speaker.blocked
        ? html`<button class="sound-blocked row">
            <obi-sound-muted></obi-sound-muted>
            <span
              >${app.say("Alerts make no sound: the browser blocks it. Tap here to turn it on.", "警报没有声音：浏览器已将其阻止。点按此处开启。")}</span
            >
          </button>`
        : nothing
    }
  </aside>`;
}

/** It is made afresh, and so scrolled to its top, whenever the most urgent alert changes. */
function list(app: App, chosen: Alert | undefined): unknown {
  const rows = repeat(
    app.alerts,
    ({ id }) => id,
    (alert) => row(app, alert, alert === chosen),
  );
  return keyed(
    mostUrgent(app),
    html`<ul class="scroll" aria-live="polite">
      ${rows}
    </ul>`,
  );
}

function mostUrgent({ alerts: [first] }: App): string {
  return JSON.stringify([first?.id, first?.announcement]);
}

/** A choice lapses when the most urgent alert changes or is announced again, so that its advice comes up. */
function choiceOf(app: App, alert: Alert): string {
  return mostUrgent(app) + alert.id;
}

function row(app: App, alert: Alert, chosen: boolean): unknown {
  const { id, announcement, priority, state } = alert;
  const symbol =
    priority === "caution"
      ? html`<obi-caution-color-iec usecsscolor></obi-caution-color-iec>`
      : ICONS[priority][state === "normal" ? "rectified" : state];
  const standing = priority === "caution" ? [PRIORITIES.caution] : [PRIORITIES[priority], STATES[state]];
  return html`<li class="alert ${priority} ${state} ${awaitsCrew(alert) ? "unseen" : ""}" aria-current=${chosen}>
    <button class="summary" @click=${() => app.set({ chosenAlert: choiceOf(app, alert) })}>
      <span class="alert-icon">${symbol}</span>
      <span class="grow">
        <b>${app.text(alert.title)}</b>
        <span class="small muted">
          ${standing.map(app.text).join(app.say(", ", "，"))} ·
          ${timeOfDay(alert.raised_at)}${alert.peak_index === null ? "" : ` · ${app.text(peakText(alert))}`}
        </span>
      </span>
    </button>
    ${awaitsCrew(alert) ? button(app.say("ACK", "应答"), () => app.post("/api/alerts/acknowledge", { id, announcement }), { primary: true }) : nothing}
  </li>`;
}

function advice(app: App, alert: Alert): unknown {
  const { points } = alert;
  const more = points.length > MOST_POINTS_NAMED ? ` +${points.length - MOST_POINTS_NAMED}` : "";
  return html`<section class="card advice" aria-label=${app.say("Advice", "建议")}>
    <header><h2>${app.say("Advice", "建议")} · ${app.text(alert.title)}</h2></header>
    <div class="scroll column">
      <p>${app.text(alert.danger)}</p>
      <ol>
        ${alert.advice.map(({ source, text }) => html`<li><b>${app.text(text)}</b> <span class="small muted source">${source}</span></li>`)}
      </ol>
      ${
        points.length
          ? html`<button class="link small" @click=${() => app.show({ kind: "points", among: points })}>
              ${app.say("Points: ", "测点：")}${points.slice(0, MOST_POINTS_NAMED).join(", ")}${more}
            </button>`
          : nothing
      }
      ${alert.acknowledged_by ? html`<p class="small muted">${app.say("Acknowledged by ", "应答人：")}${alert.acknowledged_by}</p>` : nothing}
    </div>
  </section>`;
}
