import { expect, it } from "vitest";
import { findNut, nuts } from "../../index.ts";
import { equivalentNuts } from "../index.ts";

const neff = findNut("KGF-D 2505");
const idsOf = (list) => list.map(({ part }) => part.id);

it("finds HIWIN's DIN nut for NEFF's, and shows what differs", () => {
  const { equivalents, notice } = equivalentNuts(neff);
  const din = equivalents.find(({ part }) => part.id === "hiwin-es-r25-05k4-fscdin");
  expect(din.sameMaker).toBe(false);
  expect(din.matched.map(({ value }) => value)).toEqual([40, 62, 51, 6.6, "1"]);
  expect(din.differences).toContainEqual({ key: "nutLengthMm", label: "Nut length", value: 42, otherValue: 43 });
  expect(notice).toMatch(/only on its own maker’s shaft/);
});

it("never takes an unread dimension for a match, not even against another unread one", () => {
  const unread = findNut("hiwin-it-r25-5k4-fsc");
  const { equivalents, unconfirmed } = equivalentNuts(neff);
  expect(idsOf(equivalents)).not.toContain(unread.id);
  expect(unconfirmed.find(({ part }) => part === unread).unknown.map(({ key }) => key)).toContain("boltCircleMm");
  expect(equivalentNuts({ ...unread, source: "another" }).equivalents).toEqual([]);
});

it.each([{ boltCircleMm: 52 }, { nutDiameterMm: 39 }, { leadMm: 5.5 }, { boltHoleMm: 7 }, { nutRole: "rotating" }])(
  "finds none once %j",
  (change) => {
    expect(equivalentNuts({ ...neff, ...change }).equivalents).toEqual([]);
  },
);

it("keeps to the hand and to the makers given", () => {
  const hands = equivalentNuts({ ...neff, threadHand: "left" }).equivalents.map(({ part }) => part.threadHand);
  expect(hands).not.toContain(undefined);
  expect(equivalentNuts(neff, { makers: ["neff"] })).toMatchObject({ equivalents: [], unconfirmed: [] });
});

it("is mutual, and always names another edition or maker", () => {
  const found = new Map(nuts().map((nut) => [nut, equivalentNuts(nut).equivalents.map(({ part }) => part)]));
  const pairs = [...found].flatMap(([nut, others]) => others.map((other) => [nut, other]));
  expect(pairs.length).toBeGreaterThan(0);
  expect(pairs.filter(([nut, other]) => other.source === nut.source || !found.get(other).includes(nut))).toEqual([]);
}, 60_000);
