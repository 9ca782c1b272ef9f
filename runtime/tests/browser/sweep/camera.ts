import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { findings, type Palette } from "./checks.ts";
import type { Look } from "./screens.ts";

/** For a page's own requests to be answered and drawn. */
const SETTLE_MS = 1200;
/** The view draws itself at least this often, and charts follow the palette then. */
const REDRAW_MS = 300;

/** Saves each screen in each palette, and prints each finding the first time it is made. */
export async function camera(
  page: Page,
  folder: string,
  language: string,
  palettes: readonly Palette[],
): Promise<Look> {
  // The TypeScript loader names functions through this helper, which a page lacks.
  await page.evaluate("window.__name = (named) => named");
  const told = new Set<string>();
  const tell = (where: string, finding: string) => {
    const kind = finding.replace(/\d+/g, "0");
    if (!told.has(kind)) console.log(`${where}: ${finding}`);
    told.add(kind);
  };
  page.on("console", (message) => message.type() === "error" && tell("console", message.text()));
  page.on("pageerror", (error) => tell("console", error.message));

  return async (name) => {
    await page.waitForTimeout(SETTLE_MS);
    for (const palette of palettes) {
      await page.evaluate((chosen) => (document.documentElement.dataset.obcTheme = chosen), palette);
      await page.waitForTimeout(REDRAW_MS);
      const screen = `${name}.${page.viewportSize()?.width ?? 0}.${language}`;
      const shot = await page.screenshot();
      writeFileSync(join(folder, `${screen}.${palette}.png`), shot);
      for (const finding of await findings(page, shot, palette, language)) tell(screen, finding);
    }
  };
}
