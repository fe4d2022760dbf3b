import Papa from "papaparse";

export interface CsvRecord {
  /** Where the record starts; a quoted cell may run over several lines. */
  line: number;
  cells: string[];
  /** A quotation mark is left open, so the record may have swallowed the lines after it. */
  openQuote: boolean;
}

/** Takes off padding, and the `="007"` and `'007` by which exports keep Excel from changing a text. */
function tidy(cell: string): string {
  return cell
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^=?"(.*)"$|^'(.*?)'?$/, "$1$2");
}

/** The records that hold anything, up to `most` of them. */
export function recordsOf(text: string, delimiter: string, most: number): CsvRecord[] {
  const records: CsvRecord[] = [];
  let line = 1;
  // Excel pads a sheet with up to a million empty rows.
  let end = text.length;
  while (end > 0 && (text[end - 1] === "\n" || text[end - 1] === delimiter)) end--;
  Papa.parse<string[]>(text.slice(0, end + text.slice(end).search(/\n|$/)), {
    delimiter,
    newline: "\n",
    step({ data, errors }, parser) {
      const cells = data.map((cell) => cell && tidy(cell));
      if (cells.some(Boolean)) records.push({ line, cells, openQuote: errors.length > 0 });
      line += data.join("").split("\n").length;
      if (records.length >= most) parser.abort();
    },
  });
  return records;
}
