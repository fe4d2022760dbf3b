import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, test } from "vitest";
import { consumerChecks } from "./consumer.ts";
import { expectSoundPackage } from "./contents.ts";
import { installInto, scratchFolder } from "./project.ts";
import { copyWorkingTree } from "./working-tree.ts";

const [repository, project] = [scratchFolder(), scratchFolder()];

beforeAll(async () => {
  await copyWorkingTree(repository);
  await installInto(project, [`git+${pathToFileURL(repository)}`]);
});

test("raceway passes publint and ships its notices, and no sources or tools", () =>
  expectSoundPackage(join(project, "node_modules/raceway")));

consumerChecks(project, "raceway/");
