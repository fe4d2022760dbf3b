/** Zip (xlsx, ods, numbers), OLE (xls), PDF and gzip. */
const BINARY_SIGNATURES = ["80,75,3,4", "208,207,17,224", "37,80,68,70", "31,139,8,"];
const SAMPLE_BYTES = 1000;
/** Any control character but tabs and line ends. */
const CONTROL = /[^\P{Cc}\t\n\r\v\f\x7f-\x9f]/u;

/** Without a byte-order mark, UTF-16 shows in the zero byte of each Latin letter. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length > sample.length / 4;
  return mostlyZero(1) ? "utf-16le" : mostlyZero(0) ? "utf-16be" : undefined;
}

function decodeBytes(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Unless it streams, Node 20 reads this as Latin-1 and loses the euro sign.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true }).replace(/^ï»¿/, "");
  }
}

/** A file's text with plain line ends, from UTF-8, UTF-16 or Windows-1252; undefined if it is not text. */
export function textOf(content: Uint8Array | string): string | undefined {
  const isText = typeof content === "string";
  if (!isText && BINARY_SIGNATURES.some((start) => content.subarray(0, 4).join().startsWith(start))) return undefined;
  const decoded = isText ? content : decodeBytes(content);
  // Old DOS programs end a file with Ctrl-Z.
  const text = decoded.endsWith("\x1a") ? decoded.slice(0, -1) : decoded;
  return CONTROL.test(text) ? undefined : text.replaceAll("\uFEFF", "").replace(/\r{1,2}\n|\r/g, "\n");
}
