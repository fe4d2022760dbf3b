// Torques, inertias and moves. Where HIWIN gives a span for a factor, the default is its middle.

export const EFFICIENCY = { key: "efficiency", unit: "", min: 0.01, max: 1, default: 0.9 } as const;
export const BACK_EFFICIENCY = { key: "backEfficiency", unit: "", min: 0, max: 1, default: 0.8 } as const;
export const NEFF_BACK_EFFICIENCY = { key: "backEfficiency", unit: "", min: 0, max: 1, default: 0.7 } as const;
export const PRELOAD_FRICTION = { key: "preloadFriction", unit: "", min: 0, max: 100, default: 0.2 } as const;
export const SAFETY_FACTOR = { key: "safetyFactor", unit: "", min: 1, max: 10 } as const;
export const POWER_SAFETY = { key: "safetyFactor", unit: "", min: 1, max: 10, default: 1 } as const;
export const RUN_UP_SAFETY = { key: "safetyFactor", unit: "", min: 1, max: 10, default: 1.5 } as const;
export const TORQUE = { key: "torqueNm", unit: "N·m", min: -1e40, max: 1e40 } as const;
export const DRIVE_TORQUE = { key: "driveTorqueNm", unit: "N·m", min: 0, max: 1e20 } as const;
export const BEARING_TORQUE = { key: "bearingTorqueNm", unit: "N·m", min: 0, max: 1e20, default: 0 } as const;
export const PRELOAD_TORQUE = { key: "preloadTorqueNm", unit: "N·m", min: 0, max: 1e20, default: 0 } as const;
export const MOTOR_TORQUE = { key: "motorTorqueNm", unit: "N·m", min: -1e40, max: 1e40 } as const;
export const ACCELERATION_TORQUE = { key: "accelerationTorqueNm", unit: "N·m", min: -1e40, max: 1e40 } as const;
export const RATED_TORQUE = { key: "ratedTorqueNm", unit: "N·m", min: 0, max: 1e20 } as const;
export const LOAD_TORQUE = { key: "loadTorqueNm", unit: "N·m", min: 0, max: 1e20 } as const;
export const DRIVE_TEETH = { key: "driveTeeth", unit: "", min: 1e-3, max: 1e4, default: 1 } as const;
export const DRIVEN_TEETH = { key: "drivenTeeth", unit: "", min: 1e-3, max: 1e4, default: 1 } as const;
export const MASS = { key: "massKg", unit: "kg", min: 0, max: 1e7 } as const;
export const ROTATING_MASS = { key: "rotatingMassKg", unit: "kg", min: 0, max: 1e14 } as const;
export const INERTIA = { key: "inertiaKgM2", unit: "kg·m²", min: 0, max: 1e20 } as const;
export const LOAD_INERTIA = { key: "loadInertiaKgM2", unit: "kg·m²", min: 0, max: 1e20 } as const;
export const MOTOR_INERTIA = { key: "motorInertiaKgM2", unit: "kg·m²", min: 0, max: 1e6, default: 0 } as const;
export const ROTOR_INERTIA = { key: "motorInertiaKgM2", unit: "kg·m²", min: 1e-12, max: 1e6 } as const;
export const DRIVE_GEAR_INERTIA = { key: "driveGearInertiaKgM2", unit: "kg·m²", min: 0, max: 1e6, default: 0 } as const;
export const DRIVEN_GEAR_INERTIA = {
  key: "drivenGearInertiaKgM2",
  unit: "kg·m²",
  min: 0,
  max: 1e6,
  default: 0,
} as const;
export const START_SPEED = { key: "startSpeedRpm", unit: "rpm", min: -1e14, max: 1e14 } as const;
export const END_SPEED = { key: "endSpeedRpm", unit: "rpm", min: -1e14, max: 1e14 } as const;
export const SPEED_CHANGE = { key: "speedChangeRpm", unit: "rpm", min: -2e14, max: 2e14 } as const;
export const ACCELERATION_TIME = { key: "accelerationTimeS", unit: "s", min: 1e-6, max: 1e9 } as const;
export const ANGULAR_ACCELERATION = { key: "angularAccelerationRadS2", unit: "rad/s²", min: -1e20, max: 1e20 } as const;
export const DURATION = { key: "durationS", unit: "s", min: 0, max: 1e12 } as const;
export const STROKE = { key: "strokeMm", unit: "mm", min: 1e-3, max: 1e6 } as const;
export const TRAVEL_SPEED = { key: "speedMmS", unit: "mm/s", min: 1e-3, max: 1e9 } as const;
export const ACCELERATION = { key: "accelerationMmS2", unit: "mm/s²", min: 1e-3, max: 1e7 } as const;
export const DECELERATION = { key: "decelerationMmS2", unit: "mm/s²", min: 1e-3, max: 1e7 } as const;
export const SIGNED_ACCELERATION = { key: "accelerationMmS2", unit: "mm/s²", min: -1e7, max: 1e7 } as const;
export const STEADY_FORCE = { key: "steadyForceN", unit: "N", min: -1e12, max: 1e12 } as const;
export const DIRECTION = { key: "direction", unit: "", min: -1, max: 1 } as const;
export const INCLINE = { key: "inclineDeg", unit: "°", min: 0, max: 90, default: 0 } as const;
export const FRICTION = { key: "frictionCoefficient", unit: "", min: 0, max: 2, default: 0 } as const;
export const GUIDE_RESISTANCE = { key: "guideResistanceN", unit: "N", min: 0, max: 1e11, default: 0 } as const;
export const PROCESS_FORCE = { key: "processForceN", unit: "N", min: 0, max: 1e11, default: 0 } as const;
export const DWELL = { key: "dwellS", unit: "s", min: 0, max: 1e9, default: 0 } as const;
