import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { InputError } from "@raceway/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkBallScrew, checkCrossedRoller } from "../index.ts";
import { decodeDesign, encodeDesign, readDesignFile, writeDesignFile } from "./index.ts";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const links = JSON.parse(fixture("version-1-links.json"));
const file = fixture("version-1-ball-screw.raceway.json");
const { design } = JSON.parse(file);
const tokenOf = (text) => `1.${deflateSync(text).toString("base64url")}`;
const SEEDED = { seed: 6, numRuns: 200 };

// These fixtures stand for what users have stored: add new ones for a new version, and never change these.
describe.each([
  ["ball-screw", checkBallScrew],
  ["crossed-roller", checkCrossedRoller],
])("a version 1 %s design", (family, check) => {
  const text = fixture(`version-1-${family}.raceway.json`);
  const stored = JSON.parse(text).design;

  test("opens from its file and its link", async () => {
    expect(readDesignFile(text)).toEqual(stored);
    expect(await decodeDesign(links[family])).toEqual(stored);
  });

  test("still names a part that can be checked", async () => {
    const { part, application, installation } = readDesignFile(text);
    expect((await check({ part, application, installation })).part.id).toBe(stored.part);
  });

  test("survives saving and sharing", async () => {
    expect(readDesignFile(writeDesignFile(stored))).toEqual(stored);
    const token = await encodeDesign(stored);
    expect(encodeURIComponent(token)).toBe(token);
    expect(await decodeDesign(token)).toEqual(stored);
  });
});

describe("a design file", () => {
  test.each([
    ["a byte-order mark", Buffer.from(`\uFEFF${file}`)],
    ["UTF-16", Buffer.from(`\uFEFF${file}`, "utf16le")],
    ["Windows-1252", Buffer.from(file, "latin1")],
  ])("opens after an editor saved it with %s", (_, bytes) => {
    expect(readDesignFile(bytes).name).toBe("Pórtico, eje X");
  });

  test.each([
    [file.replace('"version": 1', '"version": 2'), /newer Raceway \(format 2\)/],
    [file.slice(0, 200), /damaged/],
    ["null", /not a Raceway design/],
    ['{"family":"ball-screw"}', /not a Raceway design/],
    [file.replace("1200", "-5"), /application.unsupportedLengthMm: must be at least 1/],
    [file.padEnd(1_000_001), /limit of 1 MB/],
  ])("is refused with its cause: %#", (text, cause) => {
    expect(() => readDesignFile(text)).toThrow(cause);
  });

  test("is not written if it would not open", () => {
    expect(() => writeDesignFile({ ...design, application: {} })).toThrow(/application.mounting/);
  });

  test("is refused, never crashed on, whatever it holds", () => {
    const wrapped = fc
      .jsonValue()
      .map((junk) => JSON.stringify({ format: "raceway-design", version: 1, design: junk }));
    fc.assert(
      fc.property(fc.oneof(fc.uint8Array(), fc.json(), wrapped), (content) => {
        expect(() => readDesignFile(content)).toThrow(InputError);
      }),
      SEEDED,
    );
  });
});

describe("a share link", () => {
  const token = links["ball-screw"];

  test("opens when a mail program has wrapped it and added a full stop", async () => {
    expect(await decodeDesign(`${token.slice(0, 70)}\r\n${token.slice(70)}.`)).toEqual(design);
  });

  test("names a newer version, in the user's language", async () => {
    await expect(decodeDesign("2.anything", { lang: "es" })).rejects.toThrow(/más reciente \(formato 2\)/);
  });

  test("does not unpack beyond the size limit", async () => {
    await expect(decodeDesign(tokenOf(JSON.stringify(design).padEnd(5_000_000)))).rejects.toThrow(/damaged/);
  });

  test("is not made for a design that needs a file", async () => {
    const ids = fc.sample(fc.uuid(), { seed: 6, numRuns: 2000 });
    await expect(encodeDesign({ ...design, filter: { ids } })).rejects.toThrow(/Save it as a file/);
  });

  test("never opens with other figures when it is cut or mistyped", async () => {
    const damaged = fc.tuple(fc.nat(token.length - 1), fc.constantFrom("", "A", "_", "%", "7"), fc.boolean());
    await fc.assert(
      fc.asyncProperty(damaged, async ([at, typo, cut]) => {
        const opened = await decodeDesign(token.slice(0, at) + typo + (cut ? "" : token.slice(at + 1))).catch(
          (error) => error,
        );
        if (!(opened instanceof InputError)) expect(opened).toEqual(design);
      }),
      SEEDED,
    );
  });

  test("is refused, never crashed on, whatever it holds", async () => {
    await fc.assert(
      fc.asyncProperty(fc.oneof(fc.string({ unit: "binary" }), fc.json().map(tokenOf)), async (text) => {
        await expect(decodeDesign(text)).rejects.toThrow(InputError);
      }),
      SEEDED,
    );
  });
});
