import { expect, it } from "vitest";
import { folderOf, raceway } from "../../apps/cli/src/testing/raceway.ts";
import { serve } from "./harness.ts";

const TERMS = "Returns\n\nUnused ball screws may be returned within 45 days in their original crate.";

it("quotes a site's documents to that site alone, with a link that opens", async () => {
  const path = folderOf({ "terms.txt": TERMS });
  expect(await raceway(["ingest", path("terms.txt"), "--index", path("index")])).toMatchObject({ code: 0 });
  const sites = [
    { id: "north", origins: ["https://north.example"], documents: path("index") },
    { id: "south", origins: ["https://south.example"] },
  ];
  const server = await serve({ RACEWAY_PUBLIC_URL: "https://raceway.example" }, { sites });
  const question = "Within how many days may unused ball screws be returned?";
  const ask = async (headers = {}) => (await server.post("/v1/ask", { question }, headers)).json();

  const { answer, citations } = await ask({ origin: "https://north.example" });
  expect(answer).toContain("45 days");
  const link = new URL(citations[0].url);
  expect(link.origin).toBe("https://raceway.example");
  expect(await (await server.get(link.pathname)).text()).toBe(TERMS);
  expect((await server.get("/documents/index.json")).status).toBe(404);

  for (const other of [await ask({ origin: "https://south.example" }), await ask()]) {
    expect(JSON.stringify(other)).not.toMatch(/45 days|\/documents\//);
  }
});
