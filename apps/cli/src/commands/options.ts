import { type Command, Option } from "commander";

export interface SiteOptions {
  config?: string | undefined;
  site?: string | undefined;
}

export interface OutputOptions {
  lang?: "es" | "en" | "it" | undefined;
  json?: boolean | undefined;
}

export function addSiteOptions(command: Command): Command {
  return command
    .optionsGroup("Site:")
    .option("--config <file>", "configuration file (or RACEWAY_CONFIG)")
    .option("--site <id>", "the configured site whose makers, house rules and documents apply");
}

export function addOutputOptions(command: Command): Command {
  return command
    .optionsGroup("Output:")
    .addOption(new Option("--lang <code>", "language of labels and messages").choices(["es", "en", "it"]))
    .option("--json", "print the API's reply");
}
