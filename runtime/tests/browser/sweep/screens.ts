/** The way to every screen of a demo, in either language. Pages and their tabs are found, not listed. */
import type { Locator, Page } from "playwright-core";

/** Called on each screen, with a name that is the same in both languages. */
export type Look = (name: string) => Promise<void>;

/** What else there is to see on a page: its name, and the button that shows it. */
const FORMS: Record<string, [name: string, button: RegExp][] | undefined> = {
  logs: [
    ["dates", /^(Calibration dates|校准日期)$/],
    ["entry", /^(New entry|新增条目)$/],
  ],
  instruments: [["calibration", /^(Calibrate|校准)$/]],
  ice: [["stage", /thick first-year|厚一年冰/]],
};
const TABBED = ["history", "planning"];

export async function mainScreen(page: Page, look: Look): Promise<void> {
  await look("main");
  await tabs(page.locator(".side-card > header .choice"), "card", look);
  for (const popup of ["menu", "dimming", "user"]) {
    await page.locator(`obc-top-bar .${popup}-button`).click();
    await look(`popup-${popup}`);
    await page.keyboard.press("Escape");
  }
  await page.locator(".passage obc-button").last().click();
  await look("popup-question");
  await page.keyboard.press("Escape");
}

export async function pages(page: Page, look: Look, wanted: RegExp): Promise<void> {
  const menu = page.locator("obc-top-bar .menu-button");
  await menu.click();
  const items = page.locator("nav [data-page]");
  await items.first().waitFor();
  const ids = await items.evaluateAll((all) => all.map((item) => item.dataset.page ?? ""));
  await page.keyboard.press("Escape");
  for (const id of ids.filter((each) => each !== "main" && wanted.test(each))) {
    await menu.click();
    await page.locator(`nav [data-page="${id}"]`).click();
    await page.locator(".page .panel > :not(style)").first().waitFor();
    await look(id);
    if (TABBED.includes(id)) await tabs(page.locator(".page .choice").first(), id, look);
    await rest(page, id, look);
    for (const [name, button] of FORMS[id] ?? []) {
      await page.getByRole("button", { name: button }).first().click();
      await look(`${id}-${name}`);
    }
  }
  await menu.click();
  await page.locator(`nav [data-page="main"]`).click();
}

async function tabs(choice: Locator, name: string, look: Look): Promise<void> {
  for (const [at, tab] of (await choice.getByRole("button").all()).entries()) {
    if (at === 0) continue;
    await tab.click();
    await look(`${name}-${at + 1}`);
  }
}

/** The end of a page that is longer than the screen. */
async function rest(page: Page, name: string, look: Look): Promise<void> {
  const body = page.locator(".page > .scroll");
  if ((await body.count()) === 0) return;
  const scrolled = await body.evaluate((box) => {
    box.scrollTop = box.scrollHeight;
    return box.scrollTop;
  });
  if (scrolled > 100) await look(`${name}-end`);
  await body.evaluate((box) => (box.scrollTop = 0));
}
