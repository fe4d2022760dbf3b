import type { Phase } from "@raceway/core";
import type { Field } from "../form/fields.ts";
import { readNumber } from "../numbers/read-number.ts";
import { DIRECT_LOADS, type Draft, MACHINE } from "./draft.ts";
import type { Reply } from "./outcome.ts";
import { isWithin, setAt, valueAt } from "./paths.ts";

/** Sets a value, and forgets whatever was typed for it or inside it. */
export function setValue(draft: Draft, path: string, value: unknown): void {
  setAt(draft.values, path, value);
  for (const typedPath of draft.typed.keys()) if (isWithin(typedPath, path)) draft.typed.delete(typedPath);
  if (isWithin(path, "application")) draft.example = false;
  if (DIRECT_LOADS[draft.family].some((load) => isWithin(path, `application.${load}`))) draft.ownLoads = true;
}

export function typeNumber(draft: Draft, { path, needed, scale = 1 }: Field, text: string): void {
  const reading = readNumber(text);
  const isNumber = reading.kind === "number";
  setValue(draft, path, isNumber ? Number((reading.value * scale).toPrecision(12)) : undefined);
  draft.typed.set(path, { text, fault: isNumber || (reading.kind === "empty" && !needed) ? undefined : reading });
}

export function rowsAt(draft: Draft, path: string): object[] {
  return (valueAt(draft.values, path) as object[] | undefined) ?? [];
}

export function addRow(draft: Draft, path: string, row: object): void {
  const rows = rowsAt(draft, path);
  setAt(draft.values, path, rows);
  setValue(draft, `${path}.${rows.length}`, row);
}

/** What was typed in the later rows moves up with them. */
export function removeRow(draft: Draft, path: string, index: number): void {
  const typed = [...draft.typed].filter(([typedPath]) => isWithin(typedPath, path));
  setValue(draft, path, rowsAt(draft, path).toSpliced(index, 1));
  for (const [typedPath, entry] of typed) {
    const [row = "", key] = typedPath.slice(path.length + 1).split(".");
    if (Number(row) !== index) draft.typed.set(`${path}.${Number(row) - Number(Number(row) > index)}.${key}`, entry);
  }
}

const toDecimals = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** Rounded for reading, with the rounding of the shares taken up by the longest phase. */
function readablePhases(phases: Phase[]): Phase[] {
  const rows = phases.map(({ forceN, speedMmS, timePercent }) => ({
    forceN: toDecimals(forceN, 1),
    speedMmS: toDecimals(Math.abs(speedMmS), 2),
    timePercent: toDecimals(timePercent, 2),
  }));
  const longest = rows.reduce((most, row) => (row.timePercent > most.timePercent ? row : most));
  longest.timePercent = toDecimals(
    rows.reduce((rest, row) => rest - row.timePercent, 100 + longest.timePercent),
    2,
  );
  return rows;
}

/** The loads of the machine just described, as the start of a load table. */
function loadsOfMachine(draft: Draft, reply: Reply | undefined): Record<string, unknown> {
  if (draft.family === "crossed-roller") {
    const load = (key: string): unknown => reply && toDecimals(valueAt(reply.results, key) as number, 1);
    return Object.fromEntries(DIRECT_LOADS[draft.family].map((key) => [key, load(key)]));
  }
  const motion = (key: string): unknown => valueAt(draft.values, `application.motion.${key}`);
  const phases = valueAt(reply, "phases") as Phase[] | undefined;
  return {
    phases: phases ? readablePhases(phases) : [{ timePercent: 100 }],
    strokeMm: motion("strokeMm"),
    orientation: motion("orientation"),
    "drive.movingMassKg": motion("massKg"),
    "drive.accelerationMmS2": motion("accelerationMmS2"),
  };
}

export function describeLoadsBy(draft: Draft, loadsFrom: Draft["loadsFrom"], reply: Reply | undefined): void {
  const machinePath = `application.${MACHINE[draft.family]}`;
  draft.loadsFrom = loadsFrom;
  if (loadsFrom === "loads" && !draft.ownLoads) {
    const { example } = draft;
    for (const [key, value] of Object.entries(loadsOfMachine(draft, reply)))
      setValue(draft, `application.${key}`, value);
    Object.assign(draft, { example, ownLoads: false });
  } else if (loadsFrom === "machine" && valueAt(draft.values, machinePath) === undefined) {
    setValue(draft, machinePath, {
      orientation: "horizontal",
      ...(draft.family === "crossed-roller" && { masses: [{}] }),
    });
  }
}
