import { nuts } from "../../parts/nuts.ts";
import type { Nut, Part } from "../../parts/part.ts";
import { sizingTable } from "../../tables/sizing-table.ts";
import { codeForms } from "../build/ball-screw.ts";
import { issue } from "../build/order-code.ts";
import type { LabelKey } from "../wording/labels.ts";
import { FAMILIES, SCREW } from "../wording/screw-meanings.ts";
import {
  allParts,
  type CodeField,
  type CodeReading,
  field,
  inScope,
  lengthField,
  type Reader,
  remarksOf,
  uniqueCitations,
} from "./reading.ts";
import { nutTypeField, sizeFields } from "./screw-fields.ts";

const COVER_SIZES: LabelKey[] = ["coverBoreMm", "coverMaxLengthMm", "coverMinLengthMm"];

const squeezed = (name: string): string => name.toUpperCase().replace(/[ ./-]/g, "");

function readNeffNut(reader: Reader, nut: Nut): Pick<CodeReading, "kind" | "fields" | "remarks"> {
  if (typeof nut.shaftThreadLengthMm !== "number") {
    const remarks = remarksOf(reader, [issue("no-code-form", "part", { shaft: String(nut.shaftDesignation) }, [nut])]);
    return { kind: "nut", fields: [nutTypeField(reader, nut.series, [nut]), ...sizeFields(reader, nut)], remarks };
  }
  const tabulated = [
    ...sizeFields(reader, nut),
    lengthField(reader, "threadLengthMm", nut.shaftThreadLengthMm),
    lengthField(reader, "totalLengthMm", Number(nut.shaftTotalLengthMm)),
  ].map((each) => ({ ...each, text: "" }));
  const series = field(reader, "series", nut.designation, nut.series, SCREW.finished);
  return { kind: "ball-screw", fields: [series, ...tabulated], remarks: [] };
}

function accessoryFields(reader: Reader, part: Part): CodeField[] {
  return [
    field(reader, "series", part.series, part.series, FAMILIES[part.family] ?? SCREW.plain),
    ...COVER_SIZES.flatMap((key) => (typeof part[key] === "number" ? lengthField(reader, key, part[key]) : [])),
  ];
}

/** NEFF's shafts are known here through the nuts that run on them. */
function readNeffShaft(reader: Reader, text: string): CodeReading | undefined {
  const fitting = nuts().filter(
    (nut) =>
      typeof nut.shaftDesignation === "string" &&
      squeezed(nut.shaftDesignation) === squeezed(text) &&
      inScope(reader, nut),
  );
  const [nut] = fitting;
  if (!nut) return undefined;
  const code = String(nut.shaftDesignation);
  return {
    kind: "shaft",
    code,
    parts: [],
    fields: [field(reader, "series", "KGS", "KGS", SCREW.shaft), ...sizeFields(reader, nut)],
    remarks: remarksOf(reader, [issue("no-code-form", "part", { shaft: code })]),
    citations: codeForms("neff-shaft").map(({ citation }) => citation),
  };
}

/** A name with no options: NEFF's references, and the supports and housings. */
export function readReference(reader: Reader, text: string): CodeReading | undefined {
  const name = squeezed(text.replace(/^SERIE ?22 /, ""));
  const covers = sizingTable<Part>("covers");
  // Serie 22 and the covers have points and slashes in their names, which people leave out.
  const punctuated = [...nuts(), ...covers].filter(
    (part) => part.maker === "neff" && squeezed(part.designation) === name && inScope(reader, part),
  );
  const parts = punctuated.length > 0 ? punctuated : allParts().match(text, reader);
  const [part] = parts;
  if (!part) return readNeffShaft(reader, text);
  const found = { code: part.designation, parts, citations: uniqueCitations(parts.map(({ citation }) => citation)) };
  if (part.family === "ball-screw") return { ...found, ...readNeffNut(reader, part as Nut) };
  return { ...found, kind: "accessory", fields: accessoryFields(reader, part), remarks: [] };
}
