/** The technician's jobs during a survey, in one demo and in this order. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { openFromMenu, openPage, Product, tryRole } from "./support.ts";

const POINT = "S368-frame";
const CHANNEL = "P236-frame";
/** 350/(350 + 166317)/2.1 is 1000 µε. */
const SHUNT_OHM = "166317";

const demo = await Product.start("demo");
const page = await openPage(demo.address);
await tryRole(page, "Technician");

const press = (name: string) => page.getByRole("button", { name, exact: true }).first().click();

test("a technician finds a gauge that reads 10% low, and calibrates it with a shunt", async () => {
  demo.order(`gain ${CHANNEL} 0.9`);
  const reads = (pattern: RegExp) => page.locator(".readout").filter({ hasText: pattern }).waitFor();
  await openFromMenu(page, "Instruments");

  await page.getByRole("row", { name: /fore.*SIM-fore.*Hz.*Online/ }).waitFor();
  await press("fore");
  await page.getByRole("row", { name: /P368-frame Healthy 152\d\.\d{4}\snm/ }).waitFor();
  await press("midship");
  await page.getByRole("row", { name: CHANNEL }).getByRole("button", { name: "Calibrate" }).click();
  await page.getByText("Stop the ice passage first").waitFor();

  assert.equal((await page.request.post(`${demo.address}api/passage/stop`)).status(), 200);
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

test("a function test is marked on every screen, and passes once it is confirmed", async () => {
  // The test will not start while one of the voyage's own warnings stands.
  await page.request.post(`${demo.address}api/passage/stop`);
  await openFromMenu(page, "Function test");
  const caution = page.getByText("TEST: function test in progress").first();
  while (!(await caution.isVisible())) {
    for (const name of ["ACK", "Start the test"]) {
      // Either may be gone, or go while it is pressed.
      await page
        .getByRole("button", { name, exact: true })
        .first()
        .click({ timeout: 1000 })
        .catch(() => undefined);
    }
  }
  await page
    .getByText(/TEST · Stress over the threshold/)
    .first()
    .waitFor();
  await press("Back to the hull");
  await page.getByText("Nothing else on this screen is part of it.").waitFor();
  await openFromMenu(page, "Function test");
  await press("Seen and heard");
  await page.getByText("Passed all 8 steps.").waitFor();
  await page.request.post(`${demo.address}api/passage/start`);
});

test("an entry stays text, and the log verifies", async () => {
  await openFromMenu(page, "Logs");
  await press("New entry");
  await page.getByLabel("Log", { exact: true }).selectOption("repair");
  await page.getByLabel("What was done or found").fill("<i>new</i> cable");
  await press("Add to the log");
  await page.getByRole("row", { name: /<i>new<\/i> cable.*occasional survey/ }).waitFor();
  await press("Verify");
  await page.getByText(/Intact: \d+ entries/).waitFor();
});

test("history zooms to single samples, exports them, and analyses again", async () => {
  await page.getByText(/[1-9]\d* of \d+ points reading/).waitFor();
  demo.order(`load ${POINT} 420 3`);
  await page.getByText("Stress over the threshold").first().waitFor();
  await openFromMenu(page, "History");
  await page.getByLabel("Point", { exact: true }).selectOption(POINT);
  for (let zoom = 0; zoom < 2; zoom++) {
    await page.getByText("greatest index").waitFor();
    await press("Zoom to the peak");
  }
  await page.getByText("Single samples").waitFor();
  const [download] = await Promise.all([page.waitForEvent("download"), press("Stress")]);
  assert.match(readFileSync(await download.path(), "utf8"), /^\uFEFFtime_utc,t_s,stress_mpa,index\r\n20/);

  await press("Alerts");
  await page
    .getByRole("row", { name: /Stress over the threshold/ })
    .first()
    .getByRole("button")
    .click();
  await page.locator("hms-panel hms-chart canvas").waitFor();
  await page
    .getByText(/°\d\d\.\d′N/)
    .first()
    .waitFor();

  await press("Replay");
  await page.getByLabel("Go to an alert").selectOption({ index: 1 });
  await press("Play");
  await page
    .getByText(/REPLAY · Stress/)
    .first()
    .waitFor();

  await press("Analyse again");
  await page.getByLabel("All thresholds (%)").fill("50");
  await press("Analyse");
  await page.getByText("What would have been shown").waitFor();
});

test("reports open for printing, and the manual follows the language", async () => {
  await openFromMenu(page, "Reports and manual");
  const opened = page.context().waitForEvent("page");
  await page.getByRole("row", { name: "Survey report" }).getByRole("button", { name: "Open to print" }).click();
  const report = await opened;
  await report.getByText("<i>new</i> cable").waitFor();
  await report.close();
  await page.locator("obc-top-bar").getByText("中文").click();
  await page.getByRole("heading", { name: "3 故障识别" }).waitFor();
});
