import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import type { Locator, Page } from "playwright-core";
import { command, openFromMenu, openPage, Product, temporaryFolder, tryRole } from "./support.ts";

const demo = await Product.start("demo");
const desk = await openPage(demo.address);

const feature = (id: string) => desk.locator(`[data-feature="${id}"]`);
const press = (within: Locator | Page, name: string | RegExp) => within.getByRole("button", { name }).click();
const fileInput = (card: string) => desk.locator("section.card", { hasText: card }).locator("input[type=file]");
const message = (text: string) => desk.locator(".message", { hasText: text }).waitFor();

test("the technician swaps a driver and back, and cannot touch a notation", async () => {
  await tryRole(desk, "Technician");
  await openFromMenu(desk, "Features");
  const driver = feature("drivers-fbg");
  await press(driver, /^Swap to .*demo/);
  await driver.getByText(/drivers-fbg [\d.]+demo · changed by demo-technician/).waitFor();
  await press(driver, /^Roll back to/);
  await driver.getByText(/drivers-fbg [\d.]+ · changed by demo-technician/).waitFor();

  const file = readFileSync(join(demo.home, "features/drivers-fbg-demo.feature"));
  const input = fileInput("Base, drivers and sources");
  await input.setInputFiles({ name: "<b>cut</b>.feature", mimeType: "", buffer: file.subarray(0, 1000) });
  await message("<b>cut</b>.feature: not a feature file");
  await input.setInputFiles({ name: "new.feature", mimeType: "", buffer: file });
  await message("demo is running");

  assert.equal(await feature("ext-turn").getByRole("button").count(), 0);
  assert.equal(await feature("base").getByRole("button").count(), 0);
  const sideDoor = await desk.request.post(`${demo.address}api/features/drivers/ext-turn/disable`);
  assert.match(await sideDoor.text(), /only the owner can change a notation/);
});

test("the owner licenses and enables a notation, and its mode, page and advice reach an open display", async () => {
  const bridge = await openPage(demo.address);
  const card = bridge.locator(".mode", { hasText: "turning" });
  await card.waitFor();
  await tryRole(desk, "Owner");
  await openFromMenu(desk, "Features");
  const turn = feature("ext-turn");
  await press(turn, "Disable");
  await press(desk.getByRole("dialog"), "Disable");
  await card.waitFor({ state: "detached" });

  rmSync(join(demo.home, "licences/demo.licence"));
  command(["feature", "list", "--home", demo.home]);
  await turn.getByText("Available to buy").waitFor();
  assert.equal(await turn.getByRole("button", { name: "Enable" }).count(), 0);

  const licence = join(temporaryFolder(), "bought.licence");
  const imo = /^imo: (\d+)/m.exec(readFileSync(join(demo.home, "ship.yaml"), "utf8"))?.[1] ?? "";
  const key = join(demo.home, "demo-vendor/vendor.p12");
  command(["vendor", "licence", "--key", key, "--imo", imo, "--notation", "Turn", "--out", licence]);
  await fileInput("Licences of IMO").setInputFiles(licence);
  await press(turn, "Enable");
  await turn.getByText("The layout of points is met.").waitFor();

  await card.getByRole("combobox").selectOption("On");
  await card.getByText("chosen").waitFor();
  await bridge.getByText("HMS-ICE (Turn").waitFor();
  await openFromMenu(bridge, "Turning");
  await bridge.getByText("Against rate of turn").waitFor();
  demo.order("impact S316-frame 400");
  const advice = bridge.getByText("slow down, or widen the turn").first();
  await advice.waitFor();
  await press(turn, "Disable");
  await press(desk.getByRole("dialog"), "Disable");
  await advice.waitFor({ state: "detached" });
});
