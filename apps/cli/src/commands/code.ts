import type { Command } from "commander";
import type { Io } from "../io.ts";
import { writeEquivalents, writeReading } from "../output/code.ts";
import { show } from "../output/page.ts";
import { siteFor } from "../sites/site-for.ts";
import { addOutputOptions, addSiteOptions, type OutputOptions, type SiteOptions } from "./options.ts";

interface CodeOptions extends SiteOptions, OutputOptions {
  source?: string;
  equivalents?: boolean;
}

const EXAMPLES = `
Examples:
  raceway code R25-10K4-FSCDIN-650-730-0,052
  raceway code RB25025 UU CC0 P5 --lang es
  raceway code R25-10K4-FSCDIN --source hiwin-es --equivalents`;

async function readCode(words: string[], options: CodeOptions, io: Io): Promise<void> {
  const [{ findNut }, { equivalentNuts, readOrderCode }] = await Promise.all([
    import("@raceway/catalog"),
    import("@raceway/catalog/codes"),
  ]);
  const { makers } = await siteFor(options, io);
  const { lang = "en", source } = options;
  const reading = readOrderCode(words.join(" "), { lang, source, makers });
  if (!options.equivalents) return show(reading, options, io, (page) => writeReading(page, reading, lang));
  const [part, namesake] = reading.parts;
  // With namesakes, the search by designation fails and lists them.
  const nut = findNut((namesake ? part?.designation : part?.id) ?? reading.code, { source, makers });
  const found = { part: nut, ...equivalentNuts(nut, { lang, makers }) };
  show(found, options, io, (page) => writeEquivalents(page, found));
}

export function addCode(program: Command, io: Io): void {
  const command = program
    .command("code")
    .description("Explain an order code, or find a nut's equivalents")
    .argument("<code...>", "an order code or designation, however it is spaced")
    .option("--source <edition>", "catalogue edition, such as hiwin-es")
    .option("--equivalents", "list nuts with the same diameter, lead and mounting")
    .addHelpText("after", EXAMPLES);
  addOutputOptions(addSiteOptions(command)).action((words: string[], options: CodeOptions) =>
    readCode(words, options, io),
  );
}
