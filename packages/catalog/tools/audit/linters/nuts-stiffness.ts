import type { Linter } from "../linter.ts";
import { type AuditedNut, figure, groupsOf, hitsOn } from "./nuts-common.ts";

/** The tables give a double nut from about 1.3 to 2 times the stiffness of its single twin. */
const MIN_DOUBLE_GAIN = 1.2;

const stiffness = (nut: AuditedNut): number => figure(nut, "stiffnessNPerUm");

const trackOf = (nut: AuditedNut): unknown[] => [nut.nominalDiameterMm, nut.leadMm, nut.ballDiameterMm];

/** More circuits on the same track make a stiffer nut. */
const byCircuits: Linter = {
  id: "nut-stiffness-by-circuits",
  run: ({ nuts }) =>
    groupsOf(nuts, (nut) => [nut.table, ...trackOf(nut)]).flatMap((group) =>
      group.flatMap((nut) =>
        hitsOn(
          nut,
          group.map(
            (other) =>
              figure(other, "circuits") > figure(nut, "circuits") &&
              stiffness(other) <= stiffness(nut) &&
              `it is no less stiff than ${other.designation}, which has more circuits`,
          ),
        ),
      ),
    ),
};

const byArrangement: Linter = {
  id: "nut-stiffness-double",
  run: ({ nuts }) =>
    groupsOf(nuts, (nut) => [nut.source, nut.series.at(-1), nut.circuits, ...trackOf(nut)]).flatMap((group) => {
      const singles = group.filter(({ nutArrangement }) => nutArrangement === "single");
      return group
        .filter(({ nutArrangement }) => nutArrangement === "double")
        .flatMap((nut) =>
          hitsOn(
            nut,
            singles.map(
              (single) =>
                stiffness(nut) < MIN_DOUBLE_GAIN * stiffness(single) &&
                `it is hardly stiffer than the single ${single.designation}`,
            ),
          ),
        );
    }),
};

export const linters: Linter[] = [byCircuits, byArrangement];
