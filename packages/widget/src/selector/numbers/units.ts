/** Longer endings come before the shorter ones that they contain. */
const ENDINGS: [ending: string, unit: string][] = [
  ["NPerUm", "N/µm"],
  ["KgM2", "kg·m²"],
  ["MmS2", "mm/s²"],
  ["MmS", "mm/s"],
  ["PerMin", "1/min"],
  ["Percent", "%"],
  ["Rpm", "rpm"],
  ["Rev", "rev"],
  ["Deg", "°"],
  ["Mm", "mm"],
  ["Um", "µm"],
  ["Km", "km"],
  ["Kw", "kW"],
  ["Kg", "kg"],
  ["Nm", "N·m"],
  ["N", "N"],
  ["H", "h"],
  ["S", "s"],
  ["C", "°C"],
  ["K", "K"],
];

/** Every name in a request or reply ends in its unit. */
export function unitOf(name: string): string {
  return ENDINGS.find(([ending]) => name.endsWith(ending))?.[1] ?? "";
}
