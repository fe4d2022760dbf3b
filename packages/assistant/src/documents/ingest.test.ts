import { mkdir, mkdtemp, readdir, readFile, rm, truncate, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import iconv from "iconv-lite";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { ingestDocuments, listDocuments, removeDocuments } from "./ingest.ts";
import { requireIndex } from "./store/read-index.ts";
import { HANDBOOK, makePdf } from "./testing/make-pdf.ts";

let root: string;
let index: string;
beforeEach(async () => {
  root = await mkdtemp(join(tmpdir(), "raceway-"));
  index = join(root, "index");
});
afterEach(() => rm(root, { recursive: true }));

async function file(name, content) {
  await writeFile(join(root, name), content);
  return join(root, name);
}
const state = async () => [
  await readFile(join(index, "index.json"), "utf8"),
  await readdir(index, { recursive: true }),
];
const handbook = await makePdf(HANDBOOK, { labelled: true });

describe("ingesting", () => {
  it("keeps printed page labels, reports progress and names pages without text", async () => {
    const pages = [];
    const added = await ingestDocuments(index, [await file("shop_book.pdf", handbook)], {
      onProgress: ({ page }) => pages.push(page),
    });
    expect(added).toEqual([{ name: "shop_book.pdf", title: "shop book", pages: 4, blankPages: ["B-7"] }]);
    expect(pages).toEqual([0, 1, 2, 3, 4]);
    expect((await requireIndex(index))[0].pages.map(({ label }) => label)).toEqual(["i", "ii", "B-7", "B-8"]);
  });

  it("replaces a file and its copy, and keeps its title and the other files", async () => {
    await ingestDocuments(index, [await file("a.txt", "First draft")], { title: "Terms" });
    await ingestDocuments(index, [await file("b.txt", "Page one\fPage two")]);
    await file("a.txt", "Second draft");
    await ingestDocuments(index, [join(root, "a.txt")]);
    expect(await requireIndex(index)).toMatchObject([
      { name: "b.txt", pages: [{ label: "1" }, { label: "2" }] },
      { title: "Terms", pages: [{ label: null, text: "Second draft" }] },
    ]);
    expect(await readdir(join(index, "files"))).toHaveLength(2);
    expect(await ingestDocuments(index, [root])).toHaveLength(2);
    await removeDocuments(index, ["b.txt"]);
    expect(await listDocuments(index)).toMatchObject([{ name: "a.txt" }]);
    await expect(removeDocuments(index, ["b.txt"])).rejects.toThrow("b.txt: is not in the index");
  });

  it.each([
    ["scan.pdf", () => makePdf(["", "Page 2"]), "OCR"],
    ["locked.pdf", () => makePdf(HANDBOOK, { password: "secret" }), "is encrypted"],
    ["half.pdf", () => handbook.slice(0, handbook.length / 2), "is a broken PDF"],
    ["page.pdf", () => "<html>Not found</html>", "is a broken PDF"],
    ["empty.pdf", () => "", "is empty"],
    ["blank.txt", () => " \r\n\n", "is empty"],
    ["letter.docx", () => Buffer.from([0x50, 0x4b, 3, 4, 20, 0, 0, 0, 8]), "neither a PDF nor plain text"],
    ["long.txt", () => "page\f".repeat(2001), "limit of 2000"],
    ["wordy.txt", () => "word ".repeat(1_000_001), "5 million characters"],
  ])("refuses %s and leaves the index whole", async (name, content, message) => {
    await ingestDocuments(index, [await file("old.txt", "Old text")]);
    const before = await state();
    const paths = [await file("good.txt", "Good text"), await file(name, await content())];
    await expect(ingestDocuments(index, paths)).rejects.toThrow(new RegExp(`${name}: .*${message}`));
    expect(await state()).toEqual(before);
  });

  it("refuses a missing file, a huge one and a link that is no web address", async () => {
    await expect(ingestDocuments(index, [join(root, "gone.pdf")])).rejects.toThrow("does not exist");
    const huge = await file("huge.pdf", handbook);
    await truncate(huge, 50_000_001);
    await expect(ingestDocuments(index, [huge])).rejects.toThrow("limit of 50 MB");
    await expect(ingestDocuments(index, [huge], { url: "javascript:void 0" })).rejects.toThrow("url: must be an http");
  });

  it("keeps the old index when the new one cannot be written, or another ingest is writing", async () => {
    await ingestDocuments(index, [await file("old.txt", "Old text")]);
    const path = await file("new.txt", "New text");
    await mkdir(join(index, "index.json.tmp"));
    await expect(ingestDocuments(index, [path])).rejects.toThrow();
    await writeFile(join(index, "ingest.lock"), "", { flag: "wx" });
    await expect(ingestDocuments(index, [path])).rejects.toThrow("another ingest");
    expect(await listDocuments(index)).toMatchObject([{ name: "old.txt" }]);
  });

  it.each([
    ['{"version":2}', "needs a newer Raceway"],
    ['{"version":1,"docu', "is damaged"],
  ])("does not overwrite the index %s", async (content, message) => {
    await mkdir(index);
    await writeFile(join(index, "index.json"), content);
    await expect(ingestDocuments(index, [await file("new.txt", "New text")])).rejects.toThrow(message);
    expect((await state())[0]).toBe(content);
  });
});

describe("a text file's encoding", () => {
  const text = "Garantía\nLa revisión del año se hace a 20 °C; più tardi non è possibile.";
  const read = async (bytes, options = {}) => {
    await ingestDocuments(index, [await file("a.txt", bytes)], options);
    return (await requireIndex(index))[0].pages[0].text;
  };

  it.each(
    ["utf-8", "utf-16le", "utf-16be"]
      .flatMap((name) => [
        [name, true],
        [name, false],
      ])
      .concat([
        ["utf-32le", true],
        ["windows-1252", false],
      ]),
  )("may be %s (byte-order mark: %s)", async (encoding, addBOM) => {
    expect(await read(iconv.encode(text.replace("\n", "\r\n"), encoding, { addBOM }))).toBe(text);
  });

  it.each(["cp850", "macintosh"])("must be named if it is %s", async (encoding) => {
    await expect(read(iconv.encode(text, encoding))).rejects.toThrow(/line \d .*--encoding/);
    expect(await read(iconv.encode(text, encoding), { encoding })).toBe(text);
  });
});
