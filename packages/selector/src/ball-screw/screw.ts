import type { Nut } from "@raceway/catalog";
import { cached } from "../cached.ts";
import type { OwnPart } from "../reply/types.ts";
import type { OwnNut } from "../schemas/ball-screw-request.ts";
import type { Wording } from "../wording/wording.ts";

/** What sizing reads of a nut, in one shape whatever its table: screening a thousand of them then stays quick. */
export interface Screw {
  part: Nut | OwnPart<OwnNut>;
  /** Undefined for the user's own ratings. */
  nut: Nut | undefined;
  maker: string | undefined;
  /** The edition whose formulas and tables are cited. */
  edition: string;
  process: Nut["process"] | undefined;
  nominalDiameterMm: number;
  leadMm: number;
  rootDiameterMm: number;
  rootEstimated: boolean;
  dynamicRatingN: number | null;
  staticRatingN: number | null;
  nutLengthMm: number | null;
  rotating: boolean;
}

export type CatalogScrew = Screw & { part: Nut; nut: Nut };

const EDITION_OF_MAKER: Record<string, string> = { neff: "neff-es" };
const DEFAULT_EDITION = "hiwin-es";

function screwOf(part: Screw["part"], nut: Nut | undefined): Screw {
  return {
    part,
    nut,
    maker: part.maker,
    edition: nut?.source ?? EDITION_OF_MAKER[part.maker ?? ""] ?? DEFAULT_EDITION,
    process: part.process,
    nominalDiameterMm: part.nominalDiameterMm,
    leadMm: part.leadMm,
    rootDiameterMm: part.rootDiameterMm,
    rootEstimated: nut?.estimated?.includes("rootDiameterMm") ?? false,
    dynamicRatingN: part.dynamicRatingN,
    staticRatingN: part.staticRatingN,
    nutLengthMm: part.nutLengthMm ?? null,
    rotating: nut?.nutRole === "rotating",
  };
}

export const catalogScrew: (nut: Nut) => CatalogScrew = /* @__PURE__ */ cached(
  (nut) => screwOf(nut, nut) as CatalogScrew,
);

export function ownScrew(ratings: OwnNut, words: Wording): Screw {
  const designation = ratings.designation ?? words.ownRatings;
  return screwOf({ ...ratings, id: "own", source: "own", family: "ball-screw", designation, errata: [] }, undefined);
}
