// Loads on a crossed roller ring.

export const RADIAL = { key: "radialN", unit: "N", min: 0, max: 1e12 } as const;
export const AXIAL = { key: "axialN", unit: "N", min: 0, max: 1e12 } as const;
export const MOMENT = { key: "momentNm", unit: "N·m", min: 0, max: 1e12 } as const;
export const EQUIVALENT_LOAD = { key: "equivalentLoadN", unit: "N", min: 0, max: 1e20 } as const;
export const STATIC_LOAD = { key: "staticLoadN", unit: "N", min: 0, max: 1e20 } as const;
export const TEMPERATURE_FACTOR = { key: "temperatureFactor", unit: "", min: 0.1, max: 1, default: 1 } as const;
export const SWING = { key: "swingDeg", unit: "°", min: 0, max: 360 } as const;
export const SWING_RATE = { key: "swingsPerMin", unit: "1/min", min: 0, max: 1e9 } as const;
export const RADIUS = { key: "radiusMm", unit: "mm", min: 0, max: 1e6 } as const;
export const HEIGHT = { key: "heightMm", unit: "mm", min: 0, max: 1e6 } as const;
export const OVERHANG = { key: "overhangMm", unit: "mm", min: 0, max: 1e6 } as const;
export const TABLE_FORCE = { key: "forceN", unit: "N", min: 0, max: 1e12, default: 0 } as const;
export const FORCE_OVERHANG = { key: "forceOverhangMm", unit: "mm", min: 0, max: 1e6, default: 0 } as const;
