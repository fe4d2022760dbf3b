export type FactValue = string | number;

/** What a question states, by column key. Several values are alternatives: "T5 or T7". */
export type Facts = Record<string, FactValue[]>;

export function addFact(facts: Facts, key: string, value: FactValue): void {
  facts[key] = [...new Set([...(facts[key] ?? []), value])];
}

export const squeeze = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]/g, "");

/** Whether a cell is the value or lists it, as "P5 PE5" and "15, 16" do. */
export function holds(cell: unknown, value: FactValue): boolean {
  if (typeof cell !== "string") return cell === value;
  if (cell === value) return true;
  const wanted = squeeze(String(value));
  return squeeze(cell) === wanted || cell.split(/[\s,/]+/).some((member) => squeeze(member) === wanted);
}
