import { fileURLToPath } from "node:url";
import { extractText } from "unpdf";
import { describe, expect, it, onTestFinished } from "vitest";
import { modelFromEnv } from "../agent/environment.ts";
import { startMockProvider } from "../agent/testing/mock-provider.ts";
import { createAssistant } from "../assistant.ts";
import { openDocuments } from "./library.ts";

// Written by the first release, and never to be regenerated: every later one must open it.
const VERSION_1 = fileURLToPath(new URL("./testing/version-1", import.meta.url));
const documents = await openDocuments(VERSION_1, { baseUrl: "https://api.example/" });
const ask = (question: string) => createAssistant({ documents }).ask({ question });

describe("a version 1 index", () => {
  it("is quoted as the distributor's, with the printed label and a link to that page", async () => {
    const { answer, citations } = await ask("What torque do I tighten the ZX 200 adapter plate to?");
    expect(answer).toBe(
      "Distributor's document (handbook, p. B-8): «Adapter plates\nTighten the ZX-200 adapter plate to 23 N·m, in a cross pattern (7).» [1]",
    );
    expect(citations).toMatchObject([{ source: "document:handbook.pdf", pages: ["B-8"], pageBasis: "exact" }]);
    const [, name, position] = /^https:\/\/api\.example\/documents\/(.+)#page=(\d+)$/.exec(citations[0].url);
    const { text } = await extractText(new Uint8Array((await documents.file(name)).bytes));
    expect(text[Number(position) - 1]).toContain("23 N·m");
    expect(await documents.file("../index.json")).toBeUndefined();
  });

  it.each([
    ["How long is the warranty?", "18 months"],
    ["When are empty crates collected?", "second Friday"],
    ["torque for the ZX-200?", "23 N·m"],
    ["¿Cuál es el plazo para las devoluciones?", "45 días"],
    ["¿A qué hora abre el almacén los sábados?", "9:30"],
  ])("answers %s", async (question, words) => {
    expect((await ask(question)).answer).toContain(words);
  });

  it("gives a text without pages no page, and its own address", async () => {
    const [citation] = (await ask("¿Cuál es el plazo para las devoluciones?")).citations;
    expect(citation).toMatchObject({ pages: [], pageBasis: "none", url: "https://shop.example/condiciones.txt" });
  });

  it.each([
    "What torque do I tighten the ZX-300 adapter plate to?",
    "What is the adapter plate made of?",
    "How much does a shipping crate weigh?",
    "What is the warranty on an NSK screw?",
    "How do I take the nut off the shaft?",
    "What torque for the M8 flange bolts of a crossed roller ring?",
    "What is the price of an assembled screw?",
  ])("does not change the answer to %s", async (question) => {
    expect(await ask(question)).toEqual(await createAssistant().ask({ question }));
  });

  it("is marked as the distributor's in a model's answer too", async () => {
    const mock = await startMockProvider("ollama", [
      { tool: "search_documents", input: { query: "warranty" } },
      { text: "It lasts 18 months [1]." },
    ]);
    onTestFinished(mock.stop);
    expect(
      await createAssistant({ documents, model: modelFromEnv(mock.env) }).ask({
        question: "How long is the warranty?",
      }),
    ).toMatchObject({
      answer: "It lasts 18 months [1].\n[1]: Distributor's document.",
      citations: [{ pages: ["ii"], url: expect.stringMatching(/#page=2$/) }],
    });
  });
});
