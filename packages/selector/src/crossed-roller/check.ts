import { findRing } from "@raceway/catalog";
import { parse } from "../input/parse.ts";
import type { CrossedRollerCheckReply, SelectorOptions } from "../reply/types.ts";
import { type CrossedRollerCheckRequest, crossedRollerCheckRequest } from "../schemas/crossed-roller-request.ts";
import { wordingIn } from "../wording/wording.ts";
import { ringDesignOf } from "./design.ts";
import { reportRing } from "./report.ts";
import type { RatedRing } from "./sizing.ts";

/**
 * Checks one crossed roller ring against an application. A failing design is a reply, not an error.
 * Rejects with `InputError`, `UnknownPartError` or `AmbiguousPartError`.
 */
export async function checkCrossedRoller(
  request: CrossedRollerCheckRequest,
  options: SelectorOptions = {},
): Promise<CrossedRollerCheckReply> {
  const valid = parse(crossedRollerCheckRequest, request);
  const { part, source, lang } = valid;
  const words = await wordingIn(lang);
  const ring: RatedRing =
    typeof part === "string"
      ? findRing(part, { source, makers: options.makers })
      : {
          ...part,
          id: "own",
          source: "own",
          family: "crossed-roller",
          designation: part.designation ?? words.ownRatings,
          errata: [],
        };
  return reportRing(ring, ringDesignOf(valid, words), options);
}
