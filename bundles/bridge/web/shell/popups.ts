/** Menus and questions. None is modal or covers the alerts, which must always be in reach. */
import { button, choice, facts, html, nothing, type Role, ROLES, type Text, words } from "../kit/index.ts";
import type { OfferedPanel } from "../link/connection.ts";
import type { App, Popup, Screen } from "./app.ts";
import { signInForm } from "./sign-in.ts";

export const POINTS = words("Points", "测点");

const GROUPS: Record<OfferedPanel["group"], Text> = {
  watch: words("On watch", "值班"),
  notations: words("Notations", "附加符号"),
  record: words("The record", "记录"),
  service: words("Service", "维护"),
};

export function popup(app: App): unknown {
  const open = app.popup;
  if (!open) return nothing;
  return html`<div class="backdrop" @click=${() => app.open(undefined)}></div>
    <div class="popup ${open.kind} column" role="dialog">${content(app, open)}</div>`;
}

function content(app: App, open: Popup): unknown {
  switch (open.kind) {
    case "menu":
      return menu(app);
    case "display":
      return displaySettings(app);
    case "session":
      return session(app);
    case "question": {
      const agree = () => {
        open.answer(true);
        app.open(undefined);
      };
      return html`<p>${app.text(open.question)}</p>
        <div class="row end">
          ${button(app.say("Cancel", "取消"), () => app.open(undefined))}
          ${button(app.text(open.action), agree, { primary: true })}
        </div>`;
    }
  }
}

function menu(app: App): unknown {
  const name = (screen: Screen) => (screen.kind === "page" ? `page ${screen.id}` : screen.kind);
  const item = (label: string, screen: Screen) =>
    html`<obc-navigation-item
      data-page=${screen.kind === "page" ? screen.id : screen.kind}
      .label=${label}
      .checked=${name(screen) === name(app.screen)}
      @click=${() => app.show(screen)}
    ></obc-navigation-item>`;
  const { panels, session } = app.connection;
  const own = [item(app.say("Hull", "船体总览"), { kind: "main" }), item(app.text(POINTS), { kind: "points" })];
  const groups = Object.entries(GROUPS).map(([key, heading]) => {
    const pages = panels.filter(({ slot, group }) => slot === "page" && group === key);
    const items = [
      ...(key === "watch" ? own : []),
      ...pages.map(({ id, title }) => item(app.text(title), { kind: "page", id })),
    ];
    return items.length > 0
      ? html`<section>
          <h2>${app.text(heading)}</h2>
          ${items}
        </section>`
      : nothing;
  });
  return html`
    <nav>${groups}</nav>
    ${session?.simulated && session.caller ? html`<div class="column menu-foot">${demoRoles(app, session.caller.role)}</div>` : nothing}
  `;
}

function demoRoles(app: App, role: Role): unknown {
  const roles = Object.entries(ROLES).map(([key, label]) => [key, app.text(label)] as const);
  const become = async (chosen: string) => {
    const done = await (chosen === "bridge"
      ? app.post("/api/session/sign-out")
      : app.post("/api/session/try", { role: chosen }));
    if (done) void app.connection.connect();
  };
  return html`<span class="muted small"
      >${app.say("Demo: try another role to see its pages", "演示：切换角色以查看其页面")}</span
    >
    ${choice(roles, role, become)}`;
}

function displaySettings(app: App): unknown {
  const { preferences } = app;
  const palettes = [
    ["day", app.say("Day", "白天")],
    ["dusk", app.say("Dusk", "黄昏")],
    ["night", app.say("Night", "夜间")],
  ] as const;
  return html`
    <h2>${app.say("Palette", "配色")}</h2>
    ${choice(palettes, preferences.palette, (palette) => preferences.choose({ palette }))}
    <h2>${app.say("Test the sound", "测试声音")}</h2>
    <div class="row">
      ${button(app.say("Alarm", "报警"), () => app.testSound("alarm"))}
      ${button(app.say("Warning", "预警"), () => app.testSound("warning"))}
    </div>
  `;
}

function session(app: App): unknown {
  const current = app.connection.session;
  const caller = current?.caller;
  if (!caller) return nothing;
  const signOut = async () => {
    if (!(await app.post("/api/session/sign-out"))) return;
    app.show({ kind: "main" });
    // Data that stop because the user asked are no loss to announce.
    app.connection.states.clear();
    app.lastFresh = undefined;
    void app.connection.connect();
  };
  const signedIn = html`<p class="muted small">
      ${app.say(
        "A sign-in ends after 12 hours, or when the system restarts. Only a paired display goes on showing alarms then.",
        "登录在 12 小时后或系统重启时失效；此后只有已配对的显示器继续显示报警。",
      )}
    </p>
    ${button(app.say("Sign out", "退出登录"), signOut)}`;
  const otherRoles = current.simulated
    ? demoRoles(app, caller.role)
    : caller.via === "login"
      ? signedIn
      : signInForm(app, false);
  return html`${facts([
    [app.say("Account", "账户"), caller.who],
    [app.say("Role", "角色"), app.text(ROLES[caller.role])],
  ])}
  ${otherRoles}`;
}
