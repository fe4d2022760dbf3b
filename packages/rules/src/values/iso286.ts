import iso286 from "../generated/iso286.ts";

export interface Iso286 {
  /** Over, and up to and including. */
  bandsMm: [number, number][];
  /** Upper and lower, for the band at the same index. */
  deviationsUm: Record<string, ([number, number] | null)[]>;
}

/** A diameter's limit under a fit such as `h5`; null where the standard defines none. */
export function fitLimitMm(fit: string, sizeMm: number, bound: "upper" | "lower"): number | null {
  const { bandsMm, deviationsUm } = iso286();
  const band = bandsMm.findIndex(([overMm, upToMm]) => sizeMm > overMm && sizeMm <= upToMm);
  const deviations = deviationsUm[fit.replace("Js", "JS")]?.[band];
  return deviations ? sizeMm + deviations[bound === "upper" ? 0 : 1] / 1000 : null;
}
