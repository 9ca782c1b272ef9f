import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { openFromMenu, openPage, Product, tryRole } from "./support.ts";

const POINT = "S368-frame";

test("the officer reads a passage's history, and the technician keeps the log", { timeout: 600_000 }, async (t) => {
  const demo = await Product.start("demo");
  const page = await openPage(demo.address);
  const press = (name: string) => page.getByRole("button", { name, exact: true }).first().click();
  await tryRole(page, "Technician");

  await t.test("a function test is marked on every screen, and passes once it is confirmed", async () => {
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

  await t.test("an entry stays text, and the log verifies", async () => {
    await openFromMenu(page, "Logs");
    await press("New entry");
    await page.getByLabel("Log", { exact: true }).selectOption("repair");
    await page.getByLabel("What was done or found").fill("<i>new</i> cable");
    await press("Add to the log");
    await page.getByRole("row", { name: /<i>new<\/i> cable.*occasional survey/ }).waitFor();
    await press("Verify");
    await page.getByText(/Intact: \d+ entries/).waitFor();
  });

  await t.test("history zooms to single samples, exports them, and analyses again", async () => {
    await page.getByText(/[1-9]\d* of \d+ points reading/).waitFor();
    demo.order(`load ${POINT} 420 3`);
    await page.getByText("Stress over the threshold").first().waitFor();
    await openFromMenu(page, "History");
    await page.getByLabel("Point", { exact: true }).selectOption(POINT);
    for (let zoom = 0; zoom < 2; zoom++) {
      await page.getByText("greatest index").waitFor();
      await press("In, on the peak");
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

  await t.test("reports open for printing, and the manual follows the language", async () => {
    await openFromMenu(page, "Reports and manual");
    const opened = page.context().waitForEvent("page");
    await page.getByRole("row", { name: "Survey report" }).getByRole("button", { name: "Open to print" }).click();
    await (await opened).getByText("<i>new</i> cable").waitFor();
    await page.bringToFront();
    await page.locator("obc-top-bar").getByText("中文").click();
    await page.getByRole("heading", { name: "3 故障识别" }).waitFor();
  });
});
