const MAX_FILE_BYTES = 1_000_000;
const MAX_DEPTH = 32;

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

function textOf(content: string | Uint8Array): string {
  if (content.length > MAX_FILE_BYTES) throw new Error(`is larger than ${MAX_FILE_BYTES} bytes`);
  if (typeof content === "string") return content.replace(/^\uFEFF/, "");
  try {
    return new TextDecoder(encodingOf(content), { fatal: true }).decode(content);
  } catch {
    throw new Error("is neither UTF-8 nor UTF-16 text: save it as UTF-8");
  }
}

function parseJson(text: string): unknown {
  if (text.trim() === "") throw new Error("is empty");
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? "" : ` at line ${text.slice(0, Number(position)).split("\n").length}`;
    throw new Error(`is not valid JSON${line} (${message.replace(/\s+/g, " ")})`);
  }
}

function nestsTooDeep(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth > MAX_DEPTH || Object.values(value).some((child) => nestsTooDeep(child, depth + 1));
}

/** A private copy of a JSON file's data, however an editor saved it. The error says what is wrong with the file. */
export function decode(content: string | Uint8Array | object): unknown {
  const isFile = typeof content === "string" || content instanceof Uint8Array;
  const data = isFile ? parseJson(textOf(content)) : content;
  if (nestsTooDeep(data, 1)) throw new Error(`nests deeper than ${MAX_DEPTH} levels`);
  return isFile ? data : parseJson(JSON.stringify(data) ?? "");
}
