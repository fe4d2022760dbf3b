import type { Part } from "@raceway/catalog";
import { FUNCTION_WORDS } from "../language/function-words.ts";
import { wordsOf } from "../language/normalise.ts";
import type { Family } from "../language/product.ts";
import type { Question } from "../language/question.ts";
import { dnLimitsFor } from "./answering/dn-limits.ts";
import { goalsOf, type Wish, wishIn } from "./goals/wanted.ts";
import { isUsual } from "./reading/assign.ts";
import { type Fact, factOf, statementOf } from "./reading/facts.ts";
import { chosenParts, factsOfPart, partsIn, rankParts } from "./reading/named-parts.ts";
import { withDigits } from "./reading/number-words.ts";
import { plainSigns } from "./reading/patterns.ts";
import { type Reading, readingsIn, recast } from "./reading/readings.ts";
import { findRole } from "./reading/roles.ts";
import { missingForSizing } from "./sizing/application.ts";
import { derive } from "./solving/derive.ts";
import type { Problem } from "./solving/route.ts";

/** A calculation as far as the conversation has stated it. */
export interface Request extends Problem {
  wish: Wish;
  strays: Reading[];
  /** What the part's name can mean, the likeliest first. Its figures are not yet among the facts. */
  parts: Part[];
  unknownPart: string | undefined;
  /** The last turn added nothing to the turns before. */
  isIdle: boolean;
  /** What the last turn says, where it repeats the earlier question. It does so only if the result uses some of this. */
  changes?: Fact[] | undefined;
  /** Facts left from an earlier question, which this one is free to ignore. */
  optional?: Fact[];
  /** The last turn's only figure, where nothing tells which input it changes. */
  unplaced?: Reading | undefined;
}

const MAX_TURNS = 6;
const LARGEST_NOMINAL_MM = 125;
const THERMAL =
  /thermal|termic|dilat|expan[ds]|alarg|allung|grow|calient|calent|scald|piu cald|hotter|warm|heat|lengthen|longer|temperat|crece|cresce|° ?c\b.*° ?c\b/;
const ABOUT_MASS = /iner[tcz]ia/;
const RING_SIGNS =
  /radial|\b(?:ring|bearing|rodamiento|cuscinetto|anello)\b(?! friction| to bearing)|\bf[rw]\b|\bd_?p\b|\bp[c0]\b|\bmomento?\b(?! (?:of|de|di|d') ?iner| torcente)|vuelco|ribalt|tilting|oscil|swing|vaiven|rotary table|turntable|(?:mesa|plato) giratori|tavola (?:rotante|girevole)/;
const SCREW_SIGNS =
  /\b(?:root|nucleo|nocciolo|fixed|fijo|fisso|stiffness|rigidez|rigidezza|torque|lead|nut|tuerca|screw|vite|paso|passo)\b(?! (?:de|dei) (?:rodillos|rulli))/;

function familyOf(question: Question, text: string, parts: Part[], earlier: Request | undefined): Family | undefined {
  if (parts[0]) return parts[0].family === "crossed-roller" ? "crossed-roller" : "ball-screw";
  const isRing = RING_SIGNS.test(text) && !SCREW_SIGNS.test(text);
  return question.family ?? (isRing ? "crossed-roller" : earlier?.family);
}

/** The request with one part's printed figures, which never override the user's own. */
export function withPart(request: Request, part: Part | undefined): Request {
  const printed = (part ? factsOfPart(part) : []).map((fact): [string, Fact] => [fact.key, fact]);
  const problem = { ...request, maker: part?.maker ?? request.maker, facts: new Map([...printed, ...request.facts]) };
  const [limit] = /\bdn\b|d ?[x·*] ?n\b/.test(request.text) || request.facts.has("process") ? dnLimitsFor(problem) : [];
  if (limit && !problem.facts.has("dn"))
    problem.facts.set("dnLimit", { key: "dnLimit", value: limit.value, origin: "words", readings: [] });
  return problem;
}

/** "What dynamic rating do I look for in a nut?" names a figure, which needs less than a selection does. */
const wantsRating = ({ wish, facts }: Request): boolean =>
  !facts.has("leadMm") &&
  facts.has("targetLifeH") &&
  wish.mentions.some(({ goal, isGiven }) => !isGiven && /equiredRatingN$/.test(goal.slots[0] ?? ""));

export const isSizing = (request: Request, rank: number): boolean =>
  (request.wish.sizing === "select" && !wantsRating(request)) ||
  (request.wish.sizing === "check" && request.parts.length > 0 && rank > 0);

function missingIn(request: Request): string[] {
  const problem = withPart(request, request.parts[0]);
  const { goals, rank } = goalsOf(request.wish, problem);
  if (isSizing(request, rank)) return missingForSizing(problem);
  return goals.flatMap(({ slots: [slot = ""] }) => derive(slot, problem).missing);
}

/** A figure with no name of its own supplies what was asked for, or else replaces the earlier one most like it. */
function placed(reading: Reading, earlier: Request, missing: string[]): Reading {
  if (reading.cue && !reading.cue.role.isGeneral) return reading;
  const suited = (key: string): Reading[] => {
    const [role, other] = [findRole(key), recast(reading, key)];
    return role && other && isUsual(other.value, role) ? [other] : [];
  };
  const [supplied] = missing.flatMap(suited);
  if (supplied) return supplied;
  if (reading.key && earlier.facts.has(reading.key)) return reading;
  const distance = ({ key = "", value }: Reading): number =>
    Math.abs(Math.log(Math.abs(value / Number(earlier.facts.get(key)?.value))));
  const replaceable = [...earlier.facts.values()].filter(
    ({ key, origin }) => origin === "figure" && !key.endsWith("RatingN"),
  );
  const alike = replaceable
    .flatMap(({ key }) => suited(key))
    .sort((first, second) => distance(first) - distance(second));
  // With no unit to go by, the likeness has to be close and unrivalled.
  const close = alike.filter((other) => distance(other) < Math.log(4));
  return (reading.quantity.unit !== "" ? alike[0] : close.length === 1 ? close[0] : undefined) ?? reading;
}

/** One input is missing and one number has neither name nor unit: it is that input, if it is of the usual size. */
function withBareFigure(request: Request): Request {
  const [stray, ...others] = request.strays;
  if (!stray || others.length > 0 || stray.key || stray.quantity.unit !== "" || request.wish.sizing === "select")
    return request;
  const [key = "", ...alsoMissing] = new Set(missingIn(request));
  const [role, reading] = [findRole(key), recast(stray, key)];
  // A small bare number is as likely a nominal diameter or a count.
  if (
    alsoMissing.length > 0 ||
    !role ||
    !reading ||
    !isUsual(reading.value, role) ||
    reading.value <= LARGEST_NOMINAL_MM
  )
    return request;
  const facts = new Map(request.facts).set(key, factOf(key, { ...reading, isDoubtful: true }));
  return { ...request, facts, strays: [] };
}

/** One quantity under two names: the newer replaces the older. */
const RIVALS = [
  ["speedRpm", "meanSpeedRpm", "speedMmS"],
  ["forceN", "averageLoadN", "phases"],
  ["preloadN", "preloadPercent"],
  ["toleranceClass", "variationPer300Um"],
];

function carried(earlier: Request, own: Map<string, Fact>, missing: string[], hasNewPart: boolean): Map<string, Fact> {
  const isReplaced = (key: string): boolean =>
    RIVALS.some(
      (keys) =>
        keys.includes(key) &&
        keys.some((other) => own.has(other) && !missing.includes(other === "speedRpm" ? "maxSpeedRpm" : other)),
    ) ||
    (hasNewPart && /RatingN$|DiameterMm$|^leadMm$/.test(key));
  return new Map([...[...earlier.facts].filter(([key]) => !isReplaced(key)), ...own]);
}

const RENAMING =
  /^(?:instead|invece|same|mismo|stess[oa]|according|segun|secondo|hiwin|neff|thk|nut|tuerca|chiocciola|ring|model+o?|use|using|uso|pongo|metto|ok|vale|about)$/;

/** "And the RU148?" repeats the question for another part; "what does the RU148 weigh?" does not. */
function onlyRenames(text: string, { lang }: Question): boolean {
  return wordsOf(text).every((word) => FUNCTION_WORDS[lang].has(word) || RENAMING.test(word));
}

/** Reads a question, and as much of the turns before it as it leans on. */
export function requestOf(question: Question, makers: string[] | undefined, turnsLeft: number = MAX_TURNS): Request {
  const before = question.previous && turnsLeft > 0 ? requestOf(question.previous, makers, turnsLeft - 1) : undefined;
  const named = partsIn(question.normalised, question.text, question.maker);
  const text = withDigits(plainSigns(named.rest));
  const chosen = chosenParts(question.part).filter((part) => (question.family ?? part.family) === part.family);
  const family = familyOf(question, text, named.parts, before);
  const earlier = before && (before.family ?? family) === family ? before : undefined;

  function read(leansOn: Request | undefined): Request {
    const wording = `${leansOn?.text ?? ""} ${text}`;
    const setting = {
      lang: question.lang,
      family,
      isThermal: family !== "crossed-roller" && THERMAL.test(wording),
      wantsMass: ABOUT_MASS.test(wording),
    };
    const missing = leansOn ? missingIn(leansOn) : [];
    const readings = readingsIn(text, setting).map((reading) =>
      leansOn ? placed(reading, leansOn, missing) : reading,
    );
    const { facts: own, strays } = statementOf(text, readings, setting);
    const load = missing.includes("ringLoad") ? leansOn?.facts.get("forceN") : undefined;
    const key = /radial/.test(text) ? "radialN" : /axial|assial/.test(text) ? "axialN" : undefined;
    if (load && key && readings.length === 0) own.set(key, { ...load, key });
    const facts = leansOn ? carried(leansOn, own, missing, named.parts.length > 0) : own;
    if (load && (own.has("radialN") || own.has("axialN"))) facts.delete("forceN");
    const inherited = leansOn?.parts.length
      ? leansOn.parts
      : [...facts.keys()].some((key) => /RatingN$|^root/.test(key))
        ? []
        : chosen;
    const parts = rankParts(
      named.parts.length > 0 || named.unknown ? named.parts : inherited,
      question.lang,
      facts.get("process")?.value,
      makers,
    );
    const request = {
      facts,
      strays,
      parts,
      family,
      maker: question.maker,
      text: wording,
      unknownPart: named.unknown,
      wish: wishIn(text, readings),
      isIdle: false,
    };
    if (!leansOn) return request;
    const { rank } = goalsOf(request.wish, withPart(request, parts[0]));
    const adds =
      readings.length + own.size + named.parts.length > 0 ||
      question.maker !== leansOn.maker ||
      named.unknown !== undefined;
    const keepsWish = rank > (adds ? 0 : 1) && (adds || !request.wish.sizing) && request.wish.sizing !== "select";
    const sizing = leansOn.wish.sizing === "select" && named.parts.length > 0 ? "check" : leansOn.wish.sizing;
    const wish = leansOn.wish.mentions.length > 0 || sizing ? { ...leansOn.wish, sizing } : request.wish;
    const [unplaced] = own.size + named.parts.length === 0 ? strays : [];
    if (!keepsWish) return { ...request, optional: [...facts.values()].filter((fact) => own.get(fact.key) !== fact) };
    const changes = readings.length + own.size > 0 ? [...own.values()] : undefined;
    return { ...request, wish, unplaced, changes, isIdle: !adds || (!changes && !onlyRenames(text, question)) };
  }

  const alone = withBareFigure(read(undefined));
  if (!earlier) return alone;
  const { rank } = goalsOf(alone.wish, withPart(alone, alone.parts[0]));
  const asksItsOwn = rank === 0 || isSizing(alone, rank);
  if ((asksItsOwn || rank === 1) && missingIn(alone).length === 0 && !question.isFollowUp) return alone;
  const isReply = missingIn(earlier).length > 0 || earlier.strays.length > 0;
  const isBrief = text.split(" ").length <= 14;
  return question.isFollowUp || isReply || isBrief || (asksItsOwn && alone.facts.size < 2) ? read(earlier) : alone;
}
