import type { Site } from "./site.ts";

/** For callers that belong to no site: the bare catalogues, and no model. */
const NO_SITE: Site = { id: "public", origins: [] };

export type SiteFinder = (origin: string | null, host: string) => Site | undefined;

const hostOf = (origin: string): string => origin.slice(origin.indexOf("://") + 3);

/** Finds a request's site by its Origin; undefined when that origin is not allowed. */
export function siteFinder(sites: readonly Site[]): SiteFinder {
  const byOrigin = new Map<string, Site>();
  for (const site of sites) {
    for (const origin of site.origins) {
      const owner = byOrigin.get(origin) ?? site;
      if (owner !== site) throw new Error(`The sites "${owner.id}" and "${site.id}" both claim the origin ${origin}.`);
      byOrigin.set(origin, site);
    }
  }
  const open = byOrigin.get("*");
  return (origin, host) => {
    // A browser sends no Origin with a GET to its page's own host, as when a shop proxies the API.
    if (origin === null) return byOrigin.get(`https://${host}`) ?? byOrigin.get(`http://${host}`) ?? open ?? NO_SITE;
    return byOrigin.get(origin) ?? open ?? (hostOf(origin) === host ? NO_SITE : undefined);
  };
}
