import type { Part } from "@raceway/catalog";
import type { Finding } from "@raceway/rules";
import { type Limit, worst } from "../reply/limit.ts";
import type { CheckReply, NearMiss } from "../reply/types.ts";
import type { Check } from "../schemas/reply.ts";

/** One request, ready to be put to the parts of a family. */
export interface Search<Item extends { part: Part }, Reply extends CheckReply> {
  /** The parts that the filter lets through, smallest first. */
  pool: readonly Item[];
  /** The size by which the pool rises. */
  sizeMm(item: Item): number;
  /** Plain arithmetic. It may stop early once a limit has failed. */
  screen(item: Item): Limit[];
  /** Every check, without the rules. */
  checks(item: Item): Check[];
  /** The same reply as `check` gives. */
  report(item: Item): Promise<Reply>;
  /** Parts of one kind share the facts that `kindFindings` reviews, so a rule that fails those stops them all. */
  kind(item: Item): string;
  kindFindings(item: Item): Promise<Finding[]>;
}

export interface Found<Item extends { part: Part }, Reply> {
  candidates: (Reply & { part: Item["part"] })[];
  /** Parts that failed a limit, each with its least reserve. */
  missed: { item: Item; reserve: number }[];
  /** Parts within every limit that a rule stopped. */
  ruledOut: NearMiss<Item["part"]>[];
}

/** A long selection lets other requests, or a page's events, through. */
const REPORTS_BETWEEN_PAUSES = 25;

const isFailure = ({ status }: Finding): boolean => status === "fail";

const isSettledFailure = (finding: Finding): boolean => isFailure(finding) && finding.missing.length === 0;

/** Walks up the sizes until `limit` parts fit. Parts that cannot be judged come last in their size, or not at all. */
export async function findFitting<Item extends { part: Part }, Reply extends CheckReply>(
  search: Search<Item, Reply>,
  limit: number,
  { judgedOnly = false } = {},
): Promise<Found<Item, Reply>> {
  const found: Found<Item, Reply> = { candidates: [], missed: [], ruledOut: [] };
  const unjudged: Item[] = [];
  const kindFails = new Map<string, boolean>();
  let reports = 0;

  const consider = async (item: Item): Promise<void> => {
    if (++reports % REPORTS_BETWEEN_PAUSES === 0) await new Promise((resolve) => setTimeout(resolve));
    const reply = await search.report(item);
    const finding = reply.findings.find(isFailure);
    if (!finding) {
      found.candidates.push(reply as Found<Item, Reply>["candidates"][number]);
      return;
    }
    found.ruledOut.push({ part: item.part, stoppedBy: finding.rule, message: finding.message, checks: [] });
    const kind = search.kind(item);
    if (!kindFails.has(kind)) kindFails.set(kind, (await search.kindFindings(item)).some(isSettledFailure));
  };

  const considerUnjudged = async (): Promise<void> => {
    for (const item of unjudged.splice(0)) {
      if (!judgedOnly && found.candidates.length < limit && !kindFails.get(search.kind(item))) await consider(item);
    }
  };

  for (const item of search.pool) {
    if (unjudged[0] && search.sizeMm(item) > search.sizeMm(unjudged[0])) await considerUnjudged();
    if (found.candidates.length >= limit) break;
    const governing = worst(search.screen(item));
    if (governing?.status === "fail") found.missed.push({ item, reserve: governing.reserve });
    else if (governing?.status === "unknown") unjudged.push(item);
    else if (!kindFails.get(search.kind(item))) await consider(item);
  }
  await considerUnjudged();
  return found;
}
