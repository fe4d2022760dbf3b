import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, loadavg, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { type Figure, isMissed, lineOf } from "./figure.ts";

const SUITES = ["selection", "check", "growth", "start", "assistant", "memory", "largest", "widget"];
const SUITE_TIMEOUT_MINUTES = 15;

interface Suite {
  /** `folder` is the suite's own, and is removed afterwards. */
  measure(folder: string): Promise<Figure[]>;
}

function giveUp(message: string): never {
  console.error(message);
  process.exit(2);
}

/** True if every figure was measured and meets its target. */
async function run(name: string, scratch: string): Promise<boolean> {
  console.log(`\n${name} (load average ${loadavg()[0]?.toFixed(1)})`);
  const watchdog = setTimeout(
    () => giveUp(`${name} took more than ${SUITE_TIMEOUT_MINUTES} minutes.`),
    SUITE_TIMEOUT_MINUTES * 60_000,
  );
  try {
    const suite: Suite = await import(`./suites/${name}.ts`);
    const figures = await suite.measure(join(scratch, name));
    for (const figure of figures) console.log(lineOf(figure));
    return !figures.some(isMissed);
  } catch (error) {
    console.log(`  NOT MEASURED: ${error instanceof Error ? error.message : error}`);
    return false;
  } finally {
    clearTimeout(watchdog);
  }
}

const named = process.argv.slice(2);
const unknown = named.find((name) => !SUITES.includes(name));
if (unknown !== undefined) giveUp(`There is no benchmark "${unknown}". Name any of: ${SUITES.join(", ")}.`);

const scratch = mkdtempSync(join(tmpdir(), "raceway-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
// Through `exit`, which also ends the servers.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => giveUp("Stopped."));

const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 1e9)} GB`;
console.log(`${machine}, ${process.platform} ${process.arch}, Node ${process.versions.node}`);
const short: string[] = [];
for (const name of named.length > 0 ? named : SUITES) if (!(await run(name, scratch))) short.push(name);
console.log(short.length === 0 ? "\nEvery target is met." : `\nMissed or not measured: ${short.join(", ")}.`);
process.exitCode = short.length === 0 ? 0 : 1;
