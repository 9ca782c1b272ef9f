import { field, form, html, nothing } from "../kit/index.ts";
import type { App } from "./app.ts";

export function signInScreen(app: App): unknown {
  return html`<section class="card sign-in">
    <h1>${app.say("This screen is not showing the hull", "本屏幕当前未显示船体状态")}</h1>
    <p class="muted">
      ${app.say(
        "Use an account that 'hms-ice init' or the owner gave you. A paired display never asks again.",
        "请使用“hms-ice init”或船东提供的账户。已配对的显示器不会再要求登录。",
      )}
    </p>
    ${signInForm(app, true)}
  </section>`;
}

export function signInForm(app: App, mayPair: boolean): unknown {
  const submit = async (values: Record<string, string>) => {
    const done = await app.post(values.pair ? "/api/session/pair" : "/api/session/sign-in", values);
    if (!done) return false;
    app.set({ message: undefined });
    app.open(undefined);
    void app.connection.connect();
    return true;
  };
  const pairing = html`
    <label class="row tick">
      <input
        type="checkbox"
        name="pair"
        checked
      />${app.say("Pair this screen as a bridge display", "将本屏幕配对为驾驶台显示器")}
    </label>
    <label class="field when-ticked">
      ${app.say("Name of the display", "显示器名称")}<input name="display" value="Bridge" maxlength="40" />
    </label>
    <p class="muted small when-ticked">
      ${app.say("A paired display has the bridge role. Untick to sign in with your own.", "已配对的显示器具有驾驶台角色。如需以本人角色登录，请取消勾选。")}
    </p>
  `;
  return form(
    html`${field(app.say("Account", "账户"), "account", "text", "username")}
    ${field(app.say("Password", "密码"), "password", "password", "current-password")} ${mayPair ? pairing : nothing}`,
    app.say("Sign in", "登录"),
    submit,
  );
}
