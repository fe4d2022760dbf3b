import type { Part } from "@raceway/catalog";
import { queryParts } from "@raceway/catalog/tables";
import type { Question } from "../../language/question.ts";
import { findNames } from "../parts/names.ts";
import { factsOfParts, narrow, partsOfSize } from "../parts/resolve.ts";
import { findSizes } from "../parts/sizes.ts";
import { columnsIn } from "./columns.ts";
import type { Facts } from "./facts.ts";
import { asksAdvice, unexplained } from "./intent.ts";
import { isSizedByLead, type Reading, readText, type Subject, withDescribedSubject } from "./reading.ts";

const MAX_TURNS_BACK = 4;
/** Everyday words that some table also takes as a condition. */
const NO_CASE = ["lubricantKind", "component", "supportRole", "toleranceFeature"];
const NUT_SIZE_KEYS = ["nominalDiameterMm", "leadMm", "circuits", "returnLetter"];
const SYMBOL = /(?<![\w'¿])(?:[A-Z]\d?|[a-z]\d|[Cc][o0]|dk|ds|dp)(?![\w'])/;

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
  const named = (typed: string): Part[] =>
    findNames(typed.toLowerCase()).find(({ start, end }) => end - start === typed.length)?.parts ?? [];
  const typed =
    [`${series}${size}${suffix}`, `${series}${size}`, `${size} ${earlier.parts[0]?.series}`].find(
      (name) => named(name).length > 0,
    ) ?? `${series}${size}`;
  return { typed, parts: narrow(named(typed), now.facts), isNamed: true, start: 0 };
}

function carrySubject(now: Reading, before: Reading): Pick<Reading, "subjects" | "loose" | "facts"> {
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

function continueFrom(now: Reading, before: Reading): Reading {
  const stated = Object.values(now.wording.conditionTerms).flat();
  const asks =
    columnsIn(now.wording).some(({ terms }) =>
      terms.some((term) => !stated.includes(term) && unexplained(now.wording, []).includes(term)),
    ) ||
    SYMBOL.test(
      now.wording.rest
        .slice(2)
        .replace(/\b(?:[TMPG]\d+|CC0|C1)\b/gi, before.facts.clearance ? "" : "§")
        .replace(before.facts.clearance ? /\bc0\b/i : /^$/, ""),
    );
  const addsCase =
    now.subjects.length +
      now.series.length +
      now.loose.length +
      Object.keys(now.facts).filter((key) => !NO_CASE.includes(key)).length >
    0;
  if (asks && now.subjects.some(({ isNamed }) => isNamed)) return now;
  // Only a question that says nothing but the new case repeats the one before.
  const repeats = !asks && addsCase && !asksAdvice(now.wording) && unexplained(now.wording, []).length <= 1;
  const carried = {
    ...now,
    ...carrySubject(now, before),
    series: now.series.length > 0 ? now.series : before.series,
    wording: repeats ? before.wording : now.wording,
  };
  if (!asks && !repeats && !addsCase && unexplained(now.wording, []).length === 0) return now;
  return carried.subjects.length > 0 ? carried : withDescribedSubject(carried);
}

function withChosenPart(reading: Reading, chosen: string | undefined): Reading {
  if (
    !chosen ||
    reading.subjects.length + reading.series.length + reading.loose.length > 0 ||
    reading.facts.nominalDiameterMm
  )
    return reading;
  const parts = queryParts({ designation: chosen });
  const [part] = parts;
  const isItsKind =
    part && (!reading.family || (reading.family === "crossed-roller") === (part.family === "crossed-roller"));
  return isItsKind && columnsIn(reading.wording).length > 0
    ? { ...reading, subjects: [{ typed: part.designation, parts, isNamed: true, start: 0 }] }
    : reading;
}

/** A question with whatever it leaves to the conversation, or to the part chosen in the selector, filled in. */
export function readInContext(question: Question, turnsBack: number = 0): Reading {
  const now = readText(question);
  const { previous } = question;
  const continues = previous && turnsBack < MAX_TURNS_BACK && previous.family === (question.family ?? previous.family);
  const leansOnIt =
    question.isFollowUp || /\b(?:its?|that one|su|sus|ese|esa|suo|sua|quell[oa])\b/.test(now.wording.lower);
  return withChosenPart(
    continues && leansOnIt ? continueFrom(now, readInContext(previous, turnsBack + 1)) : now,
    question.part,
  );
}
