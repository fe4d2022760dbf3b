import { InputError } from "@raceway/core";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { askReplySchema, createAssistant, type ModelDriver } from "./index.ts";

const request = { question: "what is the maximum temperature of a crossed roller ring?" };
const modelAnswer = { status: "answered" as const, answer: "From the model.", citations: [] };

describe("requests", () => {
  it.each([
    [{ question: "  " }, "question"],
    [{ question: "x".repeat(1001) }, "question"],
    [{ question: "hi", history: Array(21).fill({ role: "user", content: "x" }) }, "history"],
    [{ question: "hi", history: [{ role: "system", content: "x" }] }, "history.0.role"],
    [{ question: "hi", langauge: "es" }, "langauge"],
  ])("names the field at fault (%#)", async (bad, path) => {
    await expect(createAssistant().ask(bad as never)).rejects.toMatchObject({ errors: [{ path }] });
    expect(() => createAssistant().stream(bad as never)).toThrow(InputError);
  });

  it("gives any text a well-formed reply whose marks match its citations", async () => {
    const words = [
      "nut",
      "grasa",
      "RB15025",
      "R25-10K4",
      "¿",
      "?",
      "10",
      "1.250",
      "kN",
      "mm",
      "rpm",
      "NEFF",
      "THK",
      "[3]",
    ];
    const word = fc.oneof(
      fc.constantFrom(...words, "constructor", "__proto__", "life", "coppia"),
      fc.string({ unit: "grapheme" }),
    );
    const text = fc
      .array(word, { minLength: 1, maxLength: 12 })
      .map((list) => list.join(" "))
      .filter((joined) => /\S/.test(joined));
    const property = fc.asyncProperty(text, text, async (question, earlier) => {
      const reply = askReplySchema.parse(
        await createAssistant().ask({ question, history: [{ role: "user", content: earlier }] }),
      );
      const marks = [...reply.answer.matchAll(/\[(\d+)\]/g)].map(([, n]) => Number(n));
      expect([...new Set(marks)]).toEqual(reply.citations.map((_, index) => index + 1));
      expect(reply.answer.length).toBeLessThanOrEqual(1200);
      expect(reply.answer).not.toMatch(/NaN|undefined/);
    });
    await fc.assert(property, { seed: 5, numRuns: 100 });
  });
});

it("links citations to the site's copy of a catalogue", async () => {
  const { citations } = await createAssistant({
    catalogueUrls: { "thk-es": "https://shop.example/thk.pdf#{page}" },
  }).ask(request);
  expect(citations[0]?.url).toBe(`https://shop.example/thk.pdf#${citations[0]?.pages[0]}`);
});

describe("with a model", () => {
  it("serves its answer and records what it spent", async () => {
    const spend = vi.fn();
    const model: ModelDriver = {
      async answer({ onUsage }) {
        onUsage(100);
        onUsage(20);
        return modelAnswer;
      },
    };
    const reply = await createAssistant({ model, budget: { allow: () => true, spend } }).ask(request);
    expect(reply).toEqual({ ...modelAnswer, lang: "en", driver: "model" });
    expect(spend.mock.calls).toEqual([[120]]);
  });

  it.each([
    ["unverified", async () => ({ fallback: "unverified" as const })],
    ["provider-error", () => Promise.reject(new Error("500"))],
  ])("falls back to the planner: %s", async (fallback, answer) => {
    const reply = await createAssistant({ model: { answer } }).ask(request);
    expect(reply).toMatchObject({ driver: "planner", fallback, answer: expect.stringMatching(/80\s°C/) });
  });

  it.each([() => false, () => Promise.reject(new Error("store is down"))])(
    "spends nothing without a budget",
    async (allow) => {
      const answer = vi.fn();
      const reply = await createAssistant({ model: { answer }, budget: { allow } }).ask(request);
      expect(reply).toMatchObject({ driver: "planner", fallback: "budget" });
      expect(answer).not.toHaveBeenCalled();
    },
  );
});

describe("streaming", () => {
  it("sends pieces that add up to the reply", async () => {
    const events = [];
    for await (const event of createAssistant().stream(request)) events.push(event);
    const reply = await createAssistant().ask(request);
    expect(events.at(-1)).toEqual({ type: "done", reply });
    expect(events.map((event) => (event.type === "text" ? event.text : "")).join("")).toBe(reply.answer);
  });

  it("cancels the model when the reader leaves", async () => {
    let seen: AbortSignal | undefined;
    const model: ModelDriver = {
      answer({ signal, onTool }) {
        seen = signal;
        onTool("search_notes");
        return new Promise((_, reject) => signal.addEventListener("abort", reject));
      },
    };
    for await (const event of createAssistant({ model }).stream(request)) {
      expect(event).toEqual({ type: "tool", name: "search_notes" });
      break;
    }
    expect(seen?.aborted).toBe(true);
  });

  it("rejects with the signal's reason once aborted", async () => {
    const signal = AbortSignal.abort(new Error("gone"));
    await expect(createAssistant().stream(request, { signal }).next()).rejects.toThrow("gone");
  });
});
