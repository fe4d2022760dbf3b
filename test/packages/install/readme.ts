import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folderOf } from "../workspace.ts";

/** A README's example: a block of code, and the `text` block after it that shows what it prints. */
export function readmeExample(name: string, language: "js" | "sh"): { code: string; output: string } {
  const readme = readFileSync(join(folderOf(name), "README.md"), "utf8");
  const [, code, output] =
    new RegExp(`\`\`\`${language}\n([^]*?)\`\`\`\\s+\`\`\`text\n([^]*?)\`\`\``).exec(readme) ?? [];
  if (!code || !output) throw new Error(`The README of ${name} has no ${language} example followed by its output.`);
  return { code, output };
}
