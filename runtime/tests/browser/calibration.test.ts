import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { openFromMenu, openPage, Product, tryRole } from "./support.ts";

const CHANNEL = "P236-frame";
/** 350/(350 + 166317)/2.1 is 1000 µε. */
const SHUNT_OHM = "166317";

test("a technician finds a gauge that reads 10% low, and calibrates it with a shunt", async () => {
  const demo = await Product.start("demo");
  demo.order(`gain ${CHANNEL} 0.9`);
  const page = await openPage(demo.address);
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  const reads = (pattern: RegExp) => page.locator(".readout").filter({ hasText: pattern }).waitFor();
  await tryRole(page, "Technician");
  await openFromMenu(page, "Instruments");

  await page.getByRole("row", { name: /fore.*SIM-fore.*Hz.*Online/ }).waitFor();
  await press("fore");
  await page.getByRole("row", { name: /P368-frame Healthy 152\d\.\d{4}\snm/ }).waitFor();
  await press("midship");
  await page.getByRole("row", { name: CHANNEL }).getByRole("button", { name: "Calibrate" }).click();
  await page.getByText("Stop the ice passage first").waitFor();

  // From the page, so that the request carries its session.
  const stopped = await page.evaluate(async () => (await fetch("/api/passage/stop", { method: "POST" })).status);
  assert.equal(stopped, 200);
  await page.getByLabel("Shunt resistor").fill(SHUNT_OHM);
  // The last impact dies away within 2 s of leaving the ice.
  await page.waitForTimeout(2500);
  await press("Measure unloaded");
  await page.getByText("should move by 1000 µε").waitFor();
  demo.order(`shunt ${CHANNEL} ${SHUNT_OHM} 3600`);
  await reads(/Now\s*-(7\d\d|8\d\d|9\d\d|10\d\d)\./);
  await press("Measure loaded");
  await page.getByText("Remove the shunt.").waitFor();
  demo.order(`mend ${CHANNEL}`);
  await reads(/Now\s*-?1?\d?\d\./);
  await press("Measure released");
  await reads(/Error\s*-(9\.9|10\.[01])/);
  await press("Adjust and record");
  await page.getByRole("row", { name: /Shunt -(9\.9|10\.[01]) % 0\.0 % 1\.11/ }).waitFor();

  const stored = readFileSync(join(demo.home, "state/calibration.json"), "utf8");
  assert.match(stored, /"format":1.*"P236-frame".*"after":\{"gain":1\.11/);
});
