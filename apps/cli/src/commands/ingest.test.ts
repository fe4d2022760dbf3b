import { expect, it, onTestFinished } from "vitest";
import { HANDBOOK, makePdf } from "../../../../packages/assistant/src/documents/testing/make-pdf.ts";
import { loadConfig } from "../config/load.ts";
import { startServer } from "../server/start.ts";
import { collector, folderOf, raceway } from "../testing/raceway.ts";

const handbook = await makePdf(HANDBOOK, { labelled: true });

it("indexes a site's PDF, which that site alone quotes, with a link that opens", async () => {
  const sites = [
    { id: "north", origins: ["https://north.example"], documents: "north" },
    { id: "south", origins: ["https://south.example"] },
  ];
  const path = folderOf({ "handbook.pdf": handbook, "sites.json": { version: 1, port: 0, sites } });
  const into = (site: string) =>
    raceway(["ingest", path("handbook.pdf"), "--config", path("sites.json"), "--site", site]);
  expect(await into("north")).toMatchObject({
    code: 0,
    out: expect.stringContaining('handbook.pdf: "handbook", 4 pages; no text (scanned or blank) on B-7'),
    err: expect.stringContaining("page 4 of 4"),
  });
  expect(await into("south")).toMatchObject({ code: 2, err: expect.stringContaining("documents: is not set") });

  const server = await startServer(await loadConfig({ file: path("sites.json"), env: {} }), { log: collector() });
  onTestFinished(() => server.stop());
  const ask = async (origin: string) => {
    const headers = { origin, "content-type": "application/json" };
    const body = JSON.stringify({ question: "How long is the warranty?" });
    return (await fetch(`${server.url}/v1/ask`, { method: "POST", headers, body })).json();
  };
  expect((await ask("https://south.example")).status).toBe("not-covered");
  const { citations } = await ask("https://north.example");
  expect(citations).toMatchObject([{ pages: ["ii"], url: expect.stringMatching(/^\/documents\/.*#page=2$/) }]);
  const opened = await fetch(new URL(citations[0].url, server.url));
  expect(opened.headers.get("content-type")).toBe("application/pdf");
  expect(new Uint8Array(await opened.arrayBuffer())).toEqual(handbook);
});

it("names every refused file, and lists and removes the others", async () => {
  const path = folderOf({ "terms.txt": "Returns take a week.", "a.pdf": "broken", "b.txt": "" });
  const ingest = (...args: string[]) => raceway(["ingest", ...args], { env: { RACEWAY_DOCUMENTS: path("index") } });
  await ingest(path("terms.txt"), "--title", "Terms of sale");
  const refused = await ingest(path("a.pdf"), path("b.txt"));
  expect(refused.code).toBe(2);
  expect(refused.err).toMatch(/not changed[\s\S]*a\.pdf: is a broken PDF[\s\S]*b\.txt: is empty/);
  expect((await ingest("--list")).out).toBe('terms.txt: "Terms of sale", 1 page\n');
  await ingest("--remove", "terms.txt");
  expect((await ingest("--list")).out).toBe("The index is empty.\n");
  expect((await ingest()).code).toBe(2);
});
