import type { Nut } from "@raceway/catalog";

/** A size in mm to draw with; `printed` is absent where it is only a likely proportion, which is drawn dashed. */
export interface Size {
  mm: number;
  printed: number | undefined;
}

export interface NutOutline {
  shaft: Size;
  body: Size;
  length: Size;
  /** The flange or, on a rotating nut, the bearing that it is bolted by. */
  collar?: {
    diameter: Size;
    thickness: Size;
    circleMm: number | undefined;
    holeMm: number | undefined;
    angles: number[];
  };
}

/** The DIN 69051 patterns, with the flats upright. */
const HOLE_ANGLES: Record<string, number[]> = {
  "1": [45, 90, 135, 225, 270, 315],
  "2": [45, 75, 105, 135, 225, 255, 285, 315],
};

export function figureOf(part: Record<string, unknown>, key: string): number | undefined {
  const value = part[key];
  return typeof value === "number" ? value : undefined;
}

export function evenlySpaced(count: number): number[] {
  return Array.from({ length: count }, (_, index) => 90 + (360 * index) / count);
}

export function outlineOf(nut: Nut): NutOutline {
  const size = (key: string, likelyMm: number): Size => ({
    mm: figureOf(nut, key) ?? likelyMm,
    printed: figureOf(nut, key),
  });
  const shaft = size(nut.shaftOuterDiameterMm ? "shaftOuterDiameterMm" : "nominalDiameterMm", 0);
  const body = size("nutDiameterMm", shaft.mm * 1.65);
  const length = size("nutLengthMm", body.mm * 1.5);
  if (nut.nutForm !== "flanged") return { shaft, body, length };
  const onBearing = figureOf(nut, "nutBearingDiameterMm") !== undefined;
  const collar = {
    diameter: size(onBearing ? "nutBearingDiameterMm" : "flangeDiameterMm", body.mm * 1.5),
    thickness: size(onBearing ? "nutBearingWidthMm" : "flangeThicknessMm", Math.min(body.mm / 4, length.mm / 3)),
    circleMm: figureOf(nut, onBearing ? "nutBearingBoltCircleMm" : "boltCircleMm"),
    holeMm: figureOf(nut, onBearing ? "nutBearingBoltHoleMm" : "boltHoleMm"),
    // "6x(60°)" is evenly spaced; "8x(30°)" is not, and its layout is not printed.
    angles: onBearing ? bearingHoles(String(nut.nutBearingHoles)) : (HOLE_ANGLES[nut.holePattern ?? ""] ?? []),
  };
  return { shaft, body, length, collar };
}

function bearingHoles(printed: string): number[] {
  const [count = 0, spacingDeg = 0] = printed.match(/\d+/g)?.map(Number) ?? [];
  return count * spacingDeg === 360 ? evenlySpaced(count) : [];
}

export function hasGaps({ body, length, collar }: NutOutline): boolean {
  return [body, length, collar?.diameter, collar?.thickness].some((size) => size && size.printed === undefined);
}
