import { type Part, sizingTable } from "@raceway/catalog";
import { cached } from "../cached.ts";
import { ofEdition } from "../tables.ts";
import type { Screw } from "./screw.ts";

interface Cover extends Part {
  coverMaxLengthMm: number;
  coverMinLengthMm: number;
  coverOuterDiameterMm: number;
  coverShafts: string | null;
}

/** The maker's housing that takes the nut's body and bolt circle. */
export const housingFor: (screw: Screw) => Part | null = /* @__PURE__ */ cached(({ nut, edition }) => {
  if (nut?.nutForm !== "flanged" || nut.nutRole === "rotating") return null;
  const fitting = sizingTable<Part>("housings").filter(
    (housing) =>
      housing.maker === nut.maker &&
      housing.boreMm === nut.nutDiameterMm &&
      housing.boltCircleMm === nut.boltCircleMm &&
      housing.holePattern === nut.holePattern,
  );
  return ofEdition(fitting, edition)[0] ?? null;
});

/** Covers name their shafts by diameter and a two-digit lead, as in "KGS 3205 3240"; only the diameter matters. */
const coversFor: (screw: Screw) => Cover[] = /* @__PURE__ */ cached(({ nominalDiameterMm }) =>
  sizingTable<Cover>("covers")
    .filter(
      (cover) =>
        !cover.unread && cover.coverShafts?.split(" ").some((size) => Number(size.slice(0, -2)) === nominalDiameterMm),
    )
    .sort(
      (first, second) =>
        first.coverMaxLengthMm - second.coverMaxLengthMm || first.coverOuterDiameterMm - second.coverOuterDiameterMm,
    ),
);

/** The shortest spiral cover that opens by the whole stroke; one goes on each side of the nut. */
export function coverFor(screw: Screw, strokeMm: number): Part | null {
  return coversFor(screw).find((cover) => cover.coverMaxLengthMm - cover.coverMinLengthMm >= strokeMm) ?? null;
}
