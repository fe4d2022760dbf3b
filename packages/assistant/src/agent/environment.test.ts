import { expect, it } from "vitest";
import { modelFromEnv } from "./environment.ts";

it("switches nothing on for a key alone", () => {
  expect(modelFromEnv({ OPENAI_API_KEY: "secret", RACEWAY_MODEL: " " })).toBeUndefined();
});

it("needs no key for a server of one's own, and allows a tag in the name", () => {
  for (const RACEWAY_MODEL of ["openai:local", "ollama:name:8b"]) {
    expect(modelFromEnv({ RACEWAY_MODEL, RACEWAY_MODEL_URL: "http://127.0.0.1:1" })).toBeDefined();
  }
});

it.each([
  [{ RACEWAY_MODEL: "secret" }, "RACEWAY_MODEL: must be anthropic:<name>, openai:<name> or ollama:<name>"],
  [{ RACEWAY_MODEL: "anthropic:name" }, "ANTHROPIC_API_KEY: is needed for anthropic"],
  [{ RACEWAY_MODEL_KEY: "secret key" }, "RACEWAY_MODEL_KEY: must be printable ASCII without spaces"],
  [{ RACEWAY_MODEL_URL: "secret" }, "RACEWAY_MODEL_URL: must be an http or https address"],
  [{ RACEWAY_MODEL_URL: "http://me:secret@127.0.0.1" }, "RACEWAY_MODEL_URL: must not hold a user name or password"],
  [{ RACEWAY_MODEL_TIMEOUT_MS: "30s" }, "RACEWAY_MODEL_TIMEOUT_MS: must be a whole number from 100 to 600000"],
])("names the variable at fault in %j, and not its value", (env, message) => {
  expect(() => modelFromEnv({ RACEWAY_MODEL: "ollama:name", ...env })).toThrow(expect.objectContaining({ message }));
});
