import { MOUNTINGS } from "@raceway/core";
import * as z from "zod/mini";
import { between, MAX_FORCE_N, MAX_LENGTH_MM, name, optionalBetween, refuse, requirementFields } from "./fields.ts";

const MAX_PHASES = 1000;
/** Lets thirds be typed as 33.33. */
const SHARE_TOLERANCE_PERCENT = 0.05;

const mounting = z.enum(MOUNTINGS);
const orientation = z.enum(["horizontal", "vertical", "inclined"]);
const lengthMm = between(1, MAX_LENGTH_MM);
const ratingN = between(1, MAX_FORCE_N);

export const accuracyClass = z.enum(["T0", "T1", "T2", "T3", "T4", "T5", "T7", "T10"]);

const phase = z.strictObject({
  /** The sign is the direction of the load. */
  forceN: between(-MAX_FORCE_N, MAX_FORCE_N),
  /** Zero is a dwell; the sign is ignored. */
  speedMmS: between(-1e6, 1e6),
  timePercent: between(0, 100),
});

const phases = z.array(phase).check(z.minLength(1), z.maxLength(MAX_PHASES), (payload) => {
  if (payload.issues.length > 0) return;
  const total = payload.value.reduce((sum, { timePercent }) => sum + timePercent, 0);
  if (Math.abs(total - 100) > SHARE_TOLERANCE_PERCENT) {
    refuse(payload, [], `the timePercent shares must sum to 100, not ${Number(total.toFixed(4))}`);
  }
});

/** An out-and-back move, from which the phases are built. */
const motion = z
  .strictObject({
    massKg: between(0, 1e6),
    orientation,
    /** From the horizontal; only when inclined. */
    inclineDeg: optionalBetween(0, 90),
    strokeMm: lengthMm,
    speedMmS: between(0.001, 1e6),
    accelerationMmS2: between(0.001, 1e7),
    frictionCoefficient: optionalBetween(0, 1),
    guideResistanceN: optionalBetween(0, MAX_FORCE_N),
    decelerationMmS2: optionalBetween(0.001, 1e7),
    /** Opposes travel on the strokes that `processOn` names; forward is up. */
    processForceN: optionalBetween(0, MAX_FORCE_N),
    processOn: z.optional(z.enum(["both", "forward", "backward"])),
    /** At each end. */
    dwellS: optionalBetween(0, 1e7),
  })
  .check((payload) => {
    const inclined = payload.value.orientation === "inclined";
    if (inclined === (payload.value.inclineDeg === undefined)) {
      refuse(
        payload,
        ["inclineDeg"],
        inclined ? "is required on an inclined axis" : 'goes with the orientation "inclined"',
      );
    }
  });

const ownSupport = z.strictObject({
  permissibleAxialN: z.optional(ratingN),
  dynamicRatingN: z.optional(ratingN),
  staticRatingN: z.optional(ratingN),
  maxSpeedRpm: optionalBetween(1, 1e6),
  stiffnessNPerUm: optionalBetween(0.001, 1e6),
});

const drive = z.strictObject({
  efficiency: optionalBetween(0.1, 1),
  backEfficiency: optionalBetween(0, 1),
  /** Kp of the preload drag torque. */
  preloadFriction: optionalBetween(0, 1),
  /** Motor turns for one turn of the screw. */
  gearRatio: optionalBetween(0.01, 1000),
  motorInertiaKgM2: optionalBetween(1e-9, 1e4),
  /** For `phases`; a `motion` has its own mass and acceleration. */
  movingMassKg: optionalBetween(0, 1e6),
  accelerationMmS2: optionalBetween(0, 1e7),
  safetyFactor: optionalBetween(1, 10),
  maxMotorSpeedRpm: optionalBetween(1, 1e6),
});

export const ballScrewApplication = z
  .strictObject({
    phases: z.optional(phases),
    motion: z.optional(motion),
    mounting,
    unsupportedLengthMm: lengthMm,
    bucklingMounting: z.optional(mounting),
    bucklingLengthMm: z.optional(lengthMm),
    ...requirementFields,
    preloadPercent: optionalBetween(0, 100),
    /** For `phases`; a `motion` has its own stroke and orientation. */
    strokeMm: z.optional(lengthMm),
    orientation: z.optional(orientation),
    /** This class or a finer one. */
    accuracyClass: z.optional(accuracyClass),
    maxLeadErrorUm: optionalBetween(0.1, 1e6),
    temperatureRiseK: optionalBetween(0, 500),
    /** A DN limit agreed with the maker, in the place of the catalogue's. */
    dnLimit: optionalBetween(1, 1e7),
    /** Catalogue designations or the user's own ratings; left out, they are chosen. */
    supports: z.optional(
      z.strictObject({
        fixed: z.optional(z.union([name, ownSupport])),
        floating: z.optional(z.union([name, ownSupport])),
      }),
    ),
    drive: z.optional(drive),
  })
  .check((payload) => {
    const { phases, motion, strokeMm, orientation, drive, supports, mounting } = payload.value;
    if (!phases && !motion) refuse(payload, ["phases"], "is required, unless a motion is given");
    if (phases && motion) refuse(payload, ["motion"], "give phases or a motion, not both");
    const repeated = {
      strokeMm,
      orientation,
      "drive.movingMassKg": drive?.movingMassKg,
      "drive.accelerationMmS2": drive?.accelerationMmS2,
    };
    for (const [path, value] of Object.entries(motion ? repeated : {})) {
      if (value !== undefined) refuse(payload, path.split("."), "goes with phases; the motion already gives it");
    }
    if (supports?.floating && (mounting === "fixed-fixed" || mounting === "fixed-free")) {
      refuse(payload, ["supports", "floating"], `a ${mounting} screw has no floating support`);
    }
  });

export type BallScrewApplication = z.infer<typeof ballScrewApplication>;
export type OwnSupport = z.infer<typeof ownSupport>;
export type AccuracyClass = z.infer<typeof accuracyClass>;
