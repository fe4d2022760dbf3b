// Sizes and stiffnesses.

export const LEAD = { key: "leadMm", unit: "mm", min: 1e-3, max: 1e6 } as const;
export const NOMINAL_DIAMETER = { key: "nominalDiameterMm", unit: "mm", min: 1e-3, max: 1e6 } as const;
export const ROOT_DIAMETER = { key: "rootDiameterMm", unit: "mm", min: 1e-3, max: 1e6 } as const;
export const PITCH_DIAMETER = { key: "pitchDiameterMm", unit: "mm", min: 1e-3, max: 1e6 } as const;
export const BALL_DIAMETER = { key: "ballDiameterMm", unit: "mm", min: 1e-3, max: 1e6 } as const;
export const CONTACT_DIAMETER = { key: "contactDiameterMm", unit: "mm", min: 1e-3, max: 1e6 } as const;
export const DIAMETER = { key: "diameterMm", unit: "mm", min: 1e-3, max: 1e6 } as const;
/** The default is the angle in HIWIN's drawing of the ball track (Ilu. 2.2). */
export const CONTACT_ANGLE = { key: "contactAngleDeg", unit: "°", min: 0, max: 90, default: 45 } as const;
export const UNSUPPORTED_LENGTH = { key: "unsupportedLengthMm", unit: "mm", min: 1e-3, max: 1e6 } as const;
export const LENGTH = { key: "lengthMm", unit: "mm", min: 0, max: 1e7 } as const;
export const TRAVEL = { key: "travelMm", unit: "mm", min: 0, max: 1e7 } as const;
export const NUT_DISTANCE = { key: "nutDistanceMm", unit: "mm", min: 1e-4, max: 1e6 } as const;
export const BEARING_SPAN = { key: "bearingSpanMm", unit: "mm", min: 1e-3, max: 1e6 } as const;
export const VARIATION = { key: "variationPer300Um", unit: "µm", min: 0, max: 1e4 } as const;
export const TEMPERATURE_RISE = { key: "temperatureRiseK", unit: "K", min: -1000, max: 1000 } as const;
export const ELASTIC_MODULUS = {
  key: "elasticModulusNPerMm2",
  unit: "N/mm²",
  min: 1000,
  max: 1e6,
  default: 210_000,
} as const;
export const STIFFNESS = { key: "stiffnessNPerUm", unit: "N/µm", min: 1e-12, max: Infinity } as const;
export const TABLE_STIFFNESS = { key: "tableStiffnessNPerUm", unit: "N/µm", min: 0, max: 1e9 } as const;
export const SHAFT_STIFFNESS = { key: "shaftStiffnessNPerUm", unit: "N/µm", min: 0, max: Infinity } as const;
export const NUT_STIFFNESS = { key: "nutStiffnessNPerUm", unit: "N/µm", min: 0, max: Infinity } as const;
export const SCREW_STIFFNESS = { key: "screwStiffnessNPerUm", unit: "N/µm", min: 0, max: Infinity } as const;
export const BEARING_STIFFNESS = { key: "bearingStiffnessNPerUm", unit: "N/µm", min: 0, max: Infinity } as const;
export const MOUNT_STIFFNESS = {
  key: "mountStiffnessNPerUm",
  unit: "N/µm",
  min: 0,
  max: Infinity,
  default: Infinity,
} as const;
