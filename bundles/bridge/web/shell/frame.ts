/** What is on every screen: the top bar, the banner and the alerts, around the screen chosen. */
import { repeat } from "lit/directives/repeat.js";
import { badge, button, choice, html, notationStates, nothing, words } from "../kit/index.ts";
import type { OfferedPanel } from "../link/connection.ts";
import { alertColumn } from "../view/alerts.ts";
import { headline } from "../view/headline.ts";
import { hullView } from "../view/hull.ts";
import { pointsScreen } from "../view/points.ts";
import { readingsOf } from "../view/readings.ts";
import { mount as trend } from "../view/trend.ts";
import type { App, Popup } from "./app.ts";
import { mounted } from "./panel-element.ts";
import { POINTS, popup } from "./popups.ts";
import { signInScreen } from "./sign-in.ts";

/** More than these do not fit side by side on the smallest screen. */
const MOST_TABS = 3;

export function frame(app: App): unknown {
  const { session, ship } = app.connection;
  const signedOut = session?.caller === null;
  const watching = ship !== undefined && !signedOut;
  return html`
    ${topBar(app, watching)} ${signedOut && !app.lastFresh ? nothing : banner(app)}
    ${watching && app.screen.kind === "main" ? strips(app) : nothing}
    <main>
      <div class="stage column">
        ${signedOut ? signInScreen(app) : watching ? screen(app) : nothing} ${popup(app)} ${message(app)}
      </div>
      ${watching ? alertColumn(app) : nothing}
    </main>
  `;
}

function topBar(app: App, watching: boolean): unknown {
  const { session, ship } = app.connection;
  const toggle = (kind: Exclude<Popup["kind"], "question">) => () =>
    app.open(app.popup?.kind === kind ? undefined : { kind });
  const other = app.preferences.language === "en" ? "zh" : "en";
  return html`<obc-top-bar
    .appTitle=${"HMS-ICE"}
    .pageName=${watching && ship ? `${ship.name} · ${ship.ice_class}` : ""}
    .showDimmingButton=${true}
    .showUserButton=${watching}
    .showClock=${true}
    .menuButtonActivated=${app.popup?.kind === "menu"}
    .dimmingButtonActivated=${app.popup?.kind === "display"}
    .userButtonActivated=${app.popup?.kind === "session"}
    @menu-button-clicked=${watching ? toggle("menu") : nothing}
    @dimming-button-clicked=${toggle("display")}
    @user-button-clicked=${toggle("session")}
  >
    <div slot="alerts" class="row">
      ${session?.simulated ? html`<span class="simulated">${app.say("SIMULATED DATA", "模拟数据")}</span>` : nothing}
      ${session?.caller?.via === "login" ? badge(session.caller.who) : nothing}
      <obc-button variant="flat" @click=${() => app.preferences.choose({ language: other })}>
        ${other === "zh" ? "中文" : "English"}
      </obc-button>
    </div>
    <obc-clock slot="clock" .date=${new Date().toISOString()} .showSeconds=${true} .showTimezone=${true}></obc-clock>
  </obc-top-bar>`;
}

function banner(app: App): unknown {
  const { connection, lastFresh } = app;
  const warning = (cause: string, action: unknown = nothing) =>
    html`<div class="banner" role="alert">
      <b>${app.say("NO DATA", "无数据")}</b>
      <span class="grow">${cause} ${app.say("The state of the hull is unknown.", "船体状态未知。")}</span>
      ${action}
    </div>`;
  if (!connection.stale) {
    const readings = connection.ship ? readingsOf(connection.ship, connection.state("hull")) : [];
    const blind = connection.state("passage")?.running && readings.every(({ failed }) => failed);
    return blind ? warning(app.say("No point is giving a reading.", "所有测点均无读数。")) : nothing;
  }
  const cause = connection.connected
    ? app.say("Monitoring has stopped.", "监测已停止。")
    : connection.session?.caller === null
      ? app.say("This screen is no longer signed in.", "本屏幕的登录已失效。")
      : app.say("No connection to the system; trying again.", "与系统的连接中断，正在重试。");
  if (!lastFresh) return warning(connection.connected ? cause : app.say("Connecting.", "正在连接。"));
  const ageS = Math.floor((performance.now() - lastFresh.atMs) / 1000);
  const age =
    ageS < 120
      ? app.say(`${ageS} s`, `${ageS} 秒`)
      : app.say(`${Math.floor(ageS / 60)} min`, `${Math.floor(ageS / 60)} 分钟`);
  const quieten = () => (lastFresh.lossSeen = true);
  return warning(
    cause,
    html`<b>${age}</b>${lastFresh.lossSeen ? nothing : button(app.say("Stop the sound", "停止声音"), quieten)}`,
  );
}

function screen(app: App): unknown {
  const { screen } = app;
  if (screen.kind === "points") {
    return html`${headline(app)}${page(app, app.text(POINTS), mounted(app, pointsScreen(screen), screen))}`;
  }
  const chosen = screen.kind === "page" ? panels(app, "page").find(({ id }) => id === screen.id) : undefined;
  if (chosen) {
    return html`${headline(app)}${page(app, app.text(chosen.title), html`<div class="scroll grow">${mounted(app, chosen.url)}</div>`)}`;
  }
  const inForce = notationStates(app.connection)?.in_force;
  return html`
    ${headline(app)}
    <section class="card hull">
      ${mounted(app, hullView(app), hullView)}
      <span class="in-force small muted">${inForce && app.say("Notation in force: ", "现行附加符号：") + inForce}</span>
    </section>
    <div class="lower">
      <section class="card">${mounted(app, trend)}</section>
      ${cards(app)}
    </div>
  `;
}

function strips(app: App): unknown {
  return html`<div class="strips">
    ${repeat(
      panels(app, "strip"),
      ({ id }) => id,
      ({ title, url }) =>
        html`<section class="strip">
          <h2>${app.text(title)}</h2>
          ${mounted(app, url)}
        </section>`,
    )}
  </div>`;
}

function page(app: App, title: string, content: unknown): unknown {
  return html`<section class="page column grow">
    <header class="inset">
      <h1 class="grow">${title}</h1>
      ${button(app.text(words("Back to the hull", "返回船体总览")), () => app.show({ kind: "main" }))}
    </header>
    ${content}
  </section>`;
}

function cards(app: App): unknown {
  const offered = panels(app, "card");
  const chosen = offered.find(({ id }) => id === app.chosenCard) ?? offered[0];
  if (!chosen) return nothing;
  const tabs = offered.map(({ id, title }) => [id, app.text(title)] as const);
  const choose = (chosenCard: string) => app.set({ chosenCard });
  const list = () =>
    html`<select
      class="grow"
      aria-label=${app.say("Card", "卡片")}
      @change=${(event: Event) => choose((event.target as HTMLSelectElement).value)}
    >
      ${tabs.map(([id, title]) => html`<option value=${id} .selected=${id === chosen.id}>${title}</option>`)}
    </select>`;
  const heading =
    tabs.length === 1
      ? html`<h2>${app.text(chosen.title)}</h2>`
      : tabs.length <= MOST_TABS
        ? choice(tabs, chosen.id, choose)
        : list();
  return html`<section class="card side-card">
    <header>${heading}</header>
    ${mounted(app, chosen.url)}
  </section>`;
}

function panels(app: App, slot: OfferedPanel["slot"]): OfferedPanel[] {
  return app.connection.panels.filter((each) => each.slot === slot);
}

function message(app: App): unknown {
  if (!app.message) return nothing;
  const { text, error } = app.message;
  return html`<div class="message row ${error ? "error" : ""}" role=${error ? "alert" : "status"}>
    <span class="grow">${app.text(text)}</span>
    <obc-icon-button variant="flat" title=${app.say("Close", "关闭")} @click=${() => app.set({ message: undefined })}>
      <obi-close-google></obi-close-google>
    </obc-icon-button>
  </div>`;
}
