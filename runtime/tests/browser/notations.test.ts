import { test } from "node:test";
import { openFromMenu, openPage, Product, temporaryFolder } from "./support.ts";

const demo = await Product.start("demo", temporaryFolder(), "0", ["--scenario", "glancing"]);

void test("ramming is detected and logged, and a greater still-water moment brings the girder's own alarm", async () => {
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
  await demo.kill();
});
