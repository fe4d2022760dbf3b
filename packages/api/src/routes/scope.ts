import { type Source, sources } from "@raceway/catalog/tables";
import { InputError } from "@raceway/core";
import { type Site, sells } from "../sites/site.ts";

export function sourcesOf(site: Site): Source[] {
  return sources().filter(({ maker }) => sells(site, maker));
}

/** A mistyped filter is an error, not an empty list. The choices come from the data, so no schema can hold them. */
export function refuseUnknown(path: string, given: string | undefined, choices: Iterable<string>): void {
  if (given === undefined) return;
  const known = [...new Set(choices)];
  if (!known.includes(given)) throw new InputError([{ path, message: `must be one of ${known.join(", ")}` }]);
}

export function refuseUnknownSource(source: string | undefined): void {
  refuseUnknown(
    "source",
    source,
    sources().map(({ id }) => id),
  );
}
