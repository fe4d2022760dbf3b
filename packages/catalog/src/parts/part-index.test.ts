import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AmbiguousPartError, findNut, findRing, nuts, rings, UnknownPartError } from "../index.ts";
import { parts, queryParts } from "../tables/index.ts";

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

test("at least 1,100 nuts and rings are there, with all 360 nut rows of hiwin-es", () => {
  expect(nuts().length + rings().length).toBeGreaterThanOrEqual(1100);
  expect(nuts().filter(({ source }) => source === "hiwin-es")).toHaveLength(360);
});

test("every part is found by its id, which is unique, and by its designation", () => {
  expect(new Set(parts().map(({ id }) => id)).size).toBe(parts().length);
  const lost = parts().filter((part) =>
    [part.id, part.designation].some((designation) => !queryParts({ designation }).includes(part)),
  );
  expect(lost.map(({ id }) => id)).toEqual([]);
});

// Ids stand in saved designs and stock lists: a part may be added to this list, but never renamed or dropped.
test("the list of stable ids is current", async () => {
  const ids = parts()
    .map(({ id }) => id)
    .sort();
  await expect(`${ids.join("\n")}\n`).toMatchFileSnapshot("part-ids.txt");
});

describe("a designation", () => {
  test.each(["R25-05K4-FSCDIN", "r25 5k4 fscdin", "R2505K4FSCDIN", "r255k4fscdin", " R25–5K4\u00a0FSCDIN "])(
    "matches as %j",
    (name) => {
      expect(findNut(name, { source: "hiwin-es" })).toMatchObject({
        dynamicRatingN: 14900,
        staticRatingN: 41500,
        rootDiameterMm: 22.3,
      });
    },
  );

  test.each(["R8-2,5T3-FSI", "r8-2.5t3-fsi", "R8-02.5T3-FSI"])("matches as %j", (name) => {
    expect(findNut(name, { source: "hiwin-es" }).leadMm).toBe(2.5);
  });

  test("matches only whole", () => {
    expect(queryParts({ designation: "R25-05K4" })).toEqual([]);
    expect(queryParts({ designation: "R8-25T3-FSI" })).toEqual([]);
  });

  test("may leave out the x that stands for a seal", () => {
    expect(queryParts({ designation: "R80-20K6-DEBH", source: "hiwin-it" })).toMatchObject([
      { dynamicRatingN: 336500 },
    ]);
    expect(findNut("R80-20K6-DEBH")).toMatchObject({ source: "hiwin-es", dynamicRatingN: 280000 });
  });

  test("finds a ring in newtons", () => {
    expect(findRing("ru-148")).toMatchObject({ boreMm: 90, pitchDiameterMm: 147.5, dynamicRatingN: 49100 });
  });

  test("that is unknown gets near matches", () => {
    const error = thrownBy(() => findNut("R32-10K5-FSCDIM"));
    expect(error).toBeInstanceOf(UnknownPartError);
    expect(error.nearMatches[0].designation).toBe("R32-10K5-FSCDIN");
  });

  test("that names three ball sizes gets the three choices", () => {
    const error = thrownBy(() => findNut("R32-10K5-FSC", { source: "hiwin-es" }));
    expect(error).toBeInstanceOf(AmbiguousPartError);
    expect(error.choices).toHaveLength(3);
  });

  test("of another maker is not even a near match", () => {
    expect(thrownBy(() => findNut("R32-10K5-FSCDIN", { makers: ["neff"] })).nearMatches).toEqual([]);
  });

  test("of any text gives a part or one of the two errors", () => {
    fc.assert(
      fc.property(fc.string({ unit: "binary", maxLength: 300 }), (name) => {
        expect([undefined, "UnknownPartError", "AmbiguousPartError"]).toContain(thrownBy(() => findNut(name))?.name);
      }),
      { seed: 7, numRuns: 60 },
    );
  });
});
