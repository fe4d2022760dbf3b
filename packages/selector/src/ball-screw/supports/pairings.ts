import { sizingTable, type TableRecord } from "@raceway/catalog";
import { cached } from "../../cached.ts";
import type { AxisSupport } from "../../reply/types.ts";
import type { Screw } from "../screw.ts";
import { type SupportPart, shaftEndOf, supportNamed } from "./units.ts";

interface PairingRow extends TableRecord {
  nominalDiameterMm: number | null;
  fixedSupport: string;
  fixedShaftEnds: string;
  floatingSupport?: string | null;
  floatingShaftEnds?: string | null;
  minScrewOuterDiameterMm?: number | null;
}

export interface Seated {
  part: SupportPart;
  shaftEnd: AxisSupport["shaftEnd"];
}

export interface Pairing {
  fixed: Seated;
  floating: Seated | undefined;
}

function seated(
  designation: string | null | undefined,
  ends: string | null | undefined,
  edition: string,
): Seated | undefined {
  const part = supportNamed(designation, edition);
  // A row whose shaft end is of another size than its unit is misprinted, and no pairing.
  if (!part || !ends || Number(/\d+$/.exec(ends)?.[0]) !== Number(/\d+/.exec(part.designation)?.[0])) return undefined;
  return { part, shaftEnd: shaftEndOf(ends, edition) };
}

const pairingOf: (row: PairingRow) => Pairing | undefined = /* @__PURE__ */ cached((row) => {
  const fixed = seated(row.fixedSupport, row.fixedShaftEnds, row.source);
  return fixed && { fixed, floating: seated(row.floatingSupport, row.floatingShaftEnds, row.source) };
});

function rowsFor(keep: (row: PairingRow) => boolean, edition: string): Pairing[] {
  const rows = sizingTable<PairingRow>("support-pairings").filter(keep);
  const ownFirst = [...rows.filter((row) => row.source === edition), ...rows.filter((row) => row.source !== edition)];
  return ownFirst.flatMap((row) => pairingOf(row) ?? []);
}

/** The supports that the screw's maker pairs with its diameter: those of its own edition first, lightest first. */
export const pairingsFor: (screw: Screw) => Pairing[] = /* @__PURE__ */ cached((screw) => {
  const outerMm = screw.nut?.shaftOuterDiameterMm ?? 0;
  const pairings = rowsFor(
    (row) =>
      row.maker === screw.maker &&
      row.nominalDiameterMm === screw.nominalDiameterMm &&
      outerMm >= (row.minScrewOuterDiameterMm ?? 0),
    screw.edition,
  );
  const foreign = ({ fixed }: Pairing): number => Number(fixed.part.source !== screw.edition);
  return pairings
    .filter(
      (pairing, index) =>
        pairings.findIndex(({ fixed }) => fixed.part.designation === pairing.fixed.part.designation) === index,
    )
    .sort(
      (first, second) =>
        foreign(first) - foreign(second) ||
        (first.fixed.part.dynamicRatingN ?? 0) - (second.fixed.part.dynamicRatingN ?? 0),
    );
});

/** A unit with the shaft end that any pairing gives it, and that pairing's floating unit. */
export const pairingOfUnit: (part: SupportPart) => { seat: Seated; partner: Seated | undefined } =
  /* @__PURE__ */ cached((part) => {
    const [pairing] = rowsFor(
      (row) => row.fixedSupport === part.designation || row.floatingSupport === part.designation,
      part.source,
    );
    const shaftEnd = pairing?.[part.supportRole]?.shaftEnd ?? null;
    return { seat: { part, shaftEnd }, partner: pairing?.floating };
  });
