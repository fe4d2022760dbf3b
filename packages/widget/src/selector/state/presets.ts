import type { BallScrewApplication, BallScrewFilter, CrossedRollerApplication } from "@raceway/selector";
import type { Design } from "@raceway/selector/design";

const screw = (application: BallScrewApplication, filter: BallScrewFilter = {}): Design => ({
  family: "ball-screw",
  application,
  filter,
});
const ring = (application: CrossedRollerApplication): Design => ({ family: "crossed-roller", application });

/** Plausible machines to start from. The figures are our own examples, not a catalogue's. */
export const PRESETS = {
  router: screw({
    motion: {
      massKg: 40,
      orientation: "horizontal",
      strokeMm: 1500,
      speedMmS: 250,
      accelerationMmS2: 2000,
      processForceN: 300,
    },
    mounting: "fixed-supported",
    unsupportedLengthMm: 1700,
    requiredLifeH: 20_000,
  }),
  lift: screw({
    motion: {
      massKg: 120,
      orientation: "vertical",
      strokeMm: 1200,
      speedMmS: 80,
      accelerationMmS2: 500,
      processForceN: 0,
      dwellS: 4,
    },
    mounting: "fixed-supported",
    unsupportedLengthMm: 1400,
    requiredLifeH: 20_000,
  }),
  press: screw({
    motion: {
      massKg: 50,
      orientation: "vertical",
      strokeMm: 400,
      speedMmS: 40,
      accelerationMmS2: 500,
      processForceN: 4000,
      processOn: "backward",
      dwellS: 2,
    },
    mounting: "fixed-free",
    unsupportedLengthMm: 600,
    requiredLifeH: 20_000,
  }),
  machining: screw(
    {
      motion: {
        massKg: 300,
        orientation: "horizontal",
        strokeMm: 800,
        speedMmS: 250,
        accelerationMmS2: 3000,
        processForceN: 800,
        dwellS: 2,
      },
      mounting: "fixed-fixed",
      unsupportedLengthMm: 1000,
      requiredLifeH: 20_000,
      preloadPercent: 5,
      accuracyClass: "T3",
    },
    { process: "ground" },
  ),
  "rotary-table": ring({
    table: {
      orientation: "horizontal",
      masses: [
        { massKg: 120, radiusMm: 0, heightMm: 40 },
        { massKg: 60, radiusMm: 200, heightMm: 150 },
      ],
    },
    speedRpm: 30,
    requiredLifeH: 20_000,
    requiredStaticSafety: 7,
  }),
  "robot-joint": ring({
    radialN: 900,
    axialN: 400,
    momentNm: 250,
    swingDeg: 120,
    swingsPerMin: 20,
    requiredLifeH: 20_000,
    requiredStaticSafety: 7,
  }),
  "tilting-table": ring({
    table: {
      orientation: "vertical",
      masses: [{ massKg: 150, radiusMm: 0, heightMm: 180 }],
      forces: [{ forceN: 1200, heightMm: 300 }],
    },
    speedRpm: 20,
    requiredLifeH: 20_000,
    requiredStaticSafety: 7,
  }),
  turret: ring({
    radialN: 1500,
    axialN: 9000,
    momentNm: 3000,
    speedRpm: 5,
    requiredLifeH: 30_000,
    requiredStaticSafety: 7,
  }),
};

export type PresetId = keyof typeof PRESETS;

export function presetsOf(family: Design["family"]): PresetId[] {
  return (Object.keys(PRESETS) as PresetId[]).filter((id) => PRESETS[id].family === family);
}
