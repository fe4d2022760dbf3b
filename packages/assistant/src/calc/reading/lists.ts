import type { Fact, Row } from "./facts.ts";
import { type Reading, recast } from "./readings.ts";

const COLUMNS: Record<string, string[]> = {
  forceN: ["forceN", "forwardLoadN", "backwardLoadN", "processForceN", "averageLoadN"],
  speedRpm: ["speedRpm", "meanSpeedRpm"],
  speedMmS: ["speedMmS"],
  torqueNm: ["torqueNm", "accelerationTorqueNm", "loadTorqueNm", "driveTorqueNm"],
};
const HOURS_PER_DAY = 24;
const THE_REST =
  /\b(?:the rest|remainder|remaining|otherwise|el resto|lo demas|lo que queda|restante|il resto|rimanente|altrimenti)\b/;
const STANDS = /\b(?:idle|stopped|standing|at rest|dwell|parad[oa]|reposo|ferm[oa]|sosta|pausa)\b/;

const isDwell = ({ key }: Reading): boolean => key === "dwellPercent" || key === "dwellS";

/** "1500 rpm for 40 %, 600 for 35 %": the unit is written once. */
function withUnitOfFirst(cells: Reading[], bare: Reading[]): Reading[] {
  const [
    {
      key = "",
      quantity: { unit },
    },
  ] = cells as [Reading];
  const dressed = bare.flatMap((reading) => recast({ ...reading, quantity: { ...reading.quantity, unit } }, key) ?? []);
  return [...cells, ...dressed].sort((first, second) => first.quantity.start - second.quantity.start);
}

/**
 * A duty cycle. The nth load and speed go with the nth share of time, which reads both "2 kN at 100 rpm for 30 %, …"
 * and "loads of 2 and 5 kN for 30 and 70 %". A value given once holds for every moving phase.
 */
export function phasesOf(readings: Reading[], text: string): Fact | undefined {
  const keyed = (keys: string[]): Reading[] => readings.filter(({ key }) => key && keys.includes(key));
  const percents = keyed(["timePercent", "dwellPercent"]);
  const seconds = keyed(["accelerationTimeS", "dwellS"]);
  // "2 h at 1500 rpm and 6 h at 300": a day's hours are no life.
  const hours = keyed(["targetLifeH"]).filter(({ value }) => value <= HOURS_PER_DAY);
  const times = [percents, seconds].find((each) => each.length > 0) ?? hours;
  const total = times.reduce((sum, { value }) => sum + value, 0);
  const rest = percents.length > 0 && total < 100 ? THE_REST.exec(text) : null;
  const slots = times.map((time) => ({ share: time.value, stands: isDwell(time) }));
  if (rest) slots.push({ share: 100 - total, stands: STANDS.test(text.slice(rest.index)) });
  const columns = Object.entries(COLUMNS).map(([field, keys]) => ({ field, cells: keyed(keys) }));
  const bare = readings.filter(({ key, quantity }) => key === undefined && quantity.unit === "");
  const [short, ...alsoShort] = columns.filter(
    ({ cells }) => cells.length > 0 && cells.length + bare.length === slots.length,
  );
  const completed = bare.length > 0 && short && alsoShort.length === 0 ? bare : [];
  if (short && completed.length > 0) short.cells = withUnitOfFirst(short.cells, completed);
  const varies = columns.some(({ cells }) => cells.length > 1);
  if (slots.length < 2 || total <= 0 || (!varies && (percents.length === 0 || !slots.some(({ stands }) => stands))))
    return undefined;

  const moving = slots.filter(({ stands }) => !stands);
  const rows: Row[] = slots.map(
    ({ share }): Row =>
      percents.length > 0
        ? { timePercent: share }
        : { timePercent: (100 * share) / total, durationS: times === hours ? share * 3600 : share },
  );
  for (const { field, cells } of columns.filter((column) => column.cells.length > 0)) {
    if (![1, moving.length, slots.length].includes(cells.length)) return undefined;
    slots.forEach((slot, index) => {
      const cell =
        cells[cells.length === slots.length ? index : slot.stands ? -1 : cells.length > 1 ? moving.indexOf(slot) : 0];
      Object.assign(rows[index] ?? {}, { [field]: cell ? cell.value * (cell.key === "backwardLoadN" ? -1 : 1) : 0 });
    });
  }
  return {
    key: "phases",
    value: rows,
    origin: "figure",
    readings: [...times, ...completed, ...columns.flatMap(({ cells }) => cells)],
  };
}

/** Several masses on a rotary table, each with the radius and height that follow it. */
export function massesOf(readings: Reading[]): Fact | undefined {
  const used = readings.filter(({ key }) => key === "massKg" || key === "radiusMm" || key === "heightMm");
  if (used[0]?.key !== "massKg" || used.filter(({ key }) => key === "massKg").length < 2) return undefined;
  const rows: Row[] = [];
  for (const { key = "", value } of used) {
    if (key === "massKg") rows.push({ massKg: value, radiusMm: 0, heightMm: 0 });
    else Object.assign(rows.at(-1) ?? {}, { [key]: value });
  }
  return { key: "masses", value: rows, origin: "figure", readings: used };
}
