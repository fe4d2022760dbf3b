import type { Part } from "@raceway/catalog";
import { queryParts } from "@raceway/catalog/tables";
import { findNames } from "../parts/names.ts";
import { factsOfParts, narrow, partsOfSize } from "../parts/resolve.ts";
import { findSizes } from "../parts/sizes.ts";
import type { Facts } from "./facts.ts";
import { isSizedByLead, type Reading, type Subject } from "./reading.ts";

const NUT_SIZE_KEYS = ["nominalDiameterMm", "leadMm", "circuits", "returnLetter"];

const partsCalled = (typed: string): Part[] =>
  findNames(typed.toLowerCase()).find(({ start, end }) => end - start === typed.length)?.parts ?? [];

/** The nut of the same series that differs only in what the follow-up says. */
function otherNut(now: Reading, before: Reading, earlier: Subject): Subject {
  const terse = findSizes(now.wording.lower, true)[0]?.facts;
  const size =
    terse ?? (now.loose[0] !== undefined && !now.facts.nominalDiameterMm ? { nominalDiameterMm: [now.loose[0]] } : {});
  const known: Facts = { ...before.facts, ...factsOfParts(earlier.parts) };
  const facts: Facts = {
    ...Object.fromEntries(Object.entries(known).filter(([key]) => [...NUT_SIZE_KEYS, "process"].includes(key))),
    ...now.facts,
    ...size,
  };
  const names = new Set(earlier.parts.map(({ series }) => series));
  const kin = queryParts().filter(({ series }) => names.has(series));
  const series = now.series[0] ?? (kin.length > 0 ? { name: "", parts: kin, start: 0, end: 0 } : before.series[0]);
  const { circuits: _circuits, returnLetter: _letter, ...freer } = facts;
  const closest = partsOfSize(series, facts, undefined);
  const parts = closest.length > 0 ? closest : partsOfSize(series, { ...freer, ...now.facts, ...size }, undefined);
  return {
    typed: `${series?.parts[0]?.series ?? ""} ${facts.nominalDiameterMm}x${facts.leadMm}`.trim(),
    parts,
    isNamed: earlier.isNamed,
    start: 0,
  };
}

/** "RU85" then "148"; "WBK25DF" then "30"; "BK25" then "the FK". */
function otherSize(now: Reading, earlier: Subject): Subject {
  const [, prefix = "", number = "", suffix = ""] = /^(\D*)(\d+)(.*)$/.exec(earlier.typed) ?? [];
  const size = now.loose[0] ?? number;
  const series = now.series[0]?.name.toUpperCase() ?? prefix;
  const typed =
    [`${series}${size}${suffix}`, `${series}${size}`, `${size} ${earlier.parts[0]?.series}`].find(
      (name) => partsCalled(name).length > 0,
    ) ?? `${series}${size}`;
  return { typed, parts: narrow(partsCalled(typed), now.facts), isNamed: true, start: 0 };
}

const NEXT_SIZE = /\b(?:next|size up|siguiente|successiv[oa]|(?:taglia|misura) (?:sopra|dopo))\b/;

const SUFFIXES: [RegExp, string][] = [
  [/\b(?:shield(?:s|ed)?|(?:tapas?|chapas?|obturacion(?:es)?) (?:metalicas?|de chapa)|scherm(?:[oi]|at[oi]))\b/, "2Z"],
  [/\b(?:rubber|goma|gomma)\b/, "2RS"],
];

/** "And the 2Z?", "and the DFD?", "and the next size up?". */
export function sibling({ wording }: Reading, { parts: [part] }: Subject): Subject | undefined {
  if (!part || part.leadMm !== undefined) return undefined;
  const kin = queryParts({ source: part.source }).filter(
    ({ series, grade }) => series === part.series && grade === part.grade,
  );
  const stem = /^\D*\d+/.exec(part.designation)?.[0] ?? "";
  const words = wording.cased.match(/\b(?!C\b)(?:\d?[A-Z]+|2z|2rs|dfd?|dff|usp)\b/g) ?? [];
  const spelt = SUFFIXES.flatMap(([pattern, suffix]) => (pattern.test(wording.lower) ? [suffix] : []));
  const named = [...words, ...spelt]
    .map((word) => `${stem} ${word}`.toUpperCase())
    .find((name) => partsCalled(name).length > 0);
  const next = NEXT_SIZE.test(wording.lower)
    ? kin
        .filter(({ boreMm }) => Number(boreMm) > Number(part.boreMm))
        .sort((a, b) => Number(a.boreMm) - Number(b.boreMm))[0]
    : undefined;
  const typed = next?.designation ?? (wording.terms.length <= 3 + spelt.length ? named : undefined);
  return typed === undefined ? undefined : { typed, parts: partsCalled(typed), isNamed: true, start: 0 };
}

/** The part and the conditions of the question before, with what a follow-up changes. */
export function carrySubject(now: Reading, before: Reading): Pick<Reading, "subjects" | "loose" | "facts"> {
  const [earlier] = before.subjects;
  const facts = { ...before.facts, ...now.facts };
  const ofNuts = earlier?.parts[0] ? earlier.parts[0].leadMm !== undefined : before.series.some(isSizedByLead);
  const namesItsOwn = now.subjects.some(
    ({ isNamed }) => isNamed && !(ofNuts && now.facts.returnLetter && now.series.length === 0),
  );
  if (namesItsOwn) {
    const kept = Object.entries(before.facts).filter(
      ([key]) => !NUT_SIZE_KEYS.includes(key) && !/Mm$|^process$/.test(key),
    );
    return { ...now, facts: { ...Object.fromEntries(kept), ...now.facts } };
  }
  if (!earlier) {
    // A bare number replaces the size given before.
    const sizeKey =
      ["usefulTravelMm", "lengthMm"].find((key) => before.facts[key] && Number(now.loose[0]) > 125) ??
      Object.keys(before.facts).find((key) => /Mm$|Rpm$|Percent$/.test(key));
    if (now.loose.length > 0 && sizeKey) return { subjects: [], loose: [], facts: { ...facts, [sizeKey]: now.loose } };
    if (now.loose.length > 0 && before.facts.boltSize)
      return { subjects: [], loose: [], facts: { ...facts, boltSize: [`M${now.loose[0]}`] } };
    return { subjects: now.subjects, loose: now.loose.length > 0 ? now.loose : before.loose, facts };
  }
  const changes =
    now.loose.length > 0 || now.series.length > 0 || (ofNuts && NUT_SIZE_KEYS.some((key) => now.facts[key]));
  if (!changes)
    return {
      subjects: before.subjects.map((subject) => ({ ...subject, parts: narrow(subject.parts, now.facts) })),
      loose: [],
      facts,
    };
  if (!ofNuts) return { subjects: [otherSize(now, earlier)], loose: [], facts };
  const subject = otherNut(now, before, earlier);
  const [, diameter, lead] = /([\d.]+)x([\d.]+)$/.exec(subject.typed) ?? [];
  const { circuits: _circuits, ...others } = facts;
  return {
    subjects: [subject],
    loose: [],
    facts: {
      ...others,
      ...now.facts,
      ...(diameter && { nominalDiameterMm: [Number(diameter)], leadMm: [Number(lead)] }),
    },
  };
}
