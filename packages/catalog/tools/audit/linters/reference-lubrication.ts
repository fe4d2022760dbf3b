import type { Audited, Linter } from "../linter.ts";
import { groupedBy, neighbours, numberIn } from "./reference-runs.ts";

/** HIWIN's intervals are 20 million turns. */
const KM_PER_MM_OF_LEAD = 20;

function greaseAmounts(records: Audited[]): Audited[] {
  return records.filter((record) => record.topic === "grease-amount" && record.repeatGreaseG !== null);
}

const proportions: Linter = {
  id: "grease-proportions",
  run: ({ records }) =>
    greaseAmounts(records)
      .filter((amount) => {
        const shots = Number(amount.repeatGreaseG) / Number(amount.initialGreaseG);
        const expectedKm = KM_PER_MM_OF_LEAD * Number(amount.leadMm);
        // A refill is two first shots, give or take the rounding of small amounts.
        return !(shots > 1.4 && shots < 2.4) || amount.relubricationKm !== expectedKm;
      })
      .map(({ subject }) => ({ subject, message: "the refill or its interval is out of proportion" })),
};

const circuits: Linter = {
  id: "grease-by-circuits",
  run: ({ records }) =>
    groupedBy(greaseAmounts(records), (amount) =>
      ["table", "nominalDiameterMm", "leadMm", "sizeSuffix", "nutArrangement"].map((key) => amount[key]),
    )
      .flatMap((run) => neighbours(run))
      .filter(([fewer, more]) => Number(more.repeatGreaseG) < Number(fewer.repeatGreaseG))
      .map(([fewer, more]) => ({ subject: more.subject, message: `takes less grease than ${fewer.lubricationSize}` })),
};

const oil: Linter = {
  id: "oil-by-size",
  run: ({ records }) =>
    neighbours(records.filter(({ topic }) => topic === "oil-amount")).flatMap(([smaller, larger]) =>
      ["initialOilCm3", "repeatOilCm3"]
        .filter((key) => (numberIn(larger, key) ?? Infinity) < (numberIn(smaller, key) ?? 0))
        .map((key) => ({ subject: larger.subject, message: `${key} is below that of the size before` })),
    ),
};

const miscibility: Linter = {
  id: "miscibility-symmetric",
  run: ({ records }) =>
    groupedBy(
      records.filter(({ topic }) => topic === "grease-miscibility"),
      ({ table, grease, otherGrease }) => [table, ...[grease, otherGrease].sort()],
    )
      .flatMap((run) => neighbours(run))
      .filter(([one, other]) => one.compatibility !== other.compatibility)
      .map(([, { subject, grease, otherGrease }]) => ({
        subject,
        message: `${grease} with ${otherGrease} differs from ${otherGrease} with ${grease}`,
      })),
};

export const linters: Linter[] = [proportions, circuits, oil, miscibility];
