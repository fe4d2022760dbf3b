import type { Draft } from "../state/draft.ts";

export interface Field {
  /** Within the request; its last key names the label and the unit. */
  path: string;
  /** Emptying it is a fault, not a wish for the default. */
  needed?: boolean;
  /** May be negative, so a phone must offer its minus sign. */
  signed?: boolean;
  /** Where people think in another unit than the request's: that unit, and the request's units in one of it. */
  unit?: string | undefined;
  scale?: number;
  options?: readonly (string | number | boolean)[] | undefined;
  /** A designation rather than a number. */
  text?: boolean;
  /** For fields that another package names. */
  label?: string;
  optionLabel?: (value: string) => string | undefined;
}

function field(path: string, details: Omit<Field, "path"> = {}): Field {
  return { path: `application.${path}`, ...details };
}

const needed = { needed: true };
const acceleration = { unit: "m/s²", scale: 1000 };
const ORIENTATIONS = ["horizontal", "vertical", "inclined"];
export const MOUNTINGS = ["fixed-fixed", "fixed-supported", "supported-supported", "fixed-free"] as const;

export const MOTION: Field[] = [
  field("motion.orientation", { needed: true, options: ORIENTATIONS }),
  field("motion.inclineDeg", needed),
  field("motion.massKg", needed),
  field("motion.strokeMm", needed),
  field("motion.speedMmS", needed),
  field("motion.accelerationMmS2", { ...needed, ...acceleration }),
  field("motion.processForceN", needed),
];
export const BESIDE_PHASES: Field[] = [field("strokeMm"), field("orientation", { options: ORIENTATIONS })];
export const MOUNTING: Field = field("mounting", needed);
export const LENGTH: Field = field("unsupportedLengthMm", needed);
export const LIFE: Field = field("requiredLifeH", needed);

export const TABLE_ORIENTATION: Field = field("table.orientation", {
  needed: true,
  options: ["horizontal", "vertical"],
});
export const RING_LOADS: Field[] = [field("radialN", needed), field("axialN", needed), field("momentNm", needed)];
export const TURNING: Field[] = [field("speedRpm", needed), field("swingDeg", needed), field("swingsPerMin", needed)];
export const STATIC_SAFETY: Field = field("requiredStaticSafety");

/** A list of rows; each column's path is its key within a row. */
export interface Rows {
  path: string;
  kind: "phases" | "masses" | "forces";
  columns: Field[];
  least: number;
  most: number;
}

export const PHASES: Rows = {
  path: "application.phases",
  kind: "phases",
  columns: [
    { path: "forceN", needed: true, signed: true },
    { path: "speedMmS", ...needed },
    { path: "timePercent", ...needed },
  ],
  least: 1,
  most: 1000,
};
export const MASSES: Rows = {
  path: "application.table.masses",
  kind: "masses",
  columns: [
    { path: "massKg", ...needed },
    { path: "radiusMm", ...needed },
    { path: "heightMm", ...needed },
  ],
  least: 1,
  most: 100,
};
export const FORCES: Rows = {
  path: "application.table.forces",
  kind: "forces",
  columns: [
    { path: "forceN", ...needed },
    { path: "heightMm", ...needed },
  ],
  least: 0,
  most: 100,
};

const SERVICE: Field[] = [
  field("loadFactor"),
  field("reliabilityPercent", { options: [90, 95, 96, 97, 98, 99] }),
  field("utilisationFactor"),
  field("temperatureC", { signed: true }),
];

export type GroupId = "service" | "cycle" | "screw" | "drive" | "ring";

export const ADVANCED: Record<Draft["family"], [GroupId, Field[]][]> = {
  "ball-screw": [
    ["service", [STATIC_SAFETY, ...SERVICE]],
    [
      "cycle",
      [
        field("motion.processOn", { options: ["both", "forward", "backward"] }),
        field("motion.dwellS"),
        field("motion.frictionCoefficient"),
        field("motion.guideResistanceN"),
        field("motion.decelerationMmS2", acceleration),
        field("drive.movingMassKg"),
        field("drive.accelerationMmS2", acceleration),
      ],
    ],
    [
      "screw",
      [
        field("preloadPercent"),
        field("accuracyClass", { options: ["T0", "T1", "T2", "T3", "T4", "T5", "T7", "T10"] }),
        field("maxLeadErrorUm"),
        field("temperatureRiseK"),
        field("bucklingLengthMm"),
        field("bucklingMounting", { options: MOUNTINGS }),
        field("supports.fixed", { text: true }),
        field("supports.floating", { text: true }),
        field("dnLimit"),
      ],
    ],
    [
      "drive",
      [
        field("drive.maxMotorSpeedRpm"),
        field("drive.motorInertiaKgM2", { unit: "kg·cm²", scale: 1e-4 }),
        field("drive.gearRatio"),
        field("drive.efficiency"),
        field("drive.safetyFactor"),
      ],
    ],
  ],
  "crossed-roller": [
    ["service", SERVICE],
    [
      "ring",
      [
        field("accuracyGrade", { options: ["0", "P6", "P5", "P4", "P2", "PE6", "PE5", "PE4", "PE2", "USP"] }),
        field("seals", { options: ["none", "U", "UU"] }),
      ],
    ],
  ],
};

const ALL: Field[] = [
  ...[MOTION, BESIDE_PHASES, RING_LOADS, TURNING].flat(),
  ...[MOUNTING, LENGTH, LIFE, TABLE_ORIENTATION],
  ...Object.values(ADVANCED).flatMap((groups) => groups.flatMap(([, fields]) => fields)),
];

export function fieldAt(path: string): Field {
  return ALL.find((known) => known.path === path) ?? { path };
}
