/** A real home, whose names are full of markup, from init to a display's revoking. */
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { command, openFromMenu, openPage, Product, signIn, temporaryFolder } from "./support.ts";

const SHIP = "<i>雪龙</i> & Co";
const POINT = "<img src=x>/?#&%2F";
const DISPLAY = "<i>Wing</i>";

function prepare(home: string): (account: string) => string {
  const ship = { format: 1, name: SHIP, imo: 9999993, ice_class: "PC6", length_m: 174.1, uiwl_m: 10.5, liwl_m: 6 };
  const instruments = [{ id: "trial", driver: "replay", file: "trial.csv", loop: true }];
  writeFileSync(join(home, "ship.yaml"), JSON.stringify({ ...ship, points: "points.csv", instruments }));
  writeFileSync(
    join(home, "points.csv"),
    `point,member,gauge,channels,region,side,x_m,z_m,threshold_mpa\n${POINT},frame,uniaxial,A,bow,port,160,8,206\n`,
  );
  // Quiet, but for one impact of 1,200 µε in every 4 s, which is an index of 1.2.
  const strain = (scan: number) => Math.sin(scan) + Math.max(0, 1200 - 30 * Math.abs(scan - 700));
  const rows = Array.from({ length: 800 }, (_, scan) => `${scan / 200},${strain(scan).toFixed(2)}`);
  writeFileSync(join(home, "trial.csv"), ["time,A", ...rows].join("\n"));
  const printed = command(["init", home]);
  return (account) => new RegExp(`^ +${account} +(\\S+)$`, "m").exec(printed)?.[1] ?? assert.fail(printed);
}

test("a paired display shows names as text, acknowledges after a kill with no login, and can be revoked", async () => {
  const home = temporaryFolder();
  const passwordOf = prepare(home);
  const first = await Product.start("run", home);
  const display = await openPage(first.address);
  await signIn(display, "bridge", "not the password", DISPLAY);
  await display.getByText("Wrong account or password").waitFor();
  await signIn(display, "bridge", passwordOf("bridge"), DISPLAY);

  await display.getByText("Start passage").click();
  await display.getByRole("dialog").getByText("Start passage").click();
  await display.locator(".advice", { hasText: POINT }).waitFor();
  await display.locator(".worst", { hasText: POINT }).click();
  const trace = await display.waitForResponse(/\/api\/trace/);
  assert.equal(trace.status(), 200);
  await display.getByText(`${SHIP} · PC6`).waitFor();
  assert.equal(await display.getByText("SIMULATED").count(), 0);

  await first.kill();
  await display.locator(".banner", { hasText: "No connection" }).waitFor();
  const second = await Product.start("run", home, new URL(first.address).port);
  await display.locator(".banner").waitFor({ state: "detached" });
  // An acknowledgement is rightly refused when the next impact has just announced the alarm again.
  let status = 409;
  while (status === 409) {
    const answer = display.waitForResponse(/\/api\/alerts\/acknowledge/);
    await display.locator(".alert.alarm").getByText("ACK").click();
    status = (await answer).status();
  }
  assert.equal(status, 200);

  const office = await openPage(second.address);
  await signIn(office, "owner", passwordOf("owner"));
  await openFromMenu(office, "Accounts and displays");
  await office.getByRole("row", { name: DISPLAY }).getByText("Revoke").click();
  for (const page of [display, office]) assert.equal(await page.locator("img, i:not(.chart-legend i)").count(), 0);
  await office.getByRole("dialog").getByText("Revoke", { exact: true }).click();
  await display.getByText("This screen is not showing the hull").waitFor();
  await display.locator(".banner", { hasText: "no longer signed in" }).waitFor();
});
