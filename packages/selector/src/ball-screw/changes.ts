import type { Mounting, Phase } from "@raceway/core";
import { DEFAULT_LIFE_H } from "../input/requirements.ts";
import type { BallScrewApplication } from "../schemas/ball-screw-application.ts";
import type { BallScrewSelectRequest } from "../schemas/ball-screw-request.ts";
import { type Change, dropping, lowering, PERCENTS, stepsOf } from "../selection/suggest.ts";
import type { Wording } from "../wording/wording.ts";

const STIFFER: Mounting[] = ["fixed-free", "supported-supported", "fixed-supported", "fixed-fixed"];
/** HIWIN's most for a double and a single nut, a light preload, and none. */
const PRELOADS_PERCENT = [10, 5, 2, 0];

function scaledPhases(phases: Phase[], key: "forceN" | "speedMmS", kind: Change["kind"]): Change {
  const steps = PERCENTS.map((percent) => ({
    value: (): Phase[] => phases.map((phase) => ({ ...phase, [key]: (phase[key] * percent) / 100 })),
    shown: percent,
  }));
  return { field: "application.phases", kind, steps };
}

function dutyChanges({ phases, motion }: BallScrewApplication): Change[] {
  if (phases) return [scaledPhases(phases, "speedMmS", "speed"), scaledPhases(phases, "forceN", "load")];
  const steps = PERCENTS.map((percent) => ({
    value: (): number => ((motion?.speedMmS ?? 0) * percent) / 100,
    shown: percent,
  }));
  return [{ field: "application.motion.speedMmS", kind: "speed", steps }];
}

function filterChanges({ filter = {} }: BallScrewSelectRequest): Change[] {
  return Object.entries(filter).flatMap(([key, value]): Change[] => {
    if (value === undefined) return [];
    const change = dropping(`filter.${key}`);
    return [/leadMm$/i.test(key) ? { ...change, kind: "lead", settle: (part): number => Number(part.leadMm) } : change];
  });
}

/** What to try when nothing fits, in the order in which a designer would rather change it. */
export function changesFor(request: BallScrewSelectRequest, words: Wording): Change[] {
  const { application, installation } = request;
  const {
    mounting,
    unsupportedLengthMm,
    preloadPercent = 0,
    supports,
    accuracyClass,
    maxLeadErrorUm,
    drive,
  } = application;
  const strokeMm = (application.motion ?? application).strokeMm ?? installation?.strokeMm;
  const stiffer = STIFFER.slice(STIFFER.indexOf(mounting) + 1).filter(
    (each) => !(supports?.floating && each === "fixed-fixed"),
  );
  const demands = {
    "supports.fixed": supports?.fixed,
    accuracyClass,
    maxLeadErrorUm,
    "drive.maxMotorSpeedRpm": drive?.maxMotorSpeedRpm,
  };
  return [
    {
      field: "application.mounting",
      kind: "mounting",
      steps: stiffer.map((each) => ({ value: (): string => each, shown: words.mountings[each] })),
    },
    ...filterChanges(request),
    { field: "application.unsupportedLengthMm", kind: "length", steps: lowering(unsupportedLengthMm, strokeMm ?? 1) },
    {
      field: "application.preloadPercent",
      kind: "preload",
      steps: stepsOf(PRELOADS_PERCENT.filter((percent) => percent < preloadPercent)),
    },
    ...Object.entries(demands).flatMap(([field, value]) =>
      value === undefined ? [] : dropping(`application.${field}`),
    ),
    { field: "application.requiredLifeH", kind: "life", steps: lowering(application.requiredLifeH ?? DEFAULT_LIFE_H) },
    ...dutyChanges(application),
  ];
}
