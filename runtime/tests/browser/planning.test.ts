import assert from "node:assert/strict";
import { test } from "node:test";
import { command, openFromMenu, openPage, Product } from "./support.ts";

const demo = await Product.start("demo");
const page = await openPage(demo.address);

async function enter(name: string, value: string): Promise<void> {
  await page.locator(`input[name=${name}]`).fill(value);
  await page.keyboard.press("Enter");
}

await test("planning in the demo", async (suite) => {
  await suite.test("the ice load page shows a share of the design load", async () => {
    await openFromMenu(page, "Ice load");
    await page.getByText(/line load \d+% · force \d+% \(UR I2: Bow\)/).waitFor();
  });

  await suite.test("the page starts from the ship and the present ice, and refuses with the range", async () => {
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

  await suite.test(
    "ice that would stop the ship raises the warning, and the page leaves with the plug-in",
    async () => {
      await openFromMenu(page, "Ice");
      await page.getByRole("button", { name: /multi-year/ }).click();
      await page.getByRole("button", { name: "10", exact: true }).click();
      await page.getByRole("button", { name: "Enter ice", exact: true }).click();
      await page.getByText("Risk of besetting").first().waitFor();
      await openFromMenu(page, "Planning");
      await page.locator("tr", { hasText: /At the ship.*multi-year.*Risk of besetting.*0\.0 kn/s }).waitFor();
      command(["feature", "disable", "planning", "--home", demo.home]);
      await page.getByRole("button", { name: "Design loads" }).waitFor({ state: "detached" });
    },
  );
});
