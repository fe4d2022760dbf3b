import { Writable } from "node:stream";
import { expect, it } from "vitest";
import { collector } from "../testing/raceway.ts";
import { Log } from "./log.ts";

const record = { requestId: "r1", method: "POST", route: "/v1/ask", status: 200, durationMs: 1.234 };

it("blanks secrets, and writes a question only when told to", () => {
  for (const questions of [false, true]) {
    const output = collector();
    const log = new Log(output, { log: { level: "info", questions }, secrets: ["sk-12345678"] });
    log.request({ ...record, question: "my\ntorque", error: new Error("bad key sk-12345678") });
    log.flush();
    const line = JSON.parse(output.text);
    expect(line).toMatchObject({ level: "error", durationMs: 1.2, error: expect.stringContaining("bad key [secret]") });
    expect(line.question).toBe(questions ? "my\ntorque" : undefined);
  }
});

it("drops lines rather than hoard them for a reader that has stalled", () => {
  const stalled = new Writable({ write: () => {} });
  const log = new Log(stalled, { log: { level: "info", questions: false }, secrets: [] });
  for (let count = 0; count < 20_000; count++) {
    log.request(record);
    log.flush();
  }
  expect(stalled.writableLength).toBeLessThan(1_001_000);
});
