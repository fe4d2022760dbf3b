import { nuts, rings } from "@raceway/catalog";
import { LANGS } from "@raceway/core";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { readRules } from "../../tools/read-rules.ts";
import { review } from "./review.ts";

const { families } = readRules();
const PARTS = { ballScrew: nuts(), crossedRoller: rings() };

/** Mixes the figures of all the examples, which lie on and around the limits. */
function arbitraryFacts(family) {
  const { facts, rules } = families[family];
  const examples = rules.flatMap(({ rule }) => rule.examples);
  const fields = Object.entries(facts).flatMap(([name, { type, values }]) => {
    const seen = examples.flatMap((example) => example.facts[name] ?? []);
    if (seen.length === 0) seen.push(20, 100);
    const options = values ?? (type === "boolean" ? [true, false] : seen);
    return name === "part" || name === "source" ? [] : [[name, fc.constantFrom(...options)]];
  });
  const ofPart = fields.filter(([name]) => !facts[name].fromPart);
  const part = fc.constantFrom(...PARTS[family].map(({ id }) => id));
  return fc.oneof(
    fc.record(Object.fromEntries(fields), { noNullPrototype: true }),
    fc.record(Object.fromEntries(fields), { requiredKeys: [] }),
    fc.record({ ...Object.fromEntries(ofPart), part }, { requiredKeys: ["part"] }),
  );
}

describe.each(Object.keys(families))("%s", (family) => {
  test("removing any one fact never turns a failure or a warning into a pass", async () => {
    const property = fc.asyncProperty(arbitraryFacts(family), async (facts) => {
      const { findings } = await review({ [family]: facts });
      const broken = findings.filter(({ status }) => status === "fail" || status === "warn").map(({ rule }) => rule);
      for (const name of Object.keys(facts)) {
        const fewer = await review({ [family]: { ...facts, [name]: undefined } });
        const turned = fewer.findings.filter(({ rule, status }) => status === "pass" && broken.includes(rule));
        expect(turned, `without ${name}`).toEqual([]);
      }
    });
    await fc.assert(property, { seed: 4, numRuns: 80, endOnFailure: true });
  });

  test("an unknown finding names absent facts, and no finding holds a NaN", async () => {
    const property = fc.asyncProperty(arbitraryFacts(family), async (facts) => {
      for (const { rule, status, missing, message, values } of (await review({ [family]: facts })).findings) {
        if (status === "unknown") expect(missing, rule).not.toEqual([]);
        expect(missing.filter((name) => facts[name] !== undefined)).toEqual([]);
        expect(`${message} ${Object.values(values)}`).not.toMatch(/NaN|Infinity|undefined|[{}]/);
      }
    });
    await fc.assert(property, { seed: 5, numRuns: 60, endOnFailure: true });
  });

  test("overlapping reviews give what each gives alone", async () => {
    const requests = fc
      .sample(arbitraryFacts(family), { seed: 6, numRuns: 90 })
      .map((facts, index) => ({ lang: LANGS[index % 3], [family]: facts }));
    const alone = [];
    for (const request of requests) alone.push(await review(request));
    // A fresh copy remembers nothing, so the overlapping reviews really run the engine.
    vi.resetModules();
    const fresh = await import("./review.ts");
    await Promise.all(LANGS.map((lang) => fresh.review({ lang })));
    const overlapping = requests.toReversed().map(async (request, index) => {
      for (let tick = 0; tick < index % 17; tick++) await Promise.resolve();
      return fresh.review(request);
    });
    expect((await Promise.all(overlapping)).toReversed()).toEqual(alone);
  });
});
