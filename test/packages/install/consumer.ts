import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { entryPoints, LIBRARIES, ROOT } from "../workspace.ts";
import { run } from "./project.ts";
import { readmeExample } from "./readme.ts";
import { serve, textAt, widgetCode } from "./server.ts";
import { typeErrors } from "./type-errors.ts";

const SPECIFIERS = LIBRARIES.flatMap((name) => entryPoints(name).map(({ specifier }) => specifier));

/** Each expected error proves that a type has not decayed to `any`. */
const MISUSE = `
import { lifeRev } from "@raceway/core";
import { checkBallScrew } from "@raceway/selector";
import { createClient } from "@raceway/api/client";
import type { QuoteRequest } from "@raceway/widget";
// @ts-expect-error
lifeRev({ dynamicRatingN: "30000", meanLoadN: 3000 });
// @ts-expect-error
checkBallScrew({ part: "R32-10K5-FSCDIN", application: { mounting: "glued", unsupportedLengthMm: 1200 } });
// @ts-expect-error
(await createClient({ baseUrl: "" }).ask({ question: "" })).reply;
document.querySelector("raceway-selector")?.addEventListener("raceway-quote", ({ detail }) => {
  const quote: QuoteRequest = detail;
  // @ts-expect-error
  quote.design.family = "belt";
});
`;

/** What a project can do once it has installed Raceway. `prefix` is how its imports begin. */
export function consumerChecks(project: string, prefix: "@raceway/" | "raceway/"): void {
  const command = join(project, "node_modules/.bin/raceway");
  function write(file: string, code: string): string {
    writeFileSync(join(project, file), code.replaceAll('"@raceway/', `"${prefix}`));
    return join(project, file);
  }
  const everyImport = SPECIFIERS.map((specifier, index) => `export * as entry${index} from "${specifier}";`).join("\n");

  test("every entry point loads, and exports something", async () => {
    write("entries.js", everyImport);
    const code =
      'console.log(Object.values(await import("./entries.js")).map((entry) => Object.keys(entry).length).join())';
    const counts = (await run(project, "node", write("count.js", code))).trim().split(",");
    expect(counts.filter((count) => Number(count) > 0)).toHaveLength(SPECIFIERS.length);
  });

  test.each(LIBRARIES)("the example in the README of %s prints what it says", async (name) => {
    const { code, output } = readmeExample(name, "js");
    expect(await run(project, "node", write(`${name}.js`, code))).toBe(output);
  });

  test("the example in the README of the command prints what it says", async () => {
    const { code, output } = readmeExample("cli", "sh");
    expect(await run(project, "sh", "-ec", `PATH="$PWD/node_modules/.bin:$PATH"\n${code}`)).toBe(output);
  });

  test("an error thrown by one package is an instance of another's class", async () => {
    const code = `import { InputError } from "@raceway/core";
      import { selectBallScrews } from "@raceway/selector";
      await selectBallScrews({}).catch((error) => console.log(error instanceof InputError));`;
    expect(await run(project, "node", write("errors.js", code))).toBe("true\n");
  });

  test.each([
    ["nodenext", "nodenext"],
    ["preserve", "bundler"],
  ])("the types check in a strict project with module %s", (module, moduleResolution) => {
    const files = [
      write("entries.ts", everyImport),
      write("misuse.ts", MISUSE),
      ...LIBRARIES.map((name) => write(`${name}.ts`, readmeExample(name, "js").code)),
    ];
    expect(typeErrors(files, { module, moduleResolution, target: "es2022" })).toEqual([]);
  });

  test("raceway select finds cited parts", async () => {
    const flags = "select --force 3000 --speed 200 --mounting fixed-supported --length 1200 --limit 3 --json";
    const { candidates } = JSON.parse(await run(project, command, ...flags.split(" ")));
    expect(candidates).toHaveLength(3);
    for (const { part, results } of candidates) {
      expect(results.staticSafety).toBeCloseTo(part.staticRatingN / 3000);
      expect(part.citation.section).toBeTruthy();
    }
  });

  test("raceway ask gives THK's torque for an M8 bolt", async () => {
    const question = "What is the tightening torque of the M8 bolts of a crossed roller ring?";
    const { answer, citations } = JSON.parse(await run(project, command, "ask", question, "--json"));
    expect(answer).toMatch(/\b30\sN·m/);
    expect(citations[0].source).toMatch(/^thk/);
  });

  test("raceway serve serves the demo, and the whole widget at the address in its README", async () => {
    const { url, child, exited } = await serve(project, command, ["serve"]);
    expect(await textAt(`${url}/`)).toContain("<raceway-selector");
    const code = await widgetCode(url);
    const readme = readFileSync(join(ROOT, "packages/widget/README.md"), "utf8");
    const example = /```html\n(.*?)```/s.exec(readme)?.[1] ?? "";
    expect(example).toContain('src="/widget/raceway.js"');
    for (const tag of example.match(/(?<=<)raceway-\w+/g) ?? ["an element"]) expect(code).toContain(tag);
    expect(code).toContain("FSCDIN");
    expect(await textAt(`${url}/widget/third-party-licenses.txt`)).toContain("BSD-3-Clause");
    child.kill("SIGTERM");
    expect(await exited).toEqual([0, null]);
  });
}
