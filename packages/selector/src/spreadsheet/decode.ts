/** Zip (xlsx, ods, numbers), OLE (xls), PDF and gzip. */
const BINARY_SIGNATURES = ["80,75,3,4", "208,207,17,224", "37,80,68,70", "31,139,8,"];
const SAMPLE_BYTES = 1000;
/** Any control character but tabs and line ends. */
const CONTROL = /[^\P{Cc}\t\n\r\v\f\x7f-\x9f]/gu;
/** Exports leave the odd NUL or Ctrl-Z in a text; a binary file is full of them. */
const MOST_CONTROL_SHARE = 0.05;

/** Without a byte-order mark, UTF-16 shows in the zero byte of each Latin letter. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length > sample.length / 4;
  return mostlyZero(1) ? "utf-16le" : mostlyZero(0) ? "utf-16be" : undefined;
}

/** Each run of non-ASCII bytes is judged alone: a list pasted together from two files may hold both encodings. */
function decodeMixed(bytes: Uint8Array): string {
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign.
  const legacy = new TextDecoder("windows-1252").decode(bytes, { stream: true });
  const utf8 = new TextDecoder();
  return legacy.replace(/\P{ASCII}{2,}/gu, (run, at: number) => {
    const decoded = utf8.decode(bytes.subarray(at, at + run.length));
    return decoded.includes("\uFFFD") ? run : decoded;
  });
}

function decodeBytes(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  const text = new TextDecoder(utf16).decode(bytes);
  return !utf16 && text.includes("\uFFFD") ? decodeMixed(bytes) : text;
}

/** A file's text with plain line ends, from UTF-8, UTF-16 or Windows-1252; undefined if it is not text. */
export function textOf(content: Uint8Array | string): string | undefined {
  const isText = typeof content === "string";
  if (!isText && BINARY_SIGNATURES.some((start) => content.subarray(0, 4).join().startsWith(start))) return undefined;
  const text = isText ? content : decodeBytes(content);
  const sample = text.slice(0, SAMPLE_BYTES);
  if ((sample.match(CONTROL)?.length ?? 0) > sample.length * MOST_CONTROL_SHARE) return undefined;
  return text
    .replace(CONTROL, " ")
    .replaceAll("\uFEFF", "")
    .replace(/\r{1,2}\n|\r/g, "\n");
}
