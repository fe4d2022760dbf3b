import { accessSync, constants } from "node:fs";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { AxeBuilder } from "@axe-core/playwright";
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { build } from "vite";

const BROWSER_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function findChromium(): string | undefined {
  const { CHROMIUM_PATH, PATH = "", CI } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) => BROWSER_NAMES.map((name) => join(folder, name)));
  const found = (CHROMIUM_PATH ? [CHROMIUM_PATH] : onPath).find(isExecutable);
  if (found) return found;
  const problem = `Chromium was not found ${CHROMIUM_PATH ? `at ${CHROMIUM_PATH}` : "on PATH"}. Install it or set CHROMIUM_PATH.`;
  if (CI && CI !== "false") throw new Error(problem);
  process.stderr.write(`\n!!! BROWSER TESTS ARE SKIPPED: ${problem}\n\n`);
  return undefined;
}

/** Undefined where there is no browser: use `describe.skipIf(!chromiumPath)`. */
export const chromiumPath: string | undefined = findChromium();

export interface HostPage {
  body: string;
  head?: string;
  lang?: string;
  width?: number;
  /** Further files of the host's origin, by path. */
  files?: Record<string, string | Uint8Array>;
  /** Origins that the page may call, besides its own and the widget's. */
  connect?: string[];
  context?: BrowserContextOptions;
  /** Runs before the page is visited. */
  prepare?: (page: Page) => Promise<unknown>;
}

export interface Visit {
  page: Page;
  /** Uncaught errors and console errors, which include violations of the content security policy. */
  problems: string[];
  requests: string[];
}

export interface Harness {
  widgetOrigin: string;
  /** Opens a page of a second origin, under a strict content security policy, that loads the widget's script. */
  open(host: HostPage): Promise<Visit>;
  closePages(): Promise<void>;
  close(): Promise<void>;
}

const TYPES: Record<string, string> = {
  js: "text/javascript",
  css: "text/css",
  json: "application/json",
  csv: "text/csv",
};

async function listen(listener: RequestListener): Promise<{ server: Server; origin: string }> {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { server, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

/** Built afresh, so that a test never runs against a stale bundle; for production, whatever the test runner sets. */
async function buildWidget(): Promise<string> {
  const outDir = await mkdtemp(join(tmpdir(), "raceway-widget-"));
  const configFile = fileURLToPath(new URL("../../packages/widget/vite.config.ts", import.meta.url));
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = "production";
  try {
    await build({ configFile, logLevel: "error", build: { outDir, emptyOutDir: true } });
  } finally {
    process.env.NODE_ENV = NODE_ENV ?? "";
  }
  return outDir;
}

function staticHosting(folder: string): RequestListener {
  return async ({ url = "" }, response) => {
    const path = /^\/widget\/((?:chunks\/)?[\w.-]+\.js)(?:\?|$)/.exec(url)?.[1];
    const file = path && (await readFile(join(folder, path)).catch(() => undefined));
    if (!file) return void response.writeHead(404).end();
    const headers = {
      "content-type": "text/javascript",
      "content-encoding": "gzip",
      "access-control-allow-origin": "*",
      "timing-allow-origin": "*",
    };
    response.writeHead(200, headers).end(gzipSync(file, { level: 9 }));
  };
}

function hostSite(host: HostPage, widgetOrigin: string): RequestListener {
  const policy = `default-src 'none'; script-src 'self' ${widgetOrigin}; style-src 'self'; img-src 'self'; connect-src 'self' ${[widgetOrigin, ...(host.connect ?? [])].join(" ")}; base-uri 'none'; require-trusted-types-for 'script'`;
  const document = `<!doctype html><html lang="${host.lang ?? "en"}"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>Shop</title>
<script type="module" src="${widgetOrigin}/widget/raceway.js"></script>${host.head ?? ""}<body><main>${host.body}</main></body></html>`;
  return ({ url = "" }, response) => {
    const [path = ""] = url.split("?");
    const file = host.files?.[path];
    if (path === "/")
      response.writeHead(200, { "content-type": "text/html", "content-security-policy": policy }).end(document);
    else if (file === undefined) response.writeHead(path === "/favicon.ico" ? 204 : 404).end();
    else response.writeHead(200, { "content-type": TYPES[path.split(".").at(-1) ?? ""] ?? "text/plain" }).end(file);
  };
}

function stop(server: Server): void {
  server.closeAllConnections();
  server.close();
}

/** One build, one browser and one widget server, to be shared by a file's tests. */
export async function startHarness(): Promise<Harness> {
  if (!chromiumPath) throw new Error("Chromium is needed: install it or set CHROMIUM_PATH.");
  const folder = await buildWidget();
  const browser = await chromium.launch({ executablePath: chromiumPath });
  const widget = await listen(staticHosting(folder));
  const hosts: Server[] = [];

  async function open(host: HostPage): Promise<Visit> {
    const site = await listen(hostSite(host, widget.origin));
    hosts.push(site.server);
    const context = await browser.newContext({ viewport: { width: host.width ?? 1280, height: 900 }, ...host.context });
    const page = await context.newPage();
    const visit: Visit = { page, problems: [], requests: [] };
    page.on("pageerror", (error) => visit.problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && visit.problems.push(message.text()));
    page.on("request", (request) => visit.requests.push(request.url()));
    await host.prepare?.(page);
    await page.goto(site.origin);
    return visit;
  }

  async function closePages(): Promise<void> {
    await Promise.all(browser.contexts().map((context) => context.close()));
    hosts.splice(0).forEach(stop);
  }

  async function close(): Promise<void> {
    await browser.close();
    [...hosts, widget.server].forEach(stop);
    await rm(folder, { recursive: true, force: true });
  }

  return { widgetOrigin: widget.origin, open, closePages, close };
}

/** Each WCAG 2.2 A or AA violation that axe finds, with the elements at fault. */
export async function axeViolations(page: Page): Promise<string[]> {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ["violations"] })
    .withTags(tags)
    .setLegacyMode()
    .analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.target.join(" ")}: ${node.failureSummary}`),
  );
}
