type Columns = Record<string, unknown[]>;

/** Tables whose columns hold only their lengths, and the cells of all the columns of one name, end to end. */
export type Pooled = [tables: { columns: Record<string, number> }[], cells: Columns];

/** Like figures compress better side by side than scattered over their tables, beyond the reach of gzip's window. */
export function pool(tables: readonly { columns: Columns }[]): Pooled {
  const cells: Columns = {};
  const shells = tables.map((table) => {
    const lengths: Record<string, number> = {};
    for (const [key, column] of Object.entries(table.columns)) {
      cells[key] = [...(cells[key] ?? []), ...column];
      lengths[key] = column.length;
    }
    return { ...table, columns: lengths };
  });
  return [shells, cells];
}

/** Runs in the browser, and uses the cells up. */
export function unpool([tables, cells]: Pooled): object[] {
  return tables.map((table) => ({
    ...table,
    columns: Object.fromEntries(
      Object.entries(table.columns).map(([key, length]) => [key, cells[key]?.splice(0, length)]),
    ),
  }));
}
