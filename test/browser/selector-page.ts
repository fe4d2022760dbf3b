import type { Locator, Page } from "playwright-core";
import type { Harness, HostPage, Visit } from "./harness.ts";

export interface SelectorVisit extends Visit {
  /** Every `raceway-…` event that reached the document, oldest first. */
  events(name: string): Promise<unknown[]>;
}

const RECORD_EVENTS = `window.heard = [];
for (const name of ["change", "part", "quote", "stock", "error"]) {
  document.addEventListener("raceway-" + name, (event) => heard.push([name, event.detail]));
}`;

/** Opens a shop's page with a selector, and waits for its first results. */
export async function visitSelector(
  harness: Harness,
  attributes = "",
  host: Partial<HostPage> = {},
): Promise<SelectorVisit> {
  const body = `<raceway-selector ${attributes}></raceway-selector>`;
  const visit = await harness.open({ body, ...host, prepare: (page) => page.addInitScript(RECORD_EVENTS) });
  await visit.page.locator(".candidate").first().waitFor();
  return {
    ...visit,
    events: (name) => visit.page.evaluate(`heard.filter(([name]) => name === "${name}").map(([, detail]) => detail)`),
  };
}

export function field(page: Page, path: string): Locator {
  return page.locator(`[id="${path}"]`);
}

export function ranked(page: Page): Promise<string[]> {
  return page.locator(".candidate h3").allTextContents();
}

/** Waits until no screen, or part of one, is still loading. */
export async function settled(page: Page): Promise<void> {
  await page.locator(".pending").first().waitFor({ state: "detached" });
}

export async function press(page: Page, name: string | RegExp): Promise<void> {
  await page.getByRole("button", { name }).first().click();
  await settled(page);
}

export async function pick(page: Page, value: string): Promise<void> {
  await page.locator(`input[type=radio][value="${value}"]`).check();
  await settled(page);
}

export async function pasteCode(page: Page, code: string): Promise<void> {
  await page.locator("[name=code]").fill(code);
  await page.keyboard.press("Enter");
  await page.locator("#code-title").waitFor();
}

/** With plain spaces, for comparing with what a test spells out. */
export async function textOf(locator: Locator): Promise<string> {
  return (await locator.innerText()).replace(/\s+/g, " ");
}

export async function upload(page: Page, button: string, content: string | Buffer): Promise<void> {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: button }).click(),
  ]);
  await chooser.setFiles({ name: "file", mimeType: "text/plain", buffer: Buffer.from(content) });
}

export async function downloaded(page: Page, button: string): Promise<{ name: string; text: string }> {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: button }).click(),
  ]);
  const chunks = await (await download.createReadStream()).toArray();
  return { name: download.suggestedFilename(), text: Buffer.concat(chunks).toString() };
}
