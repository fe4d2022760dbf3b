import type { Site } from "@raceway/api";
import type { SiteOptions } from "../commands/options.ts";
import { defaultDocuments, variable } from "../config/environment.ts";
import type { SiteSettings } from "../config/schema.ts";
import { refusal } from "../input/json-file.ts";
import type { Io } from "../io.ts";

/** The chosen site's settings, with none of its files opened. */
export async function siteSettingsFor(
  { config: file, site: id }: SiteOptions,
  { env }: Io,
): Promise<SiteSettings & { publicUrl: string | undefined }> {
  const { loadConfig } = await import("../config/load.ts");
  const { sites, publicUrl } = await loadConfig({ file, env });
  const chosen = id === undefined && sites.length === 1 ? sites[0] : sites.find((site) => site.id === id);
  if (!chosen) throw refusal("--site", `must be one of ${sites.map((site) => site.id).join(", ")}`);
  return { ...chosen, publicUrl };
}

/** The site that a command runs as. With nothing configured nothing is loaded, and the command starts sooner. */
export async function siteFor(options: SiteOptions, io: Io): Promise<Partial<Site>> {
  const given = options.config ?? options.site ?? variable(io.env, "RACEWAY_CONFIG") ?? defaultDocuments(io.env);
  if (given === undefined) return {};
  const [settings, { loadSite }] = await Promise.all([siteSettingsFor(options, io), import("./load-site.ts")]);
  return loadSite(settings, { publicUrl: settings.publicUrl });
}
