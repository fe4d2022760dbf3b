import { sizingTable } from "@raceway/catalog";
import { cached } from "../cached.ts";
import { ascending, atMost, atMostByEditions, type CitedLimit, type Limit, unknown } from "../reply/limit.ts";
import type { Screw } from "./screw.ts";

interface DnRow {
  dnCategory: string;
  dnLimit: number;
  dnLimitUpper?: number | null;
}

function categoryOf({ nut, process }: Screw): string | undefined {
  if (nut?.series === "FSZ" || nut?.series === "RSZ") return "miniature-z";
  return process && (process === "rolled" ? "rolled" : "peeled-ground");
}

/** Every edition's DN limit for the screw, strictest first; none where its maker or process is not known. */
export const dnLimits: (screw: Screw) => CitedLimit[] = /* @__PURE__ */ cached((screw) => {
  const rows = sizingTable<DnRow>("dn-limit").filter(
    (row) => row.maker === screw.maker && row.dnCategory === categoryOf(screw),
  );
  return ascending(
    rows.flatMap(({ dnLimit, dnLimitUpper, citation }) =>
      [dnLimit, dnLimitUpper ?? dnLimit].map((value) => ({ value, citations: [citation] })),
    ),
  );
});

const strictestOfAll: (rows: readonly DnRow[]) => number = /* @__PURE__ */ cached((rows) =>
  Math.min(...rows.map((row) => row.dnLimit)),
);

/** A limit agreed with the maker takes the place of the catalogue's. */
export function dnCheck(screw: Screw, dn: number, agreedLimit: number | undefined): Limit | undefined {
  if (agreedLimit !== undefined) return atMost("dn", dn, agreedLimit);
  const limits = dnLimits(screw);
  if (limits.length > 0) return atMostByEditions("dn", dn, limits);
  // No limit is borrowed from another maker; theirs only decide when the silence is worth a warning.
  if (dn <= strictestOfAll(sizingTable<DnRow>("dn-limit"))) return undefined;
  return { ...unknown("dn", "max", dn, null, ["dnLimit"]), status: "warn", message: "dn-unstated" };
}
