import { createApi } from "@raceway/api";
import { expect, test } from "vitest";
import { createProgram } from "../../apps/cli/src/run.ts";
import { collector } from "../../apps/cli/src/testing/raceway.ts";
import { customElementsManifest } from "../../packages/widget/tools/manifest.ts";

const page = (lines) => `${lines.sort().join("\n")}\n`;

// The bodies of requests and replies stand in the snapshot of exports, as the client's types.
test("the snapshot of routes is current", async () => {
  const app = createApi({ metrics: { allows: () => true, text: async () => "" } });
  const { paths } = await (await app.request("/openapi.json")).json();
  const documented = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { operationId, parameters = [], responses }]) =>
      [
        `operation ${operationId}`,
        ...parameters.map((parameter) => `${parameter.in} ${parameter.name}${parameter.required ? "" : "?"}`),
        ...Object.keys(responses[200].content).map((type) => `gives ${type}`),
      ].map((line) => `${path} ${method.toUpperCase()} ${line}`),
    ),
  );
  const others = app.routes.map(({ path }) => path.replace(/:(\w+)/g, "{$1}")).filter((path) => !(path in paths));
  for (const path of ["/docs", "/openapi.json"]) if ((await app.request(path)).ok) others.push(path);
  await expect(page([...documented, ...others])).toMatchFileSnapshot("snapshots/routes.txt");
});

test("the snapshot of commands and flags is current", async () => {
  const stdout = collector();
  const program = createProgram({ stdout, stderr: stdout, env: {} });
  const choices = ({ argChoices }) => (argChoices ? ` ${argChoices.join("|")}` : "");
  const lines = [program, ...program.commands].flatMap((command) => {
    stdout.text = "";
    command.outputHelp();
    return [
      command.usage(),
      ...command.aliases().map((alias) => `alias ${alias}`),
      ...command.options.map((option) => `${option.flags}${choices(option)}${option.mandatory ? " required" : ""}`),
      ...[...new Set(stdout.text.match(/\b(RACEWAY_\w+|REDIS_URL|PORT|HOST)\b/g))].map((name) => `$${name}`),
    ].map((line) => `${command.name()} ${line}`);
  });
  await expect(page(lines)).toMatchFileSnapshot("snapshots/cli.txt");
});

test("the snapshot of the widget's attributes, events and styling hooks is current", async () => {
  const kinds = ["attributes", "events", "members", "slots", "cssParts", "cssProperties"];
  const lines = JSON.parse(customElementsManifest()).modules[0].declarations.flatMap((element) =>
    kinds.flatMap((kind) =>
      (element[kind] ?? []).map(
        ({ name, type }) => `${element.tagName} ${kind} ${name}${type ? `: ${type.text}` : ""}`,
      ),
    ),
  );
  await expect(page(lines)).toMatchFileSnapshot("snapshots/widget.txt");
});
