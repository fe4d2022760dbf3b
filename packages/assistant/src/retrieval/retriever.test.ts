import { BaseRetriever } from "@langchain/core/retrievers";
import { expect, it } from "vitest";
import { NoteRetriever } from "./retriever.ts";

it("returns cited notes in the query's language", async () => {
  const retriever = new NoteRetriever({ k: 2 });
  const documents = await retriever.invoke("temperatura massima di un cuscinetto a rulli incrociati");
  expect(retriever).toBeInstanceOf(BaseRetriever);
  expect(documents).toHaveLength(2);
  expect(documents[0]?.pageContent).toMatch(/80\s°C/);
  expect(documents[0]?.metadata).toMatchObject({ lang: "it", family: "crossed-roller" });
  expect(documents[0]?.metadata.citations[0]?.source).toBe("thk-es");
});

it("keeps to the maker it was given", async () => {
  const documents = await new NoteRetriever({ maker: "neff" }).invoke("how much preload");
  expect(documents.length).toBeGreaterThan(0);
  expect(documents.every(({ metadata }) => metadata.makers.includes("neff"))).toBe(true);
});

it("returns nothing for an unrelated query, and refuses a bad k", async () => {
  expect(await new NoteRetriever().invoke("lasagne recipe")).toEqual([]);
  expect(() => new NoteRetriever({ k: 0 })).toThrow(/k must be/);
});
