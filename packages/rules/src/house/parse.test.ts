import { readFileSync } from "node:fs";
import { InputError } from "@raceway/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { listRules, parseHouseRules, review } from "../index.ts";

/** The manual's own example. */
const TEXT = /```json\n(\{\n {2}"version"[^`]+)```/.exec(
  readFileSync(new URL("../../../../docs/guidance.md", import.meta.url), "utf8"),
)[1];

async function houseFindings(content, request) {
  const { findings } = await review(request, { houseRules: [parseHouseRules(content)] });
  return findings.filter(({ distributor }) => distributor);
}

function errorsOf(content) {
  try {
    parseHouseRules(content, "shop.json");
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error.errors;
  }
  return [];
}

test("a house rule is judged like any other, and marked as the distributor's", async () => {
  const [finding] = await houseFindings(TEXT, {
    lang: "es",
    ballScrew: { nominalDiameterMm: 25, shaftLengthMm: 1250.5 },
  });
  expect(finding).toMatchObject({
    rule: "slender-shaft",
    status: "warn",
    values: { limitMm: 1250 },
    distributor: "Example Motion",
    citations: [{ source: "house", title: "Shipping guide", section: "2", pages: [], pageBasis: "none" }],
  });
  expect(finding.message).toMatch(/1250,5 mm.*1250 mm.*cajón/);
  const statusOf = async (ballScrew) => (await houseFindings(TEXT, { ballScrew }))[0].status;
  expect(await statusOf({ nominalDiameterMm: 25, shaftLengthMm: 1250 })).toBe("pass");
  expect(await statusOf({ nominalDiameterMm: 25 })).toBe("unknown");
});

test("house rules reach only the reviews that are given them", async () => {
  await houseFindings(TEXT, { ballScrew: {} });
  expect((await review({ ballScrew: {} })).findings.some(({ distributor }) => distributor)).toBe(false);
});

test("the list of rules holds the distributor's after the catalogues'", () => {
  const listed = listRules([parseHouseRules(TEXT)]).filter(({ family }) => family === "ballScrew");
  expect(listed.find(({ id }) => id === "end-stops")).toMatchObject({ severity: "fail", facts: ["endStops"] });
  expect(listed.at(-1)).toMatchObject({ distributor: "Example Motion", facts: ["nominalDiameterMm", "shaftLengthMm"] });
});

test("a language that is left out shows the English text", async () => {
  expect((await houseFindings(TEXT, { lang: "it", ballScrew: {} }))[0].message).toMatch(/^Long shafts/);
});

test("an absent fact under `not` is unknown, never a pass", async () => {
  const file = JSON.parse(TEXT);
  file.rules[0].conditions = { not: { fact: "shaftLengthMm", operator: "lessThan", value: 900 } };
  expect((await houseFindings(file, { ballScrew: {} }))[0]).toMatchObject({
    status: "unknown",
    missing: ["shaftLengthMm"],
  });
  expect((await houseFindings(file, { ballScrew: { shaftLengthMm: 900 } }))[0].status).toBe("warn");
});

test.each([
  ["a byte-order mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["Windows line ends", TEXT.replaceAll("\n", "\r\n")],
  ["UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["big-endian UTF-16 without a mark", Buffer.from(TEXT, "utf16le").swap16()],
])("a file with %s reads the same", (_, content) => {
  expect(parseHouseRules(content)).toEqual(parseHouseRules(TEXT));
});

test.each([
  ["", /shop.json is empty/],
  [TEXT.replace('"warn",', '"warn"'), /shop.json is not valid JSON at line \d/],
  [Buffer.from(TEXT, "latin1"), /shop.json .*save it as UTF-8/],
  ["[".repeat(5000) + "]".repeat(5000), /shop.json nests deeper than 32/],
  [" ".repeat(1_000_001), /shop.json is larger than/],
])("an unreadable file is refused with the cause (%#)", (content, cause) => {
  expect(errorsOf(content)).toEqual([{ path: "", message: expect.stringMatching(cause) }]);
});

const comparison = (file) => file.rules[0].conditions.all[0];

test.each([
  [(file) => Object.assign(file, { version: 2 }), "version", /2 is not known.*reads version 1/],
  [(file) => delete file.distributor, "distributor", /is required/],
  [
    (file) => Object.assign(file.rules[0], { id: "end-stops" }),
    "rules.0.id",
    /a catalogue rule, and cannot be replaced/,
  ],
  [(file) => file.rules.push(file.rules[0]), "rules.1.id", /the id of rules.0/],
  [(file) => Object.assign(file.rules[0], { family: "gear" }), "rules.0.family", /ballScrew, crossedRoller/],
  [(file) => Object.assign(file.rules[0], { severty: "warn" }), "rules.0.severty", /not a known field/],
  [(file) => delete file.rules[0].remedy, "rules.0.remedy", /is required/],
  [
    (file) => Object.assign(comparison(file), { fact: "lenght" }),
    "rules.0.conditions.all.0.fact",
    /not a declared fact/,
  ],
  [(file) => Object.assign(comparison(file), { operator: ">" }), "rules.0.conditions.all.0.operator", /greaterThan/],
  [
    (file) => Object.assign(comparison(file), { value: "1,5" }),
    "rules.0.conditions.all.0.value",
    /number, not a string/,
  ],
  [(file) => Object.assign(comparison(file), { path: "$.a" }), "rules.0.conditions.all.0.path", /not a known field/],
  [
    (file) => Object.assign(comparison(file), { fact: "cover", operator: "equal", value: "tarp" }),
    "rules.0.conditions.all.0.value",
    /none, bellows, telescopic/,
  ],
  [
    (file) => Object.assign(file.rules[0].values, { loop: { fact: "loop" } }),
    "rules.0.values.loop.fact",
    /not a declared/,
  ],
  [(file) => file.rules[0].values.limitMm.product.fill(null, 0, 1), "rules.0.values.limitMm.product.0", /not null/],
  [
    (file) => Object.assign(file.rules[0].message, { en: "{limit}" }),
    "rules.0.message.en",
    /"limit" is not a declared/,
  ],
])("a faulty rule is refused with its file, field and cause (%#)", (spoil, path, cause) => {
  const file = JSON.parse(TEXT);
  spoil(file);
  const errors = errorsOf(file);
  expect(errors).toEqual([{ path, message: expect.stringMatching(cause) }]);
  expect(errors[0].message).toContain("shop.json");
});

test("any value in any field is refused cleanly or runs cleanly", async () => {
  const placesIn = (node) =>
    node && typeof node === "object" ? Object.keys(node).flatMap((key) => [[node, key], ...placesIn(node[key])]) : [];
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(null, [], {}, "constructor", [null], 0));
  const property = fc.asyncProperty(fc.nat(), value, async (index, replacement) => {
    const file = JSON.parse(TEXT);
    const places = placesIn(file);
    const [owner, key] = places[index % places.length];
    owner[key] = replacement;
    if (errorsOf(file).length > 0) return;
    const [finding] = await houseFindings(file, { ballScrew: { nominalDiameterMm: 25, shaftLengthMm: 2000 } });
    expect(finding.message).not.toMatch(/NaN|undefined/);
  });
  await fc.assert(property, { seed: 7, numRuns: 600 });
});
