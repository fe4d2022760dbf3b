import { designationKey, UnknownPartError } from "@raceway/catalog";
import { InputError } from "@raceway/core";
import { closestName } from "../../input/closest-name.ts";
import type { OwnSupport } from "../../schemas/ball-screw-application.ts";
import { type SupportPart, supportParts } from "./units.ts";

/** Each edition's record of a unit that the user named, or the user's own ratings. */
export type NamedSupport = SupportPart[] | OwnSupport | undefined;

export interface NamedSupports {
  fixed: NamedSupport;
  floating: NamedSupport;
}

function resolve(given: string | OwnSupport | undefined, role: SupportPart["supportRole"]): NamedSupport {
  if (typeof given !== "string") return given;
  const key = designationKey(given);
  const editions = supportParts().filter((part) => part.id === given || designationKey(part.designation) === key);
  if (!editions[0]) {
    const ofRole = supportParts().filter((part) => part.supportRole === role);
    const meant = closestName(
      key,
      ofRole.map((part) => part.designation),
    );
    throw new UnknownPartError(
      given,
      undefined,
      ofRole.filter((part) => part.designation === meant),
    );
  }
  if (editions[0].supportRole !== role) {
    throw new InputError([
      { path: `application.supports.${role}`, message: `${editions[0].designation} is not a ${role} support` },
    ]);
  }
  return editions;
}

export function namedSupports(
  fixed: string | OwnSupport | undefined,
  floating: string | OwnSupport | undefined,
): NamedSupports {
  return { fixed: resolve(fixed, "fixed"), floating: resolve(floating, "floating") };
}
