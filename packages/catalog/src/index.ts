export { designationKey } from "./parts/designation.ts";
export { AmbiguousPartError, type PartChoice, UnknownPartError } from "./parts/errors.ts";
export type { Nut, Part, Ring } from "./parts/part.ts";
export type { PartScope } from "./parts/part-index.ts";
export { disagreements, disagreementsFor, findNut, findRing, matchParts, nuts, rings, sizingTable } from "./sizing.ts";
export type { Cell, Disagreement, Erratum, TableRecord } from "./tables/table.ts";
