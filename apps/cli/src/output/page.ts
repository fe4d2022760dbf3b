import { styleText } from "node:util";
import type { Citation } from "@raceway/core";
import type { Io } from "../io.ts";

type Style = Parameters<typeof styleText>[0];

const STATUS_STYLES: Record<string, Style> = {
  pass: "green",
  info: "cyan",
  warn: "yellow",
  unknown: "yellow",
  fail: "red",
};
const MAX_WIDTH = 110;

/** Keeps a file's or a model's text from driving the terminal. */
const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, " ");

export function citationText({
  title,
  section,
  item,
  pages,
  pageBasis,
  url,
}: Citation & { url?: string | undefined }): string {
  const span = pageBasis === "range" ? `${pages[0]}–${pages.at(-1)}` : pages.join(", ");
  const where = pages.length > 1 ? `pp. ${span}` : pages.length === 1 && `p. ${pages[0]}`;
  return [title, /^\d/.test(section) ? `§${section}` : section, item, where, url].filter(Boolean).join(", ");
}

/** Text for a terminal, wrapped to its width, with citations gathered as numbered sources at the end. */
export class Page {
  readonly #io: Io;
  readonly #lines: string[] = [];
  readonly #sources: string[] = [];

  constructor(io: Io) {
    this.#io = io;
  }

  #styled(style: Style | undefined, text: string): string {
    const colours = this.#io.stdout.isTTY && !this.#io.env.NO_COLOR;
    return colours && style ? styleText(style, text) : text;
  }

  /** The marks, such as `[1][2]`, of citations that `print` will list. */
  cite(citations: readonly Citation[]): string {
    const texts = [...new Set(citations.map(citationText))];
    return texts.map((text) => `[${this.#sources.indexOf(text) + 1 || this.#sources.push(text)}]`).join("");
  }

  heading(text: string): void {
    if (this.#lines.length > 0) this.#lines.push("");
    this.#lines.push(this.#styled("bold", printable(text)));
  }

  /** `lead` opens the first line, and the rest hang under the text. Piped output is not wrapped. */
  text(text: string, lead = ""): void {
    const { columns } = this.#io.stdout;
    const room = columns ? Math.max(20, Math.min(columns, MAX_WIDTH) - lead.length - 1) : undefined;
    const lines = printable(text)
      .split("\n")
      .flatMap((line) => (room ? (line.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, "g")) ?? [""]) : line));
    const opening = this.#styled(STATUS_STYLES[lead.trim()], lead);
    this.#lines.push(
      ...lines.map((line, index) => `${index === 0 ? opening : " ".repeat(lead.length)}${line}`.trimEnd()),
    );
  }

  table(rows: string[][]): void {
    const widths = rows[0]?.map((_cell, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
    for (const row of rows) {
      const cells = row.map(
        (cell, column) =>
          this.#styled(STATUS_STYLES[cell], printable(cell)) + " ".repeat((widths[column] ?? 0) - cell.length),
      );
      this.#lines.push(`  ${cells.join("  ")}`.trimEnd());
    }
  }

  /** A heading and its items, or nothing when there are none. */
  list(heading: string, items: string[]): void {
    if (items.length > 0) this.heading(heading);
    for (const item of items) this.text(item, "  - ");
  }

  print(): void {
    if (this.#sources.length > 0) this.heading("Sources");
    for (const [index, source] of this.#sources.entries()) this.text(source, `  [${index + 1}] `);
    this.#io.stdout.write(`${this.#lines.join("\n")}\n`);
  }
}

/** Prints the API's reply with `--json`, and otherwise the page that `write` makes of it. */
export function show(
  reply: object,
  { json }: { json?: boolean | undefined },
  io: Io,
  write: (page: Page) => void,
): void {
  if (json) return void io.stdout.write(`${JSON.stringify(reply, null, 2)}\n`);
  const page = new Page(io);
  write(page);
  page.print();
}
