import { readFile, stat } from "node:fs/promises";
import { InputError } from "@raceway/core";
import { type ParseErrorCode, parse, printParseErrorCode, visit } from "jsonc-parser";

export const MAX_JSON_BYTES = 5_000_000;
const MAX_NESTING = 32;
const LENIENT = { allowTrailingComma: true };

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist",
  EACCES: "may not be read by this user",
  EISDIR: "is a folder, not a file",
};

export const refusal = (path: string, message: string): InputError => new InputError([{ path, message }]);

export async function readBytes(file: string, maxBytes = MAX_JSON_BYTES): Promise<Uint8Array<ArrayBuffer>> {
  try {
    if ((await stat(file)).size > maxBytes) throw refusal(file, `is larger than the limit of ${maxBytes} bytes`);
    return new Uint8Array(await readFile(file));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? refusal(file, FILE_FAULTS[code] ?? message) : error;
  }
}

/** JSON starts with an ASCII character, so UTF-16 shows in the first two bytes even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

function textOf(bytes: Uint8Array, name: string): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw refusal(name, "is neither UTF-8 nor UTF-16 text: save it as UTF-8");
  }
}

const inWords = (code: ParseErrorCode): string =>
  printParseErrorCode(code)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();

/** A repeated key is refused: JSON would silently keep the last of two loads. */
function checkSyntax(text: string, name: string): void {
  const open: Set<string>[] = [];
  const refuse = (line: number, column: number, fault: string): never => {
    throw refusal(name, `line ${line + 1}, column ${column + 1}: ${fault}`);
  };
  const begin = (_offset: number, _length: number, line: number, column: number): void => {
    if (open.push(new Set()) > MAX_NESTING) refuse(line, column, `nests deeper than ${MAX_NESTING} levels`);
  };
  const end = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(key, _offset, _length, line, column) {
        if (key === "__proto__") refuse(line, column, `"${key}" is not a known field`);
        if (open.at(-1)?.has(key)) refuse(line, column, `"${key}" is given twice`);
        open.at(-1)?.add(key);
      },
      onError: (code, _offset, _length, line, column) => refuse(line, column, `not valid JSON (${inWords(code)})`),
    },
    LENIENT,
  );
}

/** A JSON object, however an editor or a shell saved it. Comments and trailing commas are allowed. */
export function parseJsonObject(bytes: Uint8Array, name: string): Record<string, unknown> {
  const text = textOf(bytes, name);
  if (text.trim() === "") throw refusal(name, "is empty");
  checkSyntax(text, name);
  const value: unknown = parse(text, [], LENIENT);
  if (typeof value !== "object" || value === null || Array.isArray(value))
    throw refusal(name, "must hold a JSON object");
  return value as Record<string, unknown>;
}
