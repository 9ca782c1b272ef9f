/** Notations at work on a ship that is ramming. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { openFromMenu, openPage, Product, temporaryFolder } from "./support.ts";

const demo = await Product.start("demo", temporaryFolder(), "0", ["--scenario", "glancing"]);

const PRESSURE_MPA = 5.5;
const SHEAR_MPA_PER_UE = 0.206 / 2.6;

/** Holds the stresses that the matrix gives for one loaded cell. The simulator's positive stress is a negative γ. */
function loadCell(cell: string, seconds: number): void {
  const text = readFileSync(join(demo.home, "influence-shear.csv"), "utf8");
  const [header = [], ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const stress = (row: string[]) => -SHEAR_MPA_PER_UE * PRESSURE_MPA * Number(row[header.indexOf(cell)]);
  demo.order(rows.map((row) => `load PA-${row[0] ?? ""} ${stress(row).toFixed(2)} ${seconds}`).join("\n"));
}

// Together, so that the wait for a ram is not idle.
describe("notations", { concurrency: true }, () => {
  test("ramming is detected and logged, and a greater still-water moment brings the girder's own alarm", async () => {
    const page = await openPage(demo.address);
    await page.getByText("HMS-ICE (Turn, Glancing, Oblique, Stern-Ahead, Shallow-Water, Drift").waitFor();
    await openFromMenu(page, "Ramming");
    await page.getByText("detected").waitFor();

    // 175 − 1,500,000/10⁷·10³ leaves 25 MPa of the 90.
    await page.getByLabel("From the loading computer").fill("1500000");
    await page.getByRole("button", { name: "Use this moment" }).click();
    await page.locator(".readout", { hasText: /Bending left for ice\s*25/ }).waitFor();
    await page.getByText("Hull-girder bending").first().waitFor();
    await page.getByRole("columnheader", { name: "Bow and shoulders" }).waitFor();
    await page.close();
  });

  test("a load on the demo's array reaches the map, the alerts, the statistics and the export", async () => {
    const page = await openPage(demo.address);
    await openFromMenu(page, "Ice load");
    await page.getByText("No ice load", { exact: true }).waitFor();

    loadCell("F3R3", 600);
    await page.locator(".pressure-map g", { hasText: /F3R3\s*5\.[456]/ }).waitFor();
    await page.getByText("Ice load over the ultimate capacity: port bow").first().waitFor();
    await page.locator(".readout", { hasText: /Maximum\s*\d{4} kN/ }).waitFor();
    const download = page.waitForEvent("download");
    await page.getByRole("link", { name: "The day's statistics" }).click();
    assert.match(readFileSync(await (await download).path(), "utf8"), /"port-bow",.*,"force_kn",kN,[\d.]+,\d{4}/);

    demo.order("unplug array 600");
    await page.getByText("Unknown: no data").waitFor();
    assert.deepEqual(new Set(await page.locator(".pressure-map:visible text").allTextContents()), new Set(["?"]));
    await page.close();
  });
});
