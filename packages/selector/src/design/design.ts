import * as z from "zod/mini";
import { parse } from "../input/parse.ts";
import { type BallScrewSelectRequest, ballScrewSelectRequest } from "../schemas/ball-screw-request.ts";
import { type CrossedRollerSelectRequest, crossedRollerSelectRequest } from "../schemas/crossed-roller-request.ts";
import { name } from "../schemas/fields.ts";

type Stored = "application" | "filter" | "installation";

/** What a user entered, never what was computed from it: a design is sized afresh each time it is opened. */
export type Design = {
  name?: string;
  /** The id of the chosen part. */
  part?: string;
} & (
  | ({ family: "ball-screw" } & Pick<BallScrewSelectRequest, Stored>)
  | ({ family: "crossed-roller" } & Pick<CrossedRollerSelectRequest, Stored>)
);

/** Of the file and the link alike. Raise it with any change that an earlier release could not read. */
export const DESIGN_VERSION = 1;
export const MAX_DESIGN_BYTES = 1_000_000;

const family = z.enum(["ball-screw", "crossed-roller"]);

/** Throws an `InputError` that names each field at fault. */
export function parseDesign(data: unknown): Design {
  const isScrew = parse(z.object({ family }), data).family === "ball-screw";
  const { application, filter, installation } = (isScrew ? ballScrewSelectRequest : crossedRollerSelectRequest).shape;
  const title = z.optional(z.string().check(z.maxLength(200)));
  return parse(
    z.strictObject({ family, name: title, part: z.optional(name), application, filter, installation }),
    data,
  ) as Design;
}

export function jsonOf(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}
