import { JSON_TYPE } from "../http/exchange.ts";
import type { Site } from "../sites/site.ts";
import type { Call } from "./route.ts";

/** A thousand candidates are tens of megabytes of JSON: beyond this many, they are written one at a time. */
const CANDIDATES_AT_ONCE = 20;
const CANDIDATES_PER_REQUEST = 50;

interface Selection {
  candidates: object[];
}

let lastLargeSelection: Promise<unknown> = Promise.resolve();

/** Large selections pause to let other requests through, and their memory would add up if they overlapped. */
function inTurn(select: () => Promise<Selection>): Promise<Selection> {
  const selection = lastLargeSelection.then(select);
  const forget = (): void => {};
  lastLargeSelection = selection.then(forget, forget);
  return selection;
}

/** Empties `candidates`, so that each is let go once it is written. */
async function* jsonPieces({ candidates, ...rest }: Selection): AsyncGenerator<string> {
  yield `{"candidates":[${JSON.stringify(candidates.shift())}`;
  while (candidates.length > 0) {
    // A client that reads as fast as we write would otherwise hold the event loop to the end.
    if (candidates.length % CANDIDATES_AT_ONCE === 0) await new Promise((resolve) => setTimeout(resolve));
    yield `,${JSON.stringify(candidates.shift())}`;
  }
  yield `],${JSON.stringify(rest).slice(1)}`;
}

export async function serveSelection(
  select: (body: never, site: Site) => Promise<Selection>,
  { body, site, exchange, charge }: Call<unknown>,
): Promise<object> {
  const { limit } = body as { limit?: unknown };
  const isLarge = typeof limit === "number" && limit > CANDIDATES_PER_REQUEST;
  const selection = await (isLarge ? inTurn(() => select(body, site)) : select(body, site));
  const count = selection.candidates.length;
  if (count >= CANDIDATES_PER_REQUEST) charge(Math.floor(count / CANDIDATES_PER_REQUEST));
  return count > CANDIDATES_AT_ONCE ? exchange.stream(jsonPieces(selection), JSON_TYPE) : selection;
}
