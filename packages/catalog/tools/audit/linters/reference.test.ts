import { expect, test } from "vitest";
import { auditData } from "../linter.ts";
import { linters as editions } from "./reference-editions.ts";
import { linters as lubrication } from "./reference-lubrication.ts";
import { linters as tolerances } from "./reference-tolerances.ts";

const linters = [...editions, ...lubrication, ...tolerances];
const data = auditData();

const planted = [
  ["bands-contiguous", "thk-es/flange-bolts", { upToMm: 500 }, { overMm: 250 }],
  ["bands-contiguous", "hiwin-es/lead-tolerance", { overMm: 10_000, accuracyClass: "T5" }, { upToMm: 12 }],
  ["tolerance-by-size", "hiwin-es/lead-tolerance", { upToMm: 500, accuracyClass: "T5" }, { epUm: 21 }],
  ["tolerance-by-size", "thk-es/clearance-rb-re", { upToMm: 315, clearance: "C1" }, { maxClearanceUm: 17 }],
  ["tolerance-by-class", "thk-es/runout-rb", { upToMm: 30, ringClasses: "0" }, { radialRunoutUm: 3 }],
  ["tolerance-by-class", "neff-es/lead-grade", { accuracyClass: "50" }, { v300pUm: 5 }],
  ["reference-editions", "hiwin-it/reliability", { reliabilityPercent: 95 }, { reliabilityFactor: 0.62 }],
  ["reference-editions", "hiwin-it/dn-limit", { dnCategory: "rolled" }, { dnLimit: 80_000 }],
  ["grease-proportions", "hiwin-it/grease-amount-fsc-fsi", { lubricationSize: "R32-10_5" }, { repeatGreaseG: 28 }],
  ["grease-proportions", "hiwin-it/grease-amount-fsc-fsi", { lubricationSize: "R32-10_5" }, { relubricationKm: 20 }],
  ["grease-by-circuits", "hiwin-it/grease-amount-peeled", { lubricationSize: "R32-10_4" }, { repeatGreaseG: 1.3 }],
  ["oil-by-size", "hiwin-it/oil-amount", { nominalDiameterMm: 63 }, { repeatOilCm3: 0.15 }],
  [
    "miscibility-symmetric",
    "hiwin-it/grease-miscibility",
    { grease: "G04", otherGrease: "G01" },
    { compatibility: "full" },
  ],
];

test.each(planted)("%s catches an error planted in %s", (id, table, where, error) => {
  const linter = linters.find((each) => each.id === id);
  const target = data.records.find((record) =>
    Object.entries({ table, ...where }).every(([key, value]) => record[key] === value),
  );
  const subjects = (records) => linter.run({ ...data, records }).map(({ subject }) => subject);
  expect(subjects(data.records)).not.toContain(target.subject);
  const spoilt = data.records.map((record) => (record === target ? { ...record, ...error } : record));
  expect(subjects(spoilt)).toContain(target.subject);
});

test("every linter has a planted error", () => {
  expect(new Set(planted.map(([id]) => id))).toEqual(new Set(linters.map(({ id }) => id)));
});

test("editions may differ only while a disagreement records it", () => {
  expect(editions[0].run(data)).toEqual([]);
  const subjects = editions[0].run({ ...data, disagreements: [] }).map(({ subject }) => subject);
  expect(subjects).toContain("hiwin-it/max-length-peeled:1688");
});
