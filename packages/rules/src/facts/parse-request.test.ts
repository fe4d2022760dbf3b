import fc from "fast-check";
import { expect, test } from "vitest";
import { guidanceRequestSchema, parseRequest } from "./schema.ts";

const value = fc.oneof(fc.constantFrom(undefined, null, Number.NaN, -1, 5, true, "hiwin", "M8", "es"), fc.jsonValue());
const name = fc.constantFrom("maker", "preloadPercent", "endStops", "boltSize", "constructor", "typo");
const facts = fc.oneof(fc.dictionary(name, value, { maxKeys: 2, noNullPrototype: true }), value);
const request = fc.oneof(
  fc.record({ lang: value, ballScrew: facts, crossedRoller: facts }, { requiredKeys: [] }),
  value,
);

function isAccepted(input) {
  try {
    parseRequest(input);
    return true;
  } catch (error) {
    expect(error.name).toBe("InputError");
    return false;
  }
}

test("a request is accepted exactly when its schema accepts it", () => {
  fc.assert(
    fc.property(request, (input) => isAccepted(input) === guidanceRequestSchema.safeParse(input).success),
    { seed: 11, numRuns: 3000 },
  );
});
