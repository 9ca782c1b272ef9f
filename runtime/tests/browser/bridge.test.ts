/** The officer's jobs, in the demo. */
import assert from "node:assert/strict";
import { before, test } from "node:test";
import type { Page } from "playwright-core";
import type { Point, Ship } from "../../../bundles/bridge/web/kit/model.ts";
import { openFromMenu, openPage, Product, tryRole } from "./support.ts";

/** Globals that the tests plant in the page. */
declare const tones: number[];
declare const left: number;

let demo: Product;
let page: Page;

before(async () => {
  demo = await Product.start("demo");
  page = await openPage(demo.address, { hasTouch: true });
  await page.locator(".worst:not(.unknown)").waitFor();
});

const dialogButton = (name: string) => page.getByRole("dialog").getByText(name, { exact: true });

test("an alarm is seen, heard, advised on and acknowledged", async () => {
  await page.getByText("SIMULATED DATA").tap();
  await page.locator(".sound-blocked").waitFor({ state: "detached" });
  await page.evaluate(`{
    window.tones = [];
    const start = OscillatorNode.prototype.start;
    OscillatorNode.prototype.start = function (at) { tones.push(this.frequency.value); start.call(this, at); };
  }`);
  // 400 MPa on a threshold of 231 MPa is an index near 1.7, above anything in the voyage itself.
  demo.order("impact P368-frame 400");

  const alarm = page.locator(".alert.alarm", { hasText: "port bow" });
  await alarm.waitFor();
  await page.locator(".worst.alarm", { hasText: /1\.[678]\d[^]*Alarm[^]*port bow[^]*P368-frame/ }).waitFor();
  await page.locator(".plan .marker:has(.symbol.alarm)", { hasText: "P368-frame" }).waitFor();
  await page.locator(".side .marker:has(.symbol.alarm)", { hasText: "P368-frame" }).waitFor();
  await page.waitForFunction(() => tones.filter((hertz) => hertz === 880).length >= 3);
  await alarm.locator(".summary").tap();
  await page.locator(".advice", { hasText: /Reduce speed[^]*2\.9\.2/ }).waitFor();

  await alarm.getByText("ACK").tap();
  await page.locator(".alert.alarm.unseen", { hasText: "port bow" }).waitFor({ state: "detached" });
});

test("a marker opens its point's trace and details, and the others that share it", async () => {
  demo.order("impact P368-frame 400");
  await page.locator(".plan .marker:has(.symbol.alarm)", { hasText: "P368-frame" }).tap();
  const details = page.locator(".details");
  await details.getByRole("heading", { name: "P368-frame" }).waitFor();
  await details.getByText(/Table 2\.7\.4/).waitFor();
  await details.locator("canvas").waitFor();
  await page.waitForFunction(() => {
    const chart = document.querySelector(".details hms-chart") as { content?: { series: { values: number[] }[] } };
    return chart.content?.series[0]?.values.some((mpa) => mpa > 370);
  });

  await page.getByLabel("Find any point").fill("s286-FR");
  await page.locator(".point-row").tap();
  await details.getByRole("heading", { name: "S286-frame" }).waitFor();
  await page.getByText("Back to the hull").tap();
});

test("a failed gauge is shown at its place", async () => {
  demo.order("break P142-frame 300");
  await page.locator(".plan .marker:has(.symbol.failed)", { hasText: "P142-frame" }).waitFor();
  await page.locator(".alert", { hasText: "port midship" }).first().waitFor();
});

test("the main screen fits displays and tablets in both languages, with Chinese from the product's own font", async () => {
  for (const language of ["中文", "English"]) {
    await page.getByText(language, { exact: true }).tap();
    await page.locator(".worst", { hasText: language === "English" ? "Worst index" : "最大指数" }).waitFor();
    for (const [width, height] of [
      [1920, 1080],
      [1024, 768],
      [820, 1180],
      [1280, 800],
    ] as const) {
      await page.setViewportSize({ width, height });
      await page.waitForFunction(() =>
        [
          ...document.querySelectorAll(
            "body, main, .worst, .passage, .hull, .legend, .strip, .lower > .card, .side-card hms-panel",
          ),
        ].every((box) => box.scrollWidth <= box.clientWidth + 1 && box.scrollHeight <= box.clientHeight + 1),
      );
    }
  }
  await page.waitForFunction(() =>
    [...document.fonts].some((font) => font.unicodeRange.includes("4E00") && font.status === "loaded"),
  );
});

test("a role's pages come and go without a reload", async () => {
  await tryRole(page, "Technician");
  await openFromMenu(page, "Accounts and displays");
  await page.getByText("Paired displays").waitFor();
  await tryRole(page, "Bridge");
  await page.locator(".hull").waitFor();
});

test("with no passage nothing looks safe, and stopping asks first", async () => {
  await page.locator(".passage").getByText("Stop passage").tap();
  await dialogButton("Cancel").tap();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await page.locator(".passage").getByText("Stop passage").tap();
  await dialogButton("Stop passage").tap();
  await page.locator(".worst.unknown", { hasText: "No passage" }).waitFor();
  assert.equal(await page.locator(".drawing .symbol.normal").count(), 0);
  assert.equal(await page.getByText("No alerts", { exact: true }).count(), 0);

  await page.getByText("Start passage").tap();
  await dialogButton("Start passage").tap();
  await page.locator(".passage", { hasText: "Passage 2" }).waitFor();
  await page.locator(".worst:not(.unknown)").waitFor();
});

test("a frozen system turns everything unknown, and the view comes back by itself", async () => {
  demo.process.kill("SIGSTOP");
  await page.locator(".banner", { hasText: "NO DATA" }).waitFor();
  await page.locator(".worst.unknown", { hasText: "—" }).waitFor();
  await page.locator(".drawing .symbol:not(.unknown)").first().waitFor({ state: "detached" });

  demo.process.kill("SIGCONT");
  await page.locator(".banner").waitFor({ state: "detached" });
  await page.locator(".worst:not(.unknown)").waitFor();
});

test("an unseen region is not normal, silent monitoring is stale, and a new panel replaces the old", async () => {
  const other = await openPage("about:blank");
  let [version, hullAgeMs] = ["1", 0];
  const ship = (await (await page.request.get(`${demo.address}api/ship`)).json()) as Ship;
  const quiet = (points: readonly Point[]) =>
    points.map(({ name }) => ({ point: name, status: "ok", index: 0.1, recent_peak: 0.25 }));
  const hull = { points: quiet(ship.points.filter(({ region, side }) => region !== "bow" || side !== "port")) };
  await other.route("**/api/events", (route) => {
    const panels = version ? [{ id: "p", slot: "strip", title: { en: "Probe", zh: "" }, url: `/p${version}.js` }] : [];
    const event = { now_ms: 100_000, states: { hull: { at_ms: 100_000 - hullAgeMs, message: hull } }, panels };
    return route.fulfill({ contentType: "text/event-stream", body: `data: ${JSON.stringify(event)}\n\n` });
  });
  await other.route(/\/p\d\.js/, (route) =>
    route.fulfill({
      contentType: "text/javascript",
      body: `export const mount = (box) => { box.append("version ${version}"); return () => { window.left = ${version}; }; };`,
    }),
  );
  await other.goto(demo.address);
  await other.locator(".worst.unknown", { hasText: /0\.25\s*\??\s*Partly unknown\s*No reading: port bow/ }).waitFor();
  hull.points = quiet(ship.points);
  await other.locator(".worst.normal", { hasText: "0.25" }).waitFor();
  await other.getByText("version 1").waitFor();

  [version, hullAgeMs] = ["2", 2_500];
  await other.locator(".banner", { hasText: "Monitoring has stopped" }).waitFor();
  await other.locator(".worst.unknown").waitFor();
  await other.getByText("version 2").waitFor();
  assert.equal(await other.evaluate("left"), 1);
  version = "";
  await other.waitForFunction(() => left === 2);
  assert.equal(await other.locator(".strip").count(), 0);
});
