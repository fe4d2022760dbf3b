import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { TORQUE_QUESTION } from "../../packages/assistant/src/agent/testing/scripts.ts";
import { mockModel, serve } from "./harness.ts";

const MAIN = fileURLToPath(new URL("../../apps/cli/src/main.ts", import.meta.url));
const STREAM = { accept: "text/event-stream" };

it("finishes an open stream on SIGTERM, takes no new request, and exits with 0", { timeout: 120_000 }, async () => {
  const model = await mockModel(["hang"]);
  const child = spawn(process.execPath, ["--import=tsx", "--conditions=raceway-source", MAIN, "serve"], {
    env: { ...model.env, PORT: "0", RACEWAY_MODEL_RETRIES: "0", RACEWAY_MODEL_TIMEOUT_MS: "100000" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const exited = once(child, "exit");
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const nextLine = async () => JSON.parse((await lines.next()).value);
  const { url } = await nextLine();

  const arrival = model.nextRequest();
  const stream = fetch(`${url}/v1/ask`, {
    method: "POST",
    body: JSON.stringify({ question: TORQUE_QUESTION }),
    headers: STREAM,
  });
  await arrival;
  child.kill("SIGTERM");
  expect(await nextLine()).toMatchObject({ event: "stopping" });
  await expect(fetch(`${url}/health`)).rejects.toThrow();
  await model.stop();

  expect(await (await stream).text()).toMatch(/event: done\ndata: .*30\sN·m/);
  expect(await exited).toEqual([0, null]);
});

it("cuts a stream that outlasts the time-out, and cancels its model call", async () => {
  const model = await mockModel(["hang"]);
  const server = await serve({ ...model.env, RACEWAY_MODEL_TIMEOUT_MS: "120000" }, { stopTimeoutS: 0.05 });
  const arrival = model.nextRequest();
  const text = server.post("/v1/ask", { question: TORQUE_QUESTION }, STREAM).then((response) => response.text());
  const cut = expect(text).rejects.toThrow();
  const { closed } = await arrival;
  await server.stop();
  await Promise.all([cut, closed]);
  expect(server.logged()).toContain("stopped-with-replies-open");
});
