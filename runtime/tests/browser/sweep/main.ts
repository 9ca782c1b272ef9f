/** `npm run sweep`: photographs and checks every screen of a demo. What it prints is for a person to judge. */
import { mkdirSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { openPage, Product } from "../support.ts";
import { camera } from "./camera.ts";
import { mainScreen, pages } from "./screens.ts";

const FOLDER = fileURLToPath(new URL("../../target/screens", import.meta.url));
const [width = 1920, height = 1080] = process.argv[2]?.split("x").map(Number) ?? [];

test(`every screen is saved in ${FOLDER}`, async () => {
  mkdirSync(FOLDER, { recursive: true });
  const demo = await Product.start("demo");
  for (const language of ["en", "zh"]) {
    const page = await openPage("about:blank", { locale: language, viewport: { width, height } });
    await page.request.post(`${demo.address}api/session/try`, { data: { role: "owner" } });
    await page.goto(demo.address);
    await page.locator(".worst:not(.unknown)").click({ trial: true });
    const look = await camera(page, FOLDER, language, ["day", "dusk", "night"]);
    await mainScreen(page, look);
    await pages(page, look, /./);
    await page.close();
  }
});
