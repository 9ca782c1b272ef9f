import assert from "node:assert/strict";
import { test } from "node:test";
import { openFromMenu, openPage, Product } from "./support.ts";

const demo = await Product.start("demo");
const page = await openPage(demo.address, { hasTouch: true });
const file = (name: string, text: string) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(text),
});

void test("the main screen shows the made-up chart's ice", async () => {
  await page.getByText(/9–10\/10 medium first-year.*by chart/).waitFor();
  await page.getByText("normal", { exact: true }).first().waitFor();
});

void test("the map tells the ice under a tap, and that uncharted water is unknown", async () => {
  await openFromMenu(page, "Map");
  await page.getByText(/made-up_demo_chart/).waitFor();
  const map = page.getByRole("img", { name: /Polar map/ });
  await map.tap();
  await page.locator("b", { hasText: "first-year" }).last().waitFor();
  await page.getByRole("button", { name: "Whole chart" }).click();
  await map.tap({ position: { x: 3, y: 3 } });
  await page.locator("b", { hasText: "unknown or not charted" }).waitFor();
});

void test("a route that leaves the chart is not called normal", async () => {
  await page.getByLabel("Load CSV, GPX or RTZ").setInputFiles(file("route.csv", "name,lat,lon\n<b>A,75,70\nB,78,70\n"));
  const leg = await page.getByRole("row", { name: /<b>A/ }).innerText();
  assert.match(leg, /180\.0/);
  assert.doesNotMatch(leg, /normal/);
});

void test("the crew enters ice in three taps, and a bad chart leaves the good one", async () => {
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
