import type { TableRecord } from "@raceway/catalog";
import { once } from "../../language/once.ts";
import { factsOfParts } from "../parts/resolve.ts";
import { columnsIn, symbolsIn } from "../read/columns.ts";
import { type Facts, squeeze } from "../read/facts.ts";
import type { Reading } from "../read/reading.ts";
import { KINDS } from "../text/concepts.ts";
import { indexPhrases, longestOf } from "../text/phrases.ts";
import type { Term } from "../text/terms.ts";
import { HINTS } from "./hints.ts";
import { type Selection, selectRows } from "./rows.ts";
import { type Topic, topics } from "./topics.ts";

export interface TableMatch extends Selection {
  topic: Topic;
  /** The result columns named. */
  asked: string[];
  /** The terms that ask for this table. */
  terms: Term[];
  /** The terms that state the conditions that it used. */
  conditionTerms: Term[];
  /** A size, class or part picked the rows, so the question is about a figure and not about the subject at large. */
  isSpecific: boolean;
  score: number;
}

/** Columns whose cells are names that a question may quote. */
const QUOTED = ["designation", "adapter", "greaseGun", "seal", "bearingArrangement", "shaftEndType"];
/** A table that has no use for one of these is unlikely to be the one meant. */
const TELLING_CODES = ["accuracyClass", "ringClasses", "boltSize", "shaftEndSize"];
const SPECIFIC =
  /Mm$|Nm$|Rpm$|Percent$|Support$|^(?:size|ratio|screwDiameters|ringModel|accuracyClass|boltSize|clearance|shaftEndSize|shaftEndType|designation|otherGrease|adapter|greaseGun|bearingArrangement|machineKind)$/;

const findTitles = once(() =>
  indexPhrases(
    topics().flatMap(({ tables }) => tables.map((table): [string, string[]] => [table.id, Object.values(table.title)])),
    3,
  ),
);
const findSayings = once(() =>
  indexPhrases(Object.entries(HINTS).map(([name, { says }]): [string, string[]] => [name, says?.split(",") ?? []])),
);

const familyOf = ({ name }: Topic): string => (name.startsWith("ring-") ? "crossed-roller" : "ball-screw");

/** The facts of a question, with those that follow from the part or series that it names. */
export function factsFor({ subjects, series, facts }: Reading): Facts {
  const ofSeries: Facts = {};
  const [part] = series[0]?.parts ?? [];
  const names = [...new Set(series.flatMap(({ parts }) => parts[0]?.series ?? []))];
  if (part?.family === "crossed-roller") Object.assign(ofSeries, { ringSeries: names, grade: ["standard"] });
  if (part?.family === "ball-screw") {
    ofSeries.nutSeries = names;
    const { process, nutArrangement } = factsOfParts(series[0]?.parts ?? []);
    Object.assign(ofSeries, process && { process }, nutArrangement && { nutArrangement });
  }
  if (part?.family === "support" && subjects.length === 0) {
    ofSeries[part.supportRole === "fixed" ? "fixedSupport" : "floatingSupport"] = series.flatMap(
      ({ parts: [other] }) => (other && other.supportRole === part.supportRole ? other.series : []),
    );
  }
  const parts = subjects[0]?.parts ?? [];
  const { nominalDiameterMm, ...stated } = facts;
  const own = subjects[0]?.isNamed ? factsOfParts(parts) : { ...factsOfParts(parts), nutSeries: ofSeries.nutSeries };
  const merged = {
    ...ofSeries,
    ...own,
    ...stated,
    ...(nominalDiameterMm && parts[0]?.family !== "support" && { nominalDiameterMm }),
  };
  return Object.fromEntries(
    Object.entries(merged).filter((entry): entry is [string, Facts[string]] => entry[1] !== undefined),
  );
}

function quotedFacts({ conditions, records }: Topic, { wording }: Reading): Facts {
  const keys = QUOTED.filter((key) => conditions.includes(key));
  if (keys.length === 0) return {};
  const words = wording.cased
    .split(/[\s,;:?!¿()]+|\.(?!\d)/)
    .flatMap((word) => (/\d|^[A-Z]+$/.test(word) ? [squeeze(word)] : []));
  if (words.length === 0) return {};
  const typed = new Set([...words, ...words.map((word, at) => word + (words[at + 1] ?? ""))]);
  const quoted = (key: string): string[] =>
    [...new Set(records.map((record) => String(record[key])))].filter((cell) => typed.has(squeeze(cell)));
  return Object.fromEntries(keys.map((key) => [key, quoted(key)]).filter(([, cells]) => cells?.length));
}

function inScope(topic: Topic, reading: Reading, makers: string[] | undefined): TableRecord[] {
  const maker = reading.subjects[0]?.parts[0]?.maker ?? reading.maker;
  const family = reading.family ?? (reading.facts.ringClasses ? "crossed-roller" : undefined);
  // Tolerances and torques with no product named are more often a screw's, unless the size is stated as a ring's.
  const isRingSized = Boolean(
    reading.facts.boltSize ?? reading.facts.outerDiameterMm ?? reading.facts.boreMm ?? reading.facts.pitchDiameterMm,
  );
  if (
    family
      ? family !== familyOf(topic)
      : familyOf(topic) === "crossed-roller" && !isRingSized && reading.loose.length > 0
  )
    return [];
  return topic.records.filter(
    (record) => (!maker || record.maker === maker) && (!makers || makers.includes(record.maker)),
  );
}

/** The reference tables that a question may be asking for, best first. */
export function matchTables(reading: Reading, makers: string[] | undefined): TableMatch[] {
  const { wording, loose } = reading;
  const stated = factsFor(reading);
  const columns = columnsIn(wording).filter(
    ({ isVague, straddles, terms }) => !isVague && (!straddles || terms.length > 2),
  );
  const titles = findTitles()(wording.allTerms).filter(({ terms }) => terms.length > 1);
  const sayings = findSayings()(wording.terms);
  const matches = topics().flatMap((topic): TableMatch[] => {
    const named = longestOf(columns.filter(({ meaning }) => topic.results.includes(meaning)));
    const titled = longestOf(
      titles
        .filter(({ meaning }) => topic.tables.some(({ id }) => id === meaning))
        .map((match) => ({ ...match, straddles: false })),
    );
    const quoted = reading.facts.shaftEndSize ? {} : quotedFacts(topic, reading);
    const byCode = Object.keys(quoted).length > 0 || (topic.name === "shaft-ends" && reading.facts.shaftEndSize);
    const cues = [...named, ...titled, ...sayings.filter(({ meaning }) => meaning === topic.name)];
    const terms = [...new Set(cues.flatMap((match) => match.terms))];
    if (terms.every(({ concept }) => KINDS.has(concept) && concept !== "support") && !byCode) return [];
    const hint = HINTS[topic.name];
    const records = inScope(topic, reading, makers);
    const isTitled = titled.some((match) => match.terms.length > 2);
    if (records.length === 0 || (hint?.applies?.(reading, { ...stated, ...quoted }) === false && !isTitled)) return [];
    const selection = selectRows(topic, records, { ...stated, ...quoted, ...hint?.implies?.(reading, stated) }, loose);
    const inTitled = selection.rows.filter(({ table }) => titled.some(({ meaning }) => meaning === table));
    const rows =
      isTitled && inTitled.length > 0
        ? selection.rows.filter((row) => inTitled.some((other) => sameTitle(topic, row, other)))
        : selection.rows;
    const used = Object.keys(selection.applied);
    const symbols =
      byCode || isTitled
        ? symbolsIn(
            wording,
            topic.tables.flatMap((table) => table.columns),
          )
        : [];
    const isSpecific = used.some(
      (key) => SPECIFIC.test(key) && (!key.endsWith("Support") || /\d/.test(String(selection.applied[key]))),
    );
    const conditionTerms = used.flatMap((key) => wording.conditionTerms[key] ?? []);
    const ignored = TELLING_CODES.filter(
      (key) => reading.facts[key] && records.every((record) => record[key] === undefined),
    ).length;
    const longest = Math.max(0, ...cues.map((match) => match.terms.length));
    return [
      {
        ...selection,
        rows,
        topic,
        asked: [...new Set([...named, ...symbols].map(({ meaning }) => meaning))].filter((key) =>
          topic.results.includes(key),
        ),
        terms,
        conditionTerms,
        isSpecific,
        score:
          longest -
          ignored * 1.5 +
          conditionTerms.length / 2 +
          terms.length / 2 +
          Math.min(used.length, 3) * 0.4 +
          (isSpecific ? 1 : 0) +
          (byCode ? 2 : 0) +
          (rows.length > 0 ? 0.3 : 0),
      },
    ];
  });
  return matches.sort((a, b) => b.score - a.score);
}

export const titleOf = ({ tables }: Topic, { table }: TableRecord): Topic["tables"][number]["title"] | undefined =>
  tables.find(({ id }) => id === table)?.title;

const sameTitle = (topic: Topic, a: TableRecord, b: TableRecord): boolean =>
  titleOf(topic, a)?.en === titleOf(topic, b)?.en;
