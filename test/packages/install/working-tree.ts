import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../workspace.ts";
import { run } from "./project.ts";

/** What a clone would hold if the working tree were committed now. */
export async function copyWorkingTree(folder: string): Promise<void> {
  const listing = await run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const path of listing.split("\0"))
    if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(folder, path));
  const settings = ["user.name=Raceway", "user.email=raceway@example.invalid", "commit.gpgsign=false"];
  await run(folder, "git", "init", "--quiet");
  await run(folder, "git", "add", "--all");
  await run(folder, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "--quiet", "--message=Copy");
}
