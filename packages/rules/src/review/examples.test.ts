import { LANGS } from "@raceway/core";
import { describe, expect, test } from "vitest";
import { readRules } from "../../tools/read-rules.ts";
import { review } from "./review.ts";

const rules = Object.entries(readRules().families).flatMap(([family, { rules }]) =>
  rules.map(({ rule }) => ({ family, rule, id: rule.id })),
);

async function findingFor(family, id, facts, lang = "en") {
  const { findings } = await review({ lang, [family]: facts });
  return findings.find(({ rule }) => rule === id);
}

function subsetsOf(facts) {
  return Object.entries(facts).reduce(
    (subsets, [name, value]) => subsets.flatMap((subset) => [subset, { ...subset, [name]: value }]),
    [{}],
  );
}

/** Reads "12 500" and "0,06" as their language does. */
function figuresIn(message, lang) {
  const pattern = lang === "en" ? /\d[\d\u00a0]*(\.\d+)?/g : /\d[\d\u00a0]*(,\d+)?/g;
  const text = message.replace(/(?<=(class|classe|clase|carcasa:|flangia:|class:) \d+)\./g, " ");
  return (text.match(pattern) ?? []).map((figure) => Number(figure.replaceAll("\u00a0", "").replace(",", "."))).sort();
}

test("there are at least 60 rules", () => {
  expect(rules.length).toBeGreaterThanOrEqual(60);
});

describe.each(rules)("$id", ({ family, rule, id }) => {
  test.each(rule.examples)("$facts gives $status", async ({ facts, status, values = {}, missing }) => {
    const finding = await findingFor(family, id, facts);
    expect(finding?.status ?? "absent").toBe(status);
    for (const [name, value] of Object.entries(values)) expect(finding.values[name], name).toBe(value ?? undefined);
    if (missing) expect(finding.missing).toEqual(missing);
    if (status === "unknown") expect(finding.missing).not.toEqual([]);
  });

  test("removing facts never turns a failure or a warning into a pass", async () => {
    for (const { facts } of rule.examples.filter(({ status }) => status === "fail" || status === "warn")) {
      for (const subset of subsetsOf(facts)) {
        expect((await findingFor(family, id, subset))?.status, JSON.stringify(subset)).not.toBe("pass");
      }
    }
  });

  test("is cited, and states the same figures in every language", async () => {
    for (const { facts } of rule.examples.filter(({ status }) => status !== "absent")) {
      const findings = await Promise.all(LANGS.map((lang) => findingFor(family, id, facts, lang)));
      const [es, en, it] = findings.map(({ message }, index) => figuresIn(message, LANGS[index]));
      expect([es, it]).toEqual([en, en]);
      expect(new Set(findings.map(({ message }) => message)).size).toBe(3);
      for (const { message, citations } of findings) {
        expect(message).not.toMatch(/[{}]|\b(undefined|null|NaN|object)\b|\.\./);
        expect(citations.length).toBeGreaterThan(0);
      }
    }
  });
});
