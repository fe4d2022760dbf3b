import type { TableRecord } from "../tables/table.ts";

/** Every printed column is a further key; the column dictionary names them. */
export interface Part extends TableRecord {
  id: string;
  family: string;
  designation: string;
  series: string;
  /** Tells apart the rows of a table that share a designation. */
  variant?: string;
  dynamicRatingN: number | null;
  staticRatingN: number | null;
  massKg?: number | null;
}

export interface Nut extends Part {
  family: "ball-screw";
  process: "rolled" | "peeled" | "ground";
  nutForm: "flanged" | "cylindrical" | "threaded";
  nutArrangement: "single" | "double";
  nutRole: "standard" | "rotating" | "safety" | "heavy-load";
  nominalDiameterMm: number;
  leadMm: number;
  /** Listed in `estimated` where the table omits it. */
  rootDiameterMm: number;
  pitchDiameterMm?: number | null;
  shaftOuterDiameterMm?: number | null;
  ballDiameterMm?: number | null;
  circuits?: number | null;
  stiffnessNPerUm?: number | null;
  axialPlayMm?: number | null;
  maxSpeedRpm?: number | null;
  nutDiameterMm?: number | null;
  nutLengthMm?: number | null;
  flangeDiameterMm?: number | null;
  flangeThicknessMm?: number | null;
  flangeWidthMm?: number | null;
  boltCircleMm?: number | null;
  boltHoleMm?: number | null;
  holePattern?: string | null;
}

export interface Ring extends Part {
  family: "crossed-roller";
  grade: "standard" | "USP";
  dynamicRatingN: number;
  staticRatingN: number;
  boreMm: number;
  outerDiameterMm: number;
  pitchDiameterMm: number;
  widthMm: number;
  shaftShoulderMm?: number | null;
  housingShoulderMm?: number | null;
}
