import { type Mounting, permissibleBucklingN, permissibleSpeedRpm } from "@raceway/core";

export interface LimitPoint {
  lengthMm: number;
  permissibleSpeedRpm: number;
  permissibleBucklingN: number;
}

interface MountedLength {
  mounting: Mounting;
  unsupportedLengthMm: number;
  bucklingMounting?: Mounting | undefined;
  bucklingLengthMm?: number | undefined;
}

/** A screw's speed and buckling limits against length, from half the application's length to twice it, for a chart. */
export function limitCurves(
  { rootDiameterMm }: { rootDiameterMm: number },
  application: MountedLength,
  points = 40,
): LimitPoint[] {
  const {
    mounting,
    unsupportedLengthMm,
    bucklingMounting = mounting,
    bucklingLengthMm = unsupportedLengthMm,
  } = application;
  const shortestMm = Math.min(unsupportedLengthMm, bucklingLengthMm) / 2;
  const longestMm = Math.max(unsupportedLengthMm, bucklingLengthMm) * 2;
  return Array.from({ length: points }, (_, index) => {
    const lengthMm = shortestMm + ((longestMm - shortestMm) * index) / Math.max(1, points - 1);
    return {
      lengthMm,
      permissibleSpeedRpm: permissibleSpeedRpm({ rootDiameterMm, unsupportedLengthMm: lengthMm, mounting }),
      permissibleBucklingN: permissibleBucklingN({
        rootDiameterMm,
        unsupportedLengthMm: lengthMm,
        mounting: bucklingMounting,
      }),
    };
  });
}
