import { readdirSync } from "node:fs";
import type { ExceptionFile } from "../schema/findings.ts";
import type { AuditData, Linter } from "./linter.ts";

/** Every module in linters/ that exports `linters`. */
export async function loadLinters(): Promise<Linter[]> {
  const folder = new URL("linters/", import.meta.url);
  const names = readdirSync(folder).filter((name) => name.endsWith(".ts") && !name.endsWith(".test.ts"));
  const modules: { linters?: Linter[] }[] = await Promise.all(names.map((name) => import(new URL(name, folder).href)));
  return modules.flatMap(({ linters = [] }) => linters);
}

/** Hits that no exception explains, and exceptions that no longer explain a hit. */
export function unexplained(linters: Linter[], data: AuditData, exceptions: ExceptionFile[]): string[] {
  const hits = linters.flatMap((linter) =>
    linter.run(data).map(({ subject, message }) => ({ key: `${linter.id} ${subject}`, message })),
  );
  const excepted = new Set(exceptions.flatMap(({ linter, subjects }) => subjects.map((each) => `${linter} ${each}`)));
  const hitKeys = new Set(hits.map(({ key }) => key));
  return [
    ...hits.filter(({ key }) => !excepted.has(key)).map(({ key, message }) => `${key}: ${message}`),
    ...[...excepted].filter((key) => !hitKeys.has(key)).map((key) => `${key}: this exception explains no hit`),
  ];
}
