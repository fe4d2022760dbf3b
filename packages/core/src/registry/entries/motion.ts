import * as core from "../../index.ts";
import { steadyForceN } from "../../motion/build-motion.ts";
import * as Q from "../../quantities/index.ts";
import { checked, type Quantity } from "../../quantities/quantity.ts";
import type { Entry } from "../entry.ts";

type Move = Omit<core.MotionInput, "massKg">;
type Start = Omit<core.MotionInput, "strokeMm" | "speedMmS">;

const ACCELERATION_OR_NONE: Quantity = { ...Q.ACCELERATION, min: 0 };

export const MOTION: readonly Entry[] = [
  {
    id: "screwSpeedRpm",
    name: ["Velocidad de giro del husillo", "Screw speed", "Velocità di rotazione della vite"],
    equation: "n = 60 · |v| / P",
    unit: "rpm",
    inputs: [Q.LINEAR_SPEED, Q.LEAD],
    run: core.screwSpeedRpm,
  },
  {
    id: "linearSpeedMmS",
    name: ["Velocidad de avance", "Linear speed", "Velocità di avanzamento"],
    equation: "v = n · P / 60",
    unit: "mm/s",
    inputs: [Q.SPEED, Q.LEAD],
    run: core.linearSpeedMmS,
  },
  {
    id: "motionPeakForceN",
    name: ["Fuerza axial para mover una masa", "Axial force to move a mass", "Forza assiale per muovere una massa"],
    equation: "F = m · (g · sin β + μ · g · cos β + a / 1000) + F_g + F_p; g = 9.80665",
    unit: "N",
    inputs: [Q.MASS, ACCELERATION_OR_NONE, Q.INCLINE, Q.FRICTION, Q.GUIDE_RESISTANCE, Q.PROCESS_FORCE],
    run: (start: Start): number =>
      steadyForceN(start, 1) + (start.massKg * checked(ACCELERATION_OR_NONE, start.accelerationMmS2)) / 1000,
  },
  {
    id: "motionPeakSpeedMmS",
    name: ["Velocidad alcanzada en una carrera", "Speed reached within a stroke", "Velocità raggiunta in una corsa"],
    equation: "v_p = min(v, √(a · s))",
    unit: "mm/s",
    inputs: [Q.STROKE, Q.TRAVEL_SPEED, Q.ACCELERATION],
    run: (move: Move): number => core.buildMotion({ ...move, massKg: 0 }).peakSpeedMmS,
  },
  {
    id: "motionCycleTimeS",
    name: ["Tiempo de ida y vuelta", "Round-trip time", "Tempo di andata e ritorno"],
    equation: "t_c = 2 · (s / v_p + v_p / a + t_d); v_p = min(v, √(a · s))",
    unit: "s",
    inputs: [Q.STROKE, Q.TRAVEL_SPEED, Q.ACCELERATION, Q.DWELL],
    run: (move: Move): number => core.buildMotion({ ...move, massKg: 0 }).cycleTimeS,
  },
  {
    id: "steelCylinderMassKg",
    name: ["Masa de un cilindro de acero", "Mass of a steel cylinder", "Massa di un cilindro d'acciaio"],
    equation: "m = 7.85 · 10⁻⁶ · π · d² / 4 · l",
    unit: "kg",
    inputs: [Q.DIAMETER, Q.LENGTH],
    run: core.steelCylinderMassKg,
  },
  {
    id: "cylinderInertiaKgM2",
    name: ["Inercia de un cilindro macizo", "Inertia of a solid cylinder", "Inerzia di un cilindro pieno"],
    equation: "J = m · (d / 1000)² / 8",
    unit: "kg·m²",
    inputs: [Q.MASS, Q.DIAMETER],
    run: core.cylinderInertiaKgM2,
  },
  {
    id: "inertiaRatio",
    name: ["Relación de inercias", "Inertia ratio", "Rapporto d'inerzia"],
    equation: "R_J = J_L / J_M",
    unit: "",
    inputs: [Q.LOAD_INERTIA, Q.ROTOR_INERTIA],
    run: core.inertiaRatio,
  },
  {
    id: "rmsTorqueNm",
    name: ["Par eficaz (RMS)", "RMS torque", "Coppia efficace (RMS)"],
    equation: "T_rms = √(Σ T² · t / Σ t)",
    unit: "N·m",
    inputs: [{ key: "phases", fields: [Q.TORQUE, Q.DURATION] }],
    run: core.rmsTorqueNm,
  },
];
