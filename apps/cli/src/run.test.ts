import { writeDesignFile } from "@raceway/selector/design";
import { describe, expect, it } from "vitest";
import { folderOf, raceway } from "./testing/raceway.ts";

const AXIS = "--mounting fixed-supported --length 1200";
const NUT = "R32-10K5-FSCDIN --source hiwin-es";
const RING = "--radial 2500 --axial 4000 --moment 600 --rpm 20";
const application = {
  phases: [{ forceN: -2000, speedMmS: 100, timePercent: 100 }],
  mounting: "fixed-supported" as const,
  unsupportedLengthMm: 1200,
};
const json = async (args: string, options = {}) => JSON.parse((await raceway(`${args} --json`, options)).out);

describe("check", () => {
  it("gives the same reply for flags, a file, a saved design and standard input", async () => {
    const request = { part: "hiwin-es-r32-10k5-fscdin", application };
    const path = folderOf({
      "axis.json": request,
      "design.json": writeDesignFile({ family: "ball-screw", ...request }),
    });
    const fromFlags = await json(`check ${NUT} --force -2000 --speed 100 ${AXIS}`);
    expect(fromFlags.results).toMatchObject({ meanSpeedRpm: 600, maxForceN: 2000 });
    expect(await json(`check ${path("axis.json")}`)).toEqual(fromFlags);
    expect(await json(`check ${path("design.json")}`)).toEqual(fromFlags);
    expect(await json("check", { input: JSON.stringify(request) })).toEqual(fromFlags);
    expect(
      await json(`check ${NUT} - --phase -2000:100:100`, {
        input: JSON.stringify({ application: { ...application, phases: [] } }),
      }),
    ).toEqual(fromFlags);
  });

  it("prints each check with a source that it lists, and exits 1 on a failure", async () => {
    const { code, out } = await raceway(`check RB 25025 ${RING} --life 1e7`);
    expect(code).toBe(1);
    const mark = /fail +Life .*?(\[\d+\])/.exec(out)?.[1];
    expect(out.slice(out.indexOf("Sources"))).toContain(`${mark} THK`);
    expect((await raceway(`check RB25025 ${RING}`)).code).toBe(0);
  });

  it.each([
    [`check ${NUT} --force 1,250 --speed 100 ${AXIS}`, /point for decimals/],
    [`check ${NUT} --speed 100 ${AXIS}`, /--force .*is required/],
    [`check ${NUT} --force 1 --speed 100 --length 1200`, /--mounting .*fixed-fixed/],
    [`check ${NUT} --force 1 --phase 1:1:100 ${AXIS}`, /--phase: goes without/],
    [`check ${NUT} --phase 1:1 ${AXIS}`, /force:speed:share/],
    [`check R100-20T4-FSI --force 1 --speed 1 ${AXIS}`, /hiwin-it-r100-20t4-fsi/],
    [`check RB25026 ${RING}`, /Nearest: RB 25025/],
    [`check RB25025 ${RING} --set __proto__.x=1`, /not a known field/],
    ["check RB25025 --radial 1 --rpm 1", /--axial .*required/],
    ["check missing.json", /missing.json: does not exist/],
    ["check", /no input/],
    ["chek", /Did you mean check/],
  ])("refuses %s", async (args, message) => {
    expect(await raceway(args)).toEqual({ code: 2, out: "", err: expect.stringMatching(message) });
  });
});

describe("select", () => {
  it("builds a motion from flags", async () => {
    const motion =
      "--mass 100 --orientation vertical --stroke 600 --speed 250 --acceleration 2000 --set application.motion.frictionCoefficient=0";
    const { candidates } = await json(`select ${motion} ${AXIS} --lead 10 --limit 2`);
    expect(candidates).toHaveLength(2);
    expect(candidates[0].results.maxForceN).toBeCloseTo(100 * (9.80665 + 2), 0);
    expect(candidates[0].results.maxSpeedRpm).toBe(1500);
  });

  it("exits 1 when nothing fits", async () => {
    expect(await raceway("select --radial 1e8 --axial 0 --moment 0 --rpm 20")).toMatchObject({
      code: 1,
      out: expect.stringMatching(/^None of/),
    });
  });

  it("keeps to a site's makers", async () => {
    const path = folderOf({ "c.json": { version: 1, sites: [{ id: "shop", origins: ["*"], makers: ["neff"] }] } });
    const { out } = await raceway(`select --force 2000 --speed 100 ${AXIS} --config ${path("c.json")}`);
    expect(out).toContain("neff-es-");
    expect(out).not.toContain("hiwin-es-");
  });
});

describe("review and sheet", () => {
  it("tells the family from the facts, and exits 1 on a failure", async () => {
    const { code, out } = await raceway(
      "review --fact maker=hiwin --fact nutArrangement=single --fact preloadPercent=8 --fact housingBoltClass=8.8",
    );
    expect([code, out]).toEqual([1, expect.stringMatching(/fail +preload-limit: .*5\s%/)]);
    expect((await raceway("review --fact temperatureC=90")).err).toMatch(/--family: is required/);
    expect((await raceway("review --facts")).out).toMatch(/preloadPercent/);
  });

  it("writes a part's own figures into its sheet", async () => {
    const { code, out } = await raceway("sheet RB25025 --fact boltSize=M8 --lang it");
    expect([code, out]).toEqual([0, expect.stringMatching(/30\sN·m/)]);
  });
});

describe("code", () => {
  it("explains a code however the shell split it", async () => {
    expect((await json("code rb 25025 uu cc0 p5")).code).toBe("RB25025 UU CC0 P5");
    expect((await raceway("code R25-10K4-FSCDIN --source hiwin-es --equivalents")).out).toMatch(/own maker/);
  });
});

describe("ask", () => {
  const question = "What is the maximum preload of a single HIWIN nut?";

  it("answers with its sources", async () => {
    expect(await raceway(["ask", question])).toMatchObject({
      code: 0,
      out: expect.stringMatching(/5\s%.*\[1\].*Sources\n +\[1\] HIWIN/s),
    });
  });

  it("goes on after a bad line, and stops at exit", async () => {
    const { code, out, err } = await raceway("ask", {
      input: `${"x".repeat(1001)}\n\n${question}\nexit\n${question}\n`,
    });
    expect([code, err]).toEqual([2, expect.stringMatching(/limit of 1000/)]);
    expect(out.match(/^Sources$/gm)).toHaveLength(1);
  });
});

it.each(["serve", "select", "check", "review", "sheet", "code", "ask"])(
  "has help for %s whose examples run",
  async (command) => {
    const { code, out } = await raceway(`${command} --help`);
    expect([code, out]).toEqual([0, expect.stringContaining(`Usage: raceway ${command}`)]);
    const examples = out.replaceAll("\\\n", "").match(/(?<=^ {2}raceway ).*/gm) ?? [];
    for (const example of examples.filter((each) => !each.includes(".json"))) {
      const args = example.match(/"[^"]*"|\S+/g)?.map((arg) => arg.replaceAll('"', "")) ?? [];
      expect(await raceway(args), example).toMatchObject({
        code: Number(example.includes("preloadPercent=8")),
        err: "",
      });
    }
  },
);
