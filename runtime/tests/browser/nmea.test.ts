import assert from "node:assert/strict";
import { test } from "node:test";
import { command, openFromMenu, openPage, Product } from "./support.ts";

await test("the demo's ship data reach the strip and the page, and are unknown once they stop", async () => {
  const demo = await Product.start("demo");
  const page = await openPage(demo.address);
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

  await demo.kill();
  await page.getByRole("row", { name: /Mean draught — / }).waitFor();
});
