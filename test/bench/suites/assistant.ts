import type { Figure } from "../figure.ts";
import { questions } from "../inputs.ts";
import { withServer } from "../server.ts";
import { median, percentile, timesMs } from "../statistics.ts";

/** Each question is asked once, of a new server, so the cold ones count. */
export async function measure(): Promise<Figure[]> {
  const asked = questions();
  const times = await withServer((server) =>
    timesMs(asked.length, (run) => server.expectOk({ path: "/v1/ask", body: { question: asked[run] } })),
  );
  return [
    { name: `${asked.length} questions over HTTP, median`, value: median(times), unit: "ms" },
    { name: "95th percentile", value: percentile(times, 95), unit: "ms", atMost: 30 },
  ];
}
