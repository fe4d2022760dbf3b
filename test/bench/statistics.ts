/** By nearest rank; NaN for no values. */
export function percentile(values: readonly number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1] ?? Number.NaN;
}

export function median(values: readonly number[]): number {
  return percentile(values, 50);
}

export async function elapsedMs(work: () => unknown): Promise<number> {
  const startedMs = performance.now();
  await work();
  return performance.now() - startedMs;
}

/** The time of each of `count` runs, numbered on from `first`. */
export async function timesMs(count: number, work: (run: number) => unknown, first = 0): Promise<number[]> {
  const times: number[] = [];
  for (let run = first; run < first + count; run++) times.push(await elapsedMs(() => work(run)));
  return times;
}
