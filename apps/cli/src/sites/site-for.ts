import type { Site } from "@raceway/api";
import type { SiteOptions } from "../commands/options.ts";
import { variable } from "../config/environment.ts";
import { refusal } from "../input/json-file.ts";
import type { Io } from "../io.ts";

/** The site that a command runs as. Without a configuration there is nothing to load, and the command starts sooner. */
export async function siteFor({ config: file, site: id }: SiteOptions, { env }: Io): Promise<Partial<Site>> {
  if (file === undefined && id === undefined && variable(env, "RACEWAY_CONFIG") === undefined) return {};
  const [{ loadConfig }, { loadSite }] = await Promise.all([import("../config/load.ts"), import("./load-site.ts")]);
  const { sites } = await loadConfig({ file, env });
  const chosen = id === undefined && sites.length === 1 ? sites[0] : sites.find((site) => site.id === id);
  if (!chosen) throw refusal("--site", `must be one of ${sites.map((site) => site.id).join(", ")}`);
  return loadSite(chosen);
}
