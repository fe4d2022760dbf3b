import { type Command, Option } from "commander";
import { type Assignment, assignment } from "../input/flags.ts";
import { EXIT, type Io } from "../io.ts";
import { writeFacts, writeGuidance, writeSheet } from "../output/guidance.ts";
import { show } from "../output/page.ts";
import { siteFor } from "../sites/site-for.ts";
import { addOutputOptions, addSiteOptions, type OutputOptions, type SiteOptions } from "./options.ts";

export interface GuidanceOptions extends SiteOptions, OutputOptions {
  part?: string;
  source?: string;
  family?: "ball-screw" | "crossed-roller";
  fact?: Assignment[];
}

interface ReviewOptions extends GuidanceOptions {
  facts?: boolean;
  all?: boolean;
  houseRules?: string[];
}

const REVIEW_EXAMPLES = `
Examples:
  raceway review --fact maker=hiwin --fact nutArrangement=single --fact preloadPercent=8
  raceway review RB25025 --fact boltCount=16 --fact boltSize=M8
  raceway review facts.json --house-rules ours.json --lang es`;

const SHEET_EXAMPLES = `
Examples:
  raceway sheet RB25025 --fact clearance=C0 --fact rotatingRing=inner
  raceway sheet R32-10K5-FSCDIN --source hiwin-es --fact fixedSupport=BK25 --lang it`;

function addGuidanceCommand(program: Command, name: string, description: string): Command {
  const command = program
    .command(name)
    .description(description)
    .usage("[part] [file] [options]")
    .argument(
      "[input...]",
      "the part's id or designation, and a JSON request as the API takes it, or - for standard input",
    )
    .option("--part <name>", "id or designation")
    .option("--source <edition>", "catalogue edition, such as hiwin-es")
    .addOption(
      new Option("--family <name>", "when the input does not show it").choices(["ball-screw", "crossed-roller"]),
    )
    .option("--fact <name=value>", "one fact; repeat it (review --facts lists them)", assignment);
  return addOutputOptions(addSiteOptions(command));
}

async function listFacts(options: ReviewOptions, io: Io): Promise<void> {
  const { describeFacts } = await import("@raceway/rules");
  const { lang = "en", family } = options;
  const facts = {
    ...(family !== "crossed-roller" && { ballScrew: await describeFacts("ballScrew", lang) }),
    ...(family !== "ball-screw" && { crossedRoller: await describeFacts("crossedRoller", lang) }),
  };
  show(facts, options, io, (page) => writeFacts(page, facts));
}

async function reviewDesign(args: string[], options: ReviewOptions, io: Io): Promise<void> {
  const [{ parseHouseRules, review }, { guidanceRequest }, { readBytes }] = await Promise.all([
    import("@raceway/rules"),
    import("../input/guidance-request.ts"),
    import("../input/json-file.ts"),
  ]);
  const site = await siteFor(options, io);
  const houseRules = [...(site.houseRules ?? [])];
  for (const file of options.houseRules ?? []) houseRules.push(parseHouseRules(await readBytes(file), file));
  const reply = await review(await guidanceRequest(args, options, site.makers, io), { houseRules });
  show(reply, options, io, (page) => writeGuidance(page, reply.findings, options.all ? "all" : "decided"));
  if (reply.findings.some(({ status }) => status === "fail")) io.exitCode = EXIT.unfit;
}

export function addReview(program: Command, io: Io): void {
  addGuidanceCommand(program, "review", "Judge a design against the catalogues' guidance")
    .option("--all", "also list the rules that wait for a fact")
    .option("--facts", "list the facts that rules read, then exit")
    .optionsGroup("Site:")
    .option("--house-rules <file>", "a file of your own rules; repeat it", (file, earlier: string[] = []) => [
      ...earlier,
      file,
    ])
    .addHelpText("after", REVIEW_EXAMPLES)
    .action((args: string[], options: ReviewOptions) =>
      options.facts ? listFacts(options, io) : reviewDesign(args, options, io),
    );
}

export function addSheet(program: Command, io: Io): void {
  addGuidanceCommand(program, "sheet", "Write the installation sheet of a nut or ring")
    .addHelpText("after", SHEET_EXAMPLES)
    .action(async (args: string[], options: GuidanceOptions) => {
      const [{ installationSheet }, { guidanceRequest }] = await Promise.all([
        import("@raceway/rules/sheet"),
        import("../input/guidance-request.ts"),
      ]);
      const { makers } = await siteFor(options, io);
      const sheet = await installationSheet(await guidanceRequest(args, options, makers, io));
      show(sheet, options, io, (page) => writeSheet(page, sheet));
    });
}
