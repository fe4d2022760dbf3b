// Forces, ratings, speeds and lives, shared by both families.

export const FORCE = { key: "forceN", unit: "N", min: -1e12, max: 1e12 } as const;
export const MEAN_LOAD = { key: "meanLoadN", unit: "N", min: 0, max: 1e14 } as const;
export const PRELOAD = { key: "preloadN", unit: "N", min: 0, max: 1e12 } as const;
export const PRELOAD_PERCENT = { key: "preloadPercent", unit: "%", min: 0, max: 100 } as const;
export const DYNAMIC_RATING = { key: "dynamicRatingN", unit: "N", min: 1e-3, max: 1e12 } as const;
export const STATIC_RATING = { key: "staticRatingN", unit: "N", min: 1e-3, max: 1e12 } as const;
export const STATIC_SAFETY = { key: "staticSafety", unit: "", min: 1e-3, max: 1000 } as const;
export const LOAD_FACTOR = { key: "loadFactor", unit: "", min: 1, max: 10, default: 1 } as const;
export const HARDNESS = { key: "hardnessHrc", unit: "HRC", min: 20, max: 70 } as const;
export const LINEAR_SPEED = { key: "speedMmS", unit: "mm/s", min: -1e9, max: 1e9 } as const;
export const SPEED = { key: "speedRpm", unit: "rpm", min: 0, max: 1e14 } as const;
export const MEAN_SPEED = { key: "meanSpeedRpm", unit: "rpm", min: 0, max: 1e14 } as const;
export const MAX_SPEED = { key: "maxSpeedRpm", unit: "rpm", min: 1e-3, max: 1e14 } as const;
export const TIME_SHARE = { key: "timePercent", unit: "%", min: 0, max: 100 } as const;
export const LIFE_REV = { key: "lifeRev", unit: "rev", min: 0, max: Infinity } as const;
export const FORWARD_LIFE = { key: "forwardLifeRev", unit: "rev", min: 0, max: Infinity } as const;
export const BACKWARD_LIFE = { key: "backwardLifeRev", unit: "rev", min: 0, max: Infinity } as const;
export const LIFE_H = { key: "lifeH", unit: "h", min: 0, max: Infinity } as const;
export const LIFE_KM = { key: "lifeKm", unit: "km", min: 0, max: Infinity } as const;
export const UTILISATION = { key: "utilisationFactor", unit: "", min: 1e-3, max: 1, default: 1 } as const;
export const SCREW_HOURS = { key: "screwHoursH", unit: "h", min: 0, max: 1e9 } as const;
export const MACHINE_HOURS = { key: "machineHoursH", unit: "h", min: 1e-3, max: 1e9 } as const;
export const CHART_SPEED = { key: "chartSpeedRpm", unit: "rpm", min: 0, max: 1e6 } as const;
export const CHART_LOAD = { key: "chartLoadN", unit: "N", min: 0, max: 1e12 } as const;
export const SUPPORT_FACTOR = { key: "supportFactor", unit: "", min: 0.01, max: 10 } as const;
