import { findNut } from "@raceway/catalog";
import { parse } from "../input/parse.ts";
import type { BallScrewCheckReply, SelectorOptions } from "../reply/types.ts";
import { type BallScrewCheckRequest, ballScrewCheckRequest } from "../schemas/ball-screw-request.ts";
import { wordingIn } from "../wording/wording.ts";
import { designOf } from "./design.ts";
import { report } from "./report.ts";
import { catalogScrew, ownScrew } from "./screw.ts";

/**
 * Checks one ball screw, with its supports, against an application. A failing design is a reply, not an error.
 * Rejects with `InputError`, `UnknownPartError` or `AmbiguousPartError`.
 */
export async function checkBallScrew(
  request: BallScrewCheckRequest,
  options: SelectorOptions = {},
): Promise<BallScrewCheckReply> {
  const valid = parse(ballScrewCheckRequest, request);
  const { part, source, lang } = valid;
  const words = await wordingIn(lang);
  const screw =
    typeof part === "string" ? catalogScrew(findNut(part, { source, makers: options.makers })) : ownScrew(part, words);
  return report(screw, designOf(valid, words), options);
}
