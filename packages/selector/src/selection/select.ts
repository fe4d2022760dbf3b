import type { Part } from "@raceway/catalog";
import type { Lang } from "@raceway/core";
import type { CheckReply, SelectReply } from "../reply/types.ts";
import { type Wording, wordingIn } from "../wording/wording.ts";
import { nearMisses } from "./near-misses.ts";
import { findFitting, type Search } from "./search.ts";
import { type Change, suggest } from "./suggest.ts";

const DEFAULT_LIMIT = 10;

export async function select<
  Request extends { limit?: number; lang?: Lang },
  Item extends { part: Part },
  Reply extends CheckReply,
>(
  request: Request,
  prepare: (request: Request, words: Wording) => Search<Item, Reply>,
  changesFor: (request: Request, words: Wording) => Change[],
): Promise<SelectReply<Reply, Item["part"]>> {
  const { limit = DEFAULT_LIMIT, lang } = request;
  const words = await wordingIn(lang);
  const search = prepare(request, words);
  const found = await findFitting(search, limit);
  const nothingFits =
    found.candidates.every(({ verdict }) => verdict === "unknown") &&
    (found.candidates.length < limit || (await findFitting(search, 1, { judgedOnly: true })).candidates.length === 0);
  return {
    candidates: found.candidates,
    nearMisses: nearMisses(search, found, words),
    suggestions: nothingFits
      ? await suggest(request, changesFor(request, words), (each) => prepare(each, words), words)
      : [],
    considered: search.pool.length,
  };
}
