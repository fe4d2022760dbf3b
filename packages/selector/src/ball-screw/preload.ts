import { type Finding, review } from "@raceway/rules";
import type { Design } from "./design.ts";
import { kindFacts } from "./facts.ts";
import type { Screw } from "./screw.ts";

const statusIn = (findings: readonly Finding[]): Finding["status"] | undefined =>
  findings.find(({ rule }) => rule === "preload-limit")?.status;

/** Own ratings may name neither maker nor nut: their preload is in doubt unless the strictest limit allows it. */
export async function isPreloadInDoubt(screw: Screw, design: Design, findings: readonly Finding[]): Promise<boolean> {
  if (statusIn(findings) !== "unknown") return false;
  const { maker = "hiwin", nutArrangement = "single", preloadPercent } = kindFacts(screw, design);
  return statusIn((await review({ ballScrew: { maker, nutArrangement, preloadPercent } })).findings) !== "pass";
}
