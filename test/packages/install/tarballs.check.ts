import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, test } from "vitest";
import { folderOf, PUBLISHED, ROOT } from "../workspace.ts";
import { consumerChecks } from "./consumer.ts";
import { expectSoundPackage } from "./contents.ts";
import { installInto, run, scratchFolder } from "./project.ts";

const [tarballs, project] = [scratchFolder(), scratchFolder()];

beforeAll(async () => {
  const pnpm = join(ROOT, "node_modules/.bin/pnpm");
  for (const name of PUBLISHED) await run(folderOf(name), pnpm, "pack", "--pack-destination", tarballs);
  await installInto(
    project,
    readdirSync(tarballs).map((file) => join(tarballs, file)),
  );
});

test.each(PUBLISHED)("@raceway/%s passes publint and ships its notices, and no sources or tools", (name) =>
  expectSoundPackage(join(project, "node_modules/@raceway", name)),
);

consumerChecks(project, "@raceway/");
