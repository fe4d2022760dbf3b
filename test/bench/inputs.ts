import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { BallScrewApplication } from "@raceway/selector";

/** Between `from` and `to`, evenly on a logarithmic scale, and never the same for two runs. */
function spread(run: number, prime: number, from: number, to: number): number {
  return from * (to / from) ** (((run + 1) * Math.sqrt(prime)) % 1);
}

/** From a light router axis to a press: loads, speeds and length all differ from one run to the next. */
export function screwApplication(run: number, phaseCount = 3): BallScrewApplication {
  const forceN = spread(run, 2, 300, 30_000);
  const speedMmS = spread(run, 3, 30, 300);
  return {
    phases: Array.from({ length: phaseCount }, (_, phase) => ({
      forceN: (phase % 2 === 0 ? forceN : -forceN) * (1 - (0.8 * phase) / phaseCount),
      speedMmS: (speedMmS * (phase + 1)) / phaseCount,
      timePercent: 100 / phaseCount,
    })),
    mounting: "fixed-supported",
    unsupportedLengthMm: Math.round(spread(run, 5, 400, 1600)),
    requiredLifeH: 20_000,
  };
}

/** Too heavy for every nut, though not by so much that no change can be suggested. */
export function hopelessApplication(run: number): BallScrewApplication {
  return {
    ...screwApplication(run),
    phases: [{ forceN: spread(run, 2, 600_000, 900_000), speedMmS: spread(run, 3, 100, 300), timePercent: 100 }],
  };
}

export function ringApplication(run: number): Record<"radialN" | "axialN" | "momentNm" | "speedRpm", number> {
  return {
    radialN: spread(run, 2, 100, 20_000),
    axialN: spread(run, 3, 100, 20_000),
    momentNm: spread(run, 5, 10, 2000),
    speedRpm: spread(run, 7, 2, 60),
  };
}

/** Every question of the evaluation sets, answerable or not. npm runs the benchmark from the repository's root. */
export function questions(): string[] {
  return ["questions", "questions-2", "unanswerable"].flatMap((name) =>
    readFileSync(join("test/eval", `${name}.jsonl`), "utf8")
      .trim()
      .split("\n")
      .map((line): string => JSON.parse(line).question),
  );
}
