/** Where a figure is printed. */
export interface Citation {
  /** The catalogue edition, such as `hiwin-es`. */
  source: string;
  title: string;
  /** The catalogue's own section number, or its heading where it has none. */
  section: string;
  /** A table, formula or figure. */
  item?: string;
  /** Printed page labels; empty when the source shows none. */
  pages: string[];
  /** `range` means somewhere in these pages. */
  pageBasis: "exact" | "range" | "none";
}
