import type { Part } from "@raceway/catalog";
import { queryParts } from "@raceway/catalog/tables";
import type { Lang } from "@raceway/core";
import type { Draft } from "../../answer/schemas.ts";
import { answered, CERTAINTY, notCovered, type Offer } from "../offer.ts";
import { holds } from "../read/facts.ts";
import { askingTerms, asksAdvice, unexplained } from "../read/intent.ts";
import type { Reading } from "../read/reading.ts";
import { valueText } from "../say/cells.ts";
import { say } from "../say/phrases.ts";
import { askedColumns, isMeasure } from "./asked.ts";
import { stateParts } from "./describe.ts";
import { listNames } from "./drafts.ts";

const HOUSING =
  /\b(?:nut (?:housing|bracket|holder|mount)|housing|alojamiento|portatuercas?|soporte (?:de|para) (?:la )?tuerca|alloggiamento|porta ?chiocciola|supporto (?:per |della )?(?:la )?chiocciola|gfd)\b/;
const COVER = /\b(?:(?:spiral )?covers?|protector(?:es)?|espiral(?:es)?|protezion[ei]|spiral[ei]?|sf)\b/;
const HOUSING_KEYS = ["boreMm", "boltCircleMm", "centreHeightMm", "nutBoltThread"];

function housingDraft(name: string, nuts: Part[], diameterMm: number, makers: string[] | undefined, lang: Lang): Draft {
  const suits = (housing: Part): boolean =>
    nuts.length > 0
      ? nuts.some((nut) => nut.nutDiameterMm === housing.boreMm && nut.boltCircleMm === housing.boltCircleMm)
      : housing.nominalDiameterMm === diameterMm;
  const housings = queryParts({ family: "housing", makers }).filter(suits);
  if (housings.length === 0) return notCovered(say("noCompanion", lang, name));
  return answered([{ text: say("housingFor", lang, name) }, ...stateParts(housings, HOUSING_KEYS, lang)]);
}

function coverDraft(
  name: string,
  diameterMm: number,
  leadMm: number | undefined,
  makers: string[] | undefined,
  lang: Lang,
): Draft {
  const suits = ({ coverShafts }: Part): boolean =>
    leadMm === undefined
      ? new RegExp(`\\b${diameterMm}\\d\\d\\b`).test(String(coverShafts))
      : holds(coverShafts, `${diameterMm}${String(leadMm).padStart(2, "0")}`);
  const covers = queryParts({ family: "cover", makers }).filter(suits);
  if (covers.length === 0) return notCovered(say("noCompanion", lang, name));
  const bores = [
    ...new Set(covers.flatMap(({ coverBoreMm }) => (coverBoreMm ? [valueText("coverBoreMm", coverBoreMm, lang)] : []))),
  ];
  const names = listNames(
    covers.map(({ designation }) => designation),
    lang,
    40,
  );
  return answered([
    {
      text: say("coversFor", lang, name, bores.join(" / "), names),
      citations: [...new Set(covers.map(({ citation }) => citation))],
    },
  ]);
}

/** The housing or the spiral cover for a nut or a screw size. Supports and shaft ends have a table of their own. */
export function offerCompanion(reading: Reading, makers: string[] | undefined): Offer | undefined {
  const { wording, subjects, facts, lang, maker } = reading;
  const parts = subjects[0]?.isNamed ? subjects[0].parts : [];
  const [part] = parts;
  const diameterMm = Number(part ? part.nominalDiameterMm : (facts.nominalDiameterMm?.[0] ?? reading.loose[0]));
  const cover = maker === "hiwin" ? null : COVER.exec(wording.lower);
  const cue = cover ?? HOUSING.exec(wording.lower);
  if (!cue || !diameterMm || reading.family === "crossed-roller" || part?.family === "housing" || asksAdvice(wording))
    return undefined;
  // "I am making the housing for this nut: which thread?" asks about the nut.
  const own = askedColumns(wording, parts).present.filter((match) => isMeasure(match) && !match.isVague);
  const asksForIt = askingTerms(wording).some(({ start }) => start === cue.index);
  if (
    part?.family === "cover" ||
    (own.length > 0 &&
      !(asksForIt && /\b(?:which|what|que|cual|che|quale) (?:\w+ )?$/.test(wording.lower.slice(0, cue.index))))
  )
    return undefined;
  const stray = unexplained(wording, []).filter(({ word }) => !COVER.test(word) && !cue[0].includes(word));
  if (stray.length > 3 || stray.some(({ concept }) => /^(?:tolerance|runout|thickness|torque)$/.test(concept)))
    return undefined;
  const leadMm = part?.leadMm ?? facts.leadMm?.[0];
  const name = part ? (subjects[0]?.typed ?? "") : `Ø ${valueText("nominalDiameterMm", diameterMm, lang)}`;
  return {
    confidence: stray.length <= 2 ? CERTAINTY.sure : CERTAINTY.likely,
    draft: () =>
      cover
        ? coverDraft(name, diameterMm, leadMm === undefined ? undefined : Number(leadMm), makers, lang)
        : housingDraft(
            name,
            parts.filter(({ family }) => family === "ball-screw"),
            diameterMm,
            makers,
            lang,
          ),
  };
}
