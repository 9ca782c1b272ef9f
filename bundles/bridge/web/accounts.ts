/** The page of accounts and paired displays. */
import {
  button,
  card,
  dateTime,
  field,
  form,
  html,
  nothing,
  panel,
  type Role,
  ROLES,
  table,
  words,
} from "hms-ice/panel";

interface Lists {
  accounts: { name: string; role: Role }[];
  displays: { id: string; name: string; paired_by: string; paired_at: string }[];
}

export const mount = panel((context, redraw) => {
  const { say } = context;
  const lists: Lists = { accounts: [], displays: [] };
  const take = (answer: Partial<Lists> | undefined) => {
    Object.assign(lists, answer);
    redraw();
    return answer !== undefined;
  };
  context.every(3_000, async () => {
    take(await context.get("/api/displays"));
    if (context.role === "owner") take(await context.get("/api/accounts"));
  });

  const revoke = async ({ id, name }: Lists["displays"][number]) => {
    const question = words(
      `Revoke '${name}'? It stops showing the hull and its alarms at once.`,
      `撤销“${name}”？该显示器将立即停止显示船体状态和报警。`,
    );
    if (await context.confirm(question, words("Revoke", "撤销")))
      take(await context.post(`/api/displays/${id}/revoke`));
  };
  const accountPath = (name: string) => `/api/accounts/${encodeURIComponent(name)}`;
  const remove = async (name: string) => {
    const question = words(`Remove the account '${name}'?`, `删除账户“${name}”？`);
    if (await context.confirm(question, words("Remove", "删除")))
      take(await context.post(`${accountPath(name)}/remove`));
  };
  const setPassword = async ({ name = "", password }: Record<string, string>) => {
    const done = take(await context.post(`${accountPath(name)}/password`, { password }));
    if (done) context.notify(words(`The password of '${name}' is set.`, `已设置“${name}”的密码。`));
    return done;
  };

  const displays = () =>
    lists.displays.length === 0
      ? html`<p class="muted">
          ${say("None. Pair one on its sign-in screen.", "暂无。请在显示器的登录界面进行配对。")}
        </p>`
      : table(
          [say("Display", "显示器"), say("Paired by", "配对人"), say("When", "时间"), ""],
          lists.displays.map((each) => [
            each.name,
            each.paired_by,
            dateTime(each.paired_at),
            button(say("Revoke", "撤销"), () => revoke(each)),
          ]),
        );
  const select = (label: string, name: string, options: (readonly [string, string])[]) =>
    html`<label class="field"
      >${label}
      <select name=${name} required>
        ${options.map(([value, text]) => html`<option value=${value}>${text}</option>`)}
      </select>
    </label>`;
  const password = () =>
    field(say("Password, 10 characters or more", "密码（至少 10 个字符）"), "password", "password", "new-password");
  const accounts = () => html`
    ${card(
      say("Accounts", "账户"),
      lists.accounts.length === 0
        ? html`<p class="muted">${say("None.", "暂无。")}</p>`
        : table(
            [say("Name", "名称"), say("Role", "角色"), ""],
            lists.accounts.map(({ name, role }) => [
              name,
              context.text(ROLES[role]),
              button(say("Remove", "删除"), () => remove(name)),
            ]),
          ),
    )}
    <div class="grid">
      ${card(
        say("Add an account", "添加账户"),
        form(
          html`${field(say("Name", "名称"), "name")}
          ${select(
            say("Role", "角色"),
            "role",
            Object.entries(ROLES).map(([role, label]) => [role, context.text(label)]),
          )}
          ${password()}`,
          say("Add", "添加"),
          async (values) => take(await context.post("/api/accounts", values)),
        ),
      )}
      ${card(
        say("Set a password", "设置密码"),
        form(
          html`${select(
            say("Account", "账户"),
            "name",
            lists.accounts.map(({ name }) => [name, name]),
          )}${password()}`,
          say("Set", "设置"),
          setPassword,
        ),
      )}
    </div>
  `;
  return () =>
    html`${card(say("Paired displays", "已配对的显示器"), displays())}${context.role === "owner" ? accounts() : nothing}`;
});
