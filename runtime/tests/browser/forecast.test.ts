import assert from "node:assert/strict";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { openFromMenu, openPage, PATIENCE_MS, Product } from "./support.ts";

const POINT = "P236-frame";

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

await test(
  "the forecast says when it has too little data, and is back from its files after kill -9",
  { timeout: 3 * PATIENCE_MS },
  async () => {
    const first = await Product.start("demo");
    const early = await openPage(first.address);
    await early.locator(".forecast", { hasText: "too little data" }).waitFor();
    const folder = join(first.home, "state", "forecast");
    while (!existsSync(folder) || !readdirSync(folder).some((name) => name.startsWith("peaks-"))) await setTimeout(200);
    await first.kill();
    await early.locator(".forecast", { hasText: /Forecast\s+unknown/ }).waitFor();
    await early.close();

    savePast(folder);
    const page = await openPage((await Product.start("demo", first.home)).address);
    await page.locator(".forecast", { hasText: /2 h [12]\.\d\d .*highest: port midship; worsening/s }).waitFor();
    await page.getByText("Forecast reaches the threshold: port midship").first().waitFor();

    await openFromMenu(page, "Forecast");
    await page.getByRole("row", { name: /^port midship.*Safety hint/ }).waitFor();
    await page.getByRole("row", { name: /^port stern too little data/ }).waitFor();
    const tally = page.getByRole("row", { name: /^Regions, 60 min/ });
    await tally.waitFor();
    assert.deepEqual((await tally.getByRole("cell").allInnerTexts()).slice(1), ["20", "85%", "5%", "0.50", "0"]);
    await page.getByRole("row", { name: /port bow 60 min .* 0\.90 Higher than forecast/ }).waitFor();
  },
);
