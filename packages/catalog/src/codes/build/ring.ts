import type { Ring } from "../../parts/part.ts";
import type { TableRecord } from "../../tables/table.ts";
import { accepted, distinct, type Issues, issue, merged, type OrderCode, orderCodeOf, refused } from "./order-code.ts";
import { clearancesOf, gradesIn, inGrade, modelOf, runOutsOf, standardGradeOf } from "./ring-tables.ts";

export interface RingOrder {
  /** `none`, `U`, `UU`, or for RU also `UT`. */
  seals?: string | undefined;
  /** `CC0`, `C0` or `C1`. */
  clearance?: string | undefined;
  /** `0`, `P6` to `P2`, `PE6` to `PE2` or `USP`; the model's standard grade when absent. */
  accuracyGrade?: string | undefined;
  /** RU only: the ring to which the grade applies. */
  accurateRing?: "inner" | "outer" | "both" | undefined;
  /** RU only. */
  greaseNipple?: boolean | undefined;
}

export const ACCURATE_RING_SYMBOLS: Record<string, string> = { inner: "", outer: "R", both: "B" };

function checkOffered(ring: Ring, field: string, symbol: string, offered: string[], rows: TableRecord[]): Issues {
  if (offered.includes(symbol)) return accepted();
  const values = { field, symbol, model: ring.designation, offered: distinct(offered).join(", ") };
  return refused(issue("symbol-not-made", field, values, rows));
}

function checkRing(ring: Ring, order: RingOrder, grade: string): Issues {
  const { seals = "none", clearance, accurateRing = "inner", greaseNipple } = order;
  const integral = ring.series === "RU";
  const clearances = clearancesOf(ring);
  const runOuts = runOutsOf(ring);
  const special = runOuts.filter((row) => row.specialOrder && gradesIn(row).includes(grade));
  const onlyRu = (field: string): Issues =>
    integral ? accepted() : refused(issue("only-ru", field, { field }, [ring]));
  return merged(
    seals === "none"
      ? accepted()
      : checkOffered(ring, "seals", seals, ["UU", "U", ...(integral ? ["UT"] : [])], [ring]),
    clearance === undefined
      ? accepted(issue("clearance-open", "clearance", {}, clearances))
      : checkOffered(
          ring,
          "clearance",
          clearance,
          clearances.map((row) => row.clearance),
          clearances,
        ),
    checkOffered(ring, "accuracyGrade", grade, [standardGradeOf(ring), ...runOuts.flatMap(gradesIn)], runOuts),
    special.length > 0 ? accepted(issue("special-order", "accuracyGrade", { grade }, special)) : accepted(),
    checkOffered(ring, "accurateRing", accurateRing, Object.keys(ACCURATE_RING_SYMBOLS), [ring]),
    accurateRing === "inner" ? accepted() : onlyRu("accurateRing"),
    greaseNipple ? onlyRu("greaseNipple") : accepted(),
  );
}

/** THK's model code, such as `RB25025 UU CC0 P5`. The form is printed under the ring's own table. */
export function ringOrderCode(part: Ring, order: RingOrder = {}): OrderCode {
  const ring = inGrade(part, order.accuracyGrade);
  if (ring.maker !== "thk") return orderCodeOf("", refused(issue("unknown-code-form", "part")), [ring.citation]);
  const grade = order.accuracyGrade ?? standardGradeOf(ring);
  const symbols = [
    modelOf(ring),
    order.seals !== "none" && order.seals,
    order.clearance,
    (grade === "USP" || grade !== standardGradeOf(ring)) && grade,
    ACCURATE_RING_SYMBOLS[order.accurateRing ?? "inner"],
    ring.holeVariant !== "standard" && ring.holeVariant,
    order.greaseNipple && "-N",
  ];
  return orderCodeOf(symbols.filter(Boolean).join(" "), checkRing(ring, order, grade), [ring.citation]);
}
