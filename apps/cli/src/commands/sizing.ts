import type { Lang } from "@raceway/core";
import type { Command } from "commander";
import { assignment, type Flag } from "../input/flags.ts";
import { APPLICATION_FLAGS, FILTER_FLAGS, PART_FLAGS } from "../input/sizing-flags.ts";
import { sizingInput } from "../input/sizing-request.ts";
import { EXIT, type Io } from "../io.ts";
import { writeCheck } from "../output/check.ts";
import { show } from "../output/page.ts";
import { writeSelection } from "../output/selection.ts";
import { siteFor } from "../sites/site-for.ts";
import { addOutputOptions, addSiteOptions } from "./options.ts";

const FILE_HELP =
  "a JSON request as the API takes it, a saved design, or - for standard input; flags are written over it";

const SELECT_EXAMPLES = `
Examples:
  raceway select --force 3000 --speed 200 --mounting fixed-supported --length 1200
  raceway select --mass 150 --orientation vertical --stroke 600 --speed 250 \\
    --acceleration 2000 --mounting fixed-supported --length 800 --maker hiwin
  raceway select --radial 2500 --axial 4000 --moment 600 --rpm 20
  raceway select axis.json --json`;

const CHECK_EXAMPLES = `
Examples:
  raceway check R32-10K5-FSCDIN --source hiwin-es --phase 3000:100:40 --phase -800:300:60 \\
    --mounting fixed-supported --length 1200
  raceway check RB25025 --radial 2500 --axial 4000 --moment 600 --rpm 20
  raceway check axis.json --set application.temperatureC=40`;

/** Adds the flags, and gives them as one list. */
function addFlags(command: Command, groups: Record<string, Flag[]>): Flag[] {
  for (const [heading, flags] of Object.entries(groups)) {
    command.optionsGroup(heading);
    for (const { usage, help, read = (text: string): string => text } of flags) {
      command.option(usage, help, read as (text: string) => unknown);
    }
  }
  command
    .optionsGroup("Any other field:")
    .option("--set <path=value>", "such as installation.endStops=true; repeat it", assignment);
  addOutputOptions(addSiteOptions(command));
  return Object.values(groups).flat();
}

export function addSelect(program: Command, io: Io): void {
  const command = program
    .command("select")
    .description("Rank the ball screws or rings that fit an application")
    .argument("[file]", FILE_HELP)
    .addHelpText("after", SELECT_EXAMPLES);
  const flags = addFlags(command, { ...APPLICATION_FLAGS, "Filters:": FILTER_FLAGS });
  command.action(async () => {
    const { family, request, explain } = await sizingInput(command, flags, io);
    const site = await siteFor(command.opts(), io);
    const { selectBallScrews, selectCrossedRollers } = await import("@raceway/selector");
    const select = family === "ball-screw" ? selectBallScrews : selectCrossedRollers;
    const selection = await select(request as never, site).catch(explain);
    show(selection, command.opts(), io, (page) => writeSelection(page, selection));
    if (selection.candidates.length === 0) io.exitCode = EXIT.unfit;
  });
}

export function addCheck(program: Command, io: Io): void {
  const command = program
    .command("check")
    .description("Check one nut or ring against an application")
    .usage("[part] [file] [options]")
    .argument("[input...]", `the part's id or designation, and ${FILE_HELP}`)
    .addHelpText("after", CHECK_EXAMPLES);
  const flags = addFlags(command, { "Part:": PART_FLAGS, ...APPLICATION_FLAGS });
  command.option("--all", "also list the guidance that passes or waits for a fact").action(async () => {
    const { family, request, explain } = await sizingInput(command, flags, io);
    const site = await siteFor(command.opts(), io);
    const { checkBallScrew, checkCrossedRoller } = await import("@raceway/selector");
    const check = family === "ball-screw" ? checkBallScrew : checkCrossedRoller;
    const reply = await check(request as never, site).catch(explain);
    const lang = (request.lang ?? "en") as Lang;
    show(reply, command.opts(), io, (page) => writeCheck(page, reply, lang, command.opts().all === true));
    if (reply.verdict === "fail") io.exitCode = EXIT.unfit;
  });
}
