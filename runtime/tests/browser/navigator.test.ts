/** What lies around and ahead of the ship: its own data, the ice, planning and the forecast. One demo, in this order. */
import assert from "node:assert/strict";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { command, openFromMenu, openPage, PATIENCE_MS, Product } from "./support.ts";

const POINT = "P236-frame";

const demo = await Product.start("demo");
const page = await openPage(demo.address, { hasTouch: true });
const forecastFolder = join(demo.home, "state", "forecast");

const file = (name: string, text: string) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(text),
});

async function enter(name: string, value: string): Promise<void> {
  await page.locator(`input[name=${name}]`).fill(value);
  await page.keyboard.press("Enter");
}

/** The half hour before now, as the product saves it: the point's pressure rose from 0.1 to 0.4. */
function savePast(folder: string): void {
  const first = Math.floor(Date.now() / 60_000) - 32;
  for (let minute = 0; minute < 30; minute++) {
    const slots = Array.from({ length: 12 }, (_, slot) => {
      const level = Math.round(100 + 10 * (minute + slot / 12));
      return { number: (first + minute) * 12 + slot, low: [level], high: [level], peak: [-1] };
    });
    const data = { number: first + minute, passage: 1, lead_s: 0, points: [POINT], thresholds_mpa: [231], slots };
    writeFileSync(join(folder, `peaks-${first + minute}.json`), JSON.stringify({ format: 1, data }));
  }
  const forecast = { minutes: 60, q05: 0.3, q50: 0.4, q95: 0.7, p_exceed: 0.01 };
  const counts = { scored: 20, above_q95: 1, below_q05: 2, unscored: 0, loss: 1, loss_of_last_hour: 2 };
  const data = {
    waiting: [],
    tallies: [{ scope: "region", minutes: 60, ...counts }],
    recent: [{ time: "2026-01-01T10:00:00Z", place: { region: "bow", side: "port" }, forecast, outcome: 0.9 }],
  };
  writeFileSync(join(folder, "record.json"), JSON.stringify({ format: 1, data }));
}

test("the forecast says when it has too little data", async () => {
  await page.locator(".forecast", { hasText: "too little data" }).waitFor();
});

test("the demo's ship data reach the strip and the page", async () => {
  const strip = page.locator(".ship-data");
  await strip.getByText(/^75°0\d\.\d′N 070°0\d\.\d′E$/).waitFor();
  await strip.getByText(/^3[0-2]\d° [12]\d kn$/).waitFor();
  assert.doesNotMatch(await strip.innerText(), /—/);
  assert.ok(await strip.evaluate((line) => line.scrollWidth <= line.clientWidth), "nothing is cut off");
  const box = await strip.boundingBox();
  assert.ok(box && box.x + box.width <= 1280, "it fits the smallest screen");

  command(["feature", "disable", "source-nmea", "--home", demo.home]);
  await strip.waitFor({ state: "detached" });
  command(["feature", "enable", "source-nmea", "--home", demo.home]);
  await openFromMenu(page, "Ship data");
  await page.getByRole("row", { name: /Mean draught 8\.60 m .* navigation \(derived\)/ }).waitFor();
  await openFromMenu(page, "Hull");
});

test("the main screen shows the made-up chart's ice", async () => {
  await page.getByText(/9–10\/10 medium first-year.*by chart/).waitFor();
  await page.getByText("normal", { exact: true }).first().waitFor();
});

test("the map tells the ice under a tap, and that uncharted water is unknown", async () => {
  await openFromMenu(page, "Map");
  await page.getByText(/made-up_demo_chart/).waitFor();
  const map = page.getByRole("img", { name: /Polar map/ });
  await map.tap();
  await page.locator("b", { hasText: "first-year" }).last().waitFor();
  await page.getByRole("button", { name: "Whole chart" }).click();
  await map.tap({ position: { x: 3, y: 3 } });
  await page.locator("b", { hasText: "unknown or not charted" }).waitFor();
});

test("a route that leaves the chart is not called normal", async () => {
  await page.getByLabel("Load CSV, GPX or RTZ").setInputFiles(file("route.csv", "name,lat,lon\n<b>A,75,70\nB,78,70\n"));
  const leg = await page.getByRole("row", { name: /<b>A/ }).innerText();
  assert.match(leg, /180\.0/);
  assert.doesNotMatch(leg, /normal/);
});

test("the ice load page shows a share of the design load", async () => {
  await openFromMenu(page, "Ice load");
  await page.getByText(/line load \d+% · force \d+% \(UR I2: Bow\)/).waitFor();
});

test("the planning page starts from the ship and the present ice, and refuses with the range", async () => {
  await openFromMenu(page, "Planning");
  await page.getByText("Passable").first().waitFor();
  await page.getByRole("button", { name: "Speed in ice" }).click();
  await enter("thickness", "1.2");
  await page.locator(".readout", { hasText: /Attainable speed\s*[45]\.\d/ }).waitFor();
  await enter("thickness", "9");
  await page.getByText("Ice thickness: 9 is out of range; use 0 to 5").waitFor();
  assert.equal(await page.locator(".plots").count(), 0);

  await page.getByRole("button", { name: "Design loads" }).click();
  await page.getByText("Hull-girder shear").waitFor();
  await page.getByRole("button", { name: "Crushing force" }).click();
  await page.getByText("Probability paper").waitFor();
  assert.equal(await page.locator("input[name=thickness]").inputValue(), "");
});

test("the crew enters ice in three taps, and a bad chart leaves the good one", async () => {
  await openFromMenu(page, "Ice");
  await page.getByRole("button", { name: /thick first-year/ }).tap();
  await page.getByRole("button", { name: "9", exact: true }).tap();
  await page.getByRole("button", { name: "Enter ice", exact: true }).tap();
  await page.getByRole("heading", { name: "9/10 thick first-year, over 1.2 m, observed" }).waitFor();
  await page.getByLabel("Load a chart").setInputFiles([file("a.shp", "junk"), file("a.dbf", "junk")]);
  await page.getByText("a.shp is not a shapefile").waitFor();
  await page.getByText(/made-up_demo_chart/).waitFor();
  await openFromMenu(page, "POLARIS");
  await page.getByText("elevated risk ≤ 3 kn").waitFor();
});

test("ice that would stop the ship raises the warning, and the page leaves with the plug-in", async () => {
  await openFromMenu(page, "Ice");
  await page.getByRole("button", { name: /multi-year/ }).click();
  await page.getByRole("button", { name: "10", exact: true }).click();
  await page.getByRole("button", { name: "Enter ice", exact: true }).click();
  await page.getByText("Risk of besetting").first().waitFor();
  await openFromMenu(page, "Planning");
  await page.locator("tr", { hasText: /At the ship.*multi-year.*Risk of besetting.*0\.0 kn/s }).waitFor();
  command(["feature", "disable", "planning", "--home", demo.home]);
  await page.getByRole("button", { name: "Design loads" }).waitFor({ state: "detached" });
});

test("ship data and the forecast are unknown after kill -9", { timeout: 2 * PATIENCE_MS }, async () => {
  await openFromMenu(page, "Ship data");
  await page.getByRole("row", { name: /Mean draught 8\.60 m/ }).waitFor();
  // The first minute's peaks have been saved by now, or soon will be.
  const saved = () =>
    existsSync(forecastFolder) && readdirSync(forecastFolder).some((name) => name.startsWith("peaks-"));
  while (!saved()) await setTimeout(200);
  await demo.kill();
  await page.getByRole("row", { name: /Mean draught — / }).waitFor();
  await openFromMenu(page, "Hull");
  await page.locator(".forecast", { hasText: /Forecast\s+unknown/ }).waitFor();
});

test("the forecast is back from its files", async () => {
  savePast(forecastFolder);
  await page.goto((await Product.start("demo", demo.home)).address);
  await page.locator(".forecast", { hasText: /2 h [12]\.\d\d .*highest: port midship; worsening/s }).waitFor();
  await page.getByText("Forecast reaches the threshold: port midship").first().waitFor();

  await openFromMenu(page, "Forecast");
  await page.getByRole("row", { name: /^port midship.*Safety hint/ }).waitFor();
  await page.getByRole("row", { name: /^port stern too little data/ }).waitFor();
  const tally = page.getByRole("row", { name: /^Regions, 60 min/ });
  await tally.waitFor();
  assert.deepEqual((await tally.getByRole("cell").allInnerTexts()).slice(1), ["20", "85%", "5%", "0.50", "0"]);
  await page.getByRole("row", { name: /port bow 60 min .* 0\.90 Higher than forecast/ }).waitFor();
});
