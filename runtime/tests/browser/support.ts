/** For browser tests: the built product as a process, and the system's Chromium. Both end with the test file. */
import assert from "node:assert/strict";
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";

/** Generous, so that a loaded machine fails nothing. */
export const PATIENCE_MS = 120_000;
const PRODUCT = fileURLToPath(new URL("../../dist/target/hms-ice/bin/hms-ice", import.meta.url));
/** A JVM that lives for a minute spends more on its optimising compiler than it gains. */
const env = { HMS_ICE_JAVA_OPTS: "-XX:TieredStopAtLevel=1 -Dhmsice.testHashIterations=1000", ...process.env };

const cleanUps: (() => unknown)[] = [];
const violations: string[] = [];
let browser: Promise<Browser> | undefined;

after(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
  assert.deepEqual(violations, [], "no page may throw, or break the content security policy");
});

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "hms-ice-browser-"));
  cleanUps.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a command to its end and returns its standard output; it throws if the command fails. */
export function command(args: string[], input = ""): string {
  return execFileSync(PRODUCT, args, { env, input, encoding: "utf8", timeout: PATIENCE_MS });
}

/** A running `hms-ice demo` or `hms-ice run`. */
export class Product {
  private constructor(
    readonly home: string,
    readonly address: string,
    readonly process: ChildProcess,
  ) {}

  static async start(
    serve: "demo" | "run",
    home = temporaryFolder(),
    port = "0",
    more: string[] = [],
  ): Promise<Product> {
    const child = spawn(PRODUCT, [serve, "--home", home, "--port", port, ...more], {
      env,
      stdio: ["ignore", "pipe", "pipe"],
    });
    cleanUps.push(() => kill(child));
    let [out, err] = ["", ""];
    child.stderr.on("data", (text: Buffer) => (err += text.toString()));
    const address = await new Promise<string>((resolve, reject) => {
      child.stdout.on("data", (text: Buffer) => {
        out += text.toString();
        const found = /https?:\/\/[\w.:-]+\//.exec(out);
        if (found) resolve(found[0]);
      });
      child.on("close", () => reject(new Error(`hms-ice ${serve} ended: ${err}`)));
      setTimeout(() => reject(new Error(`hms-ice ${serve} printed no address: ${err}`)), PATIENCE_MS).unref();
    });
    return new Product(home, address, child);
  }

  /** Tells the demo's simulator what to do, such as "impact S368-frame 260". */
  order(line: string): void {
    appendFileSync(join(this.home, "orders.txt"), `${line}\n`);
  }

  kill(): Promise<void> {
    return kill(this.process);
  }
}

async function kill(child: ChildProcess): Promise<void> {
  if (child.kill("SIGKILL")) await once(child, "exit");
}

/** A page in a browser profile of its own, at the smallest screen the view is made for. */
export async function openPage(address: string, options: BrowserContextOptions = {}): Promise<Page> {
  browser ??= launch();
  const profile = await (
    await browser
  ).newContext({ viewport: { width: 1280, height: 800 }, locale: "en-GB", ...options });
  const page = await profile.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  page.on("pageerror", (error) => violations.push(`${error.message} ${error.stack ?? ""}`));
  page.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) violations.push(message.text());
  });
  await page.goto(address);
  return page;
}

async function launch(): Promise<Browser> {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert.ok(executablePath, "Chromium is needed: put it on the PATH, or name it in CHROMIUM");
  const launched = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  cleanUps.push(() => launched.close());
  return launched;
}

/** Takes a role in the demo, which needs no password. */
export async function tryRole(page: Page, role: "Bridge" | "Technician" | "Owner"): Promise<void> {
  await page.locator("obc-top-bar .user-button").click();
  await page.getByRole("button", { name: role, exact: true }).click();
  await page.getByRole("button", { name: role, exact: true, pressed: true }).waitFor();
  await page.keyboard.press("Escape");
}

/** Fills in the sign-in screen. With a display's name it pairs the browser instead. */
export async function signIn(page: Page, account: string, password: string, display?: string): Promise<void> {
  await page.getByLabel("Account").fill(account);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("checkbox").setChecked(display !== undefined);
  if (display !== undefined) await page.getByLabel("Name of the display").fill(display);
  const answer = page.waitForResponse(/\/api\/session\/(sign-in|pair)/);
  await page.getByRole("button", { name: "Sign in" }).click();
  await page.locator((await answer).ok() ? ".headline" : ".message").waitFor();
}

export async function openFromMenu(page: Page, title: string): Promise<void> {
  // The button does nothing until the ship is known.
  await page.locator(".headline").waitFor();
  await page.locator("obc-top-bar .menu-button").click();
  await page.locator("obc-navigation-item").getByText(title, { exact: true }).click();
}
