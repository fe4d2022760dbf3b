import type { Lang } from "@raceway/core";
import { textOf } from "../spreadsheet/decode.ts";
import { refuseFile } from "../spreadsheet/problems.ts";
import { DESIGN_VERSION, type Design, jsonOf, MAX_DESIGN_BYTES, parseDesign } from "./design.ts";
import { DESIGN_WORDING } from "./wording.ts";

const FORMAT = "raceway-design";

/** The design as versioned JSON. Throws `InputError` rather than write a file that would not open. */
export function writeDesignFile(design: Design): string {
  const text = `${JSON.stringify({ format: FORMAT, version: DESIGN_VERSION, design: parseDesign(design) }, null, 2)}\n`;
  return new Blob([text]).size > MAX_DESIGN_BYTES ? refuseFile(DESIGN_WORDING.en.tooLarge) : text;
}

/** Opens a design file of this or any earlier version, however an editor saved it. Throws `InputError`. */
export function readDesignFile(content: Uint8Array | string, { lang = "en" }: { lang?: Lang } = {}): Design {
  const words = DESIGN_WORDING[lang];
  if (content.length > MAX_DESIGN_BYTES) refuseFile(words.tooLarge);
  const text = textOf(content);
  const data = jsonOf(text);
  if (data === undefined && text?.includes(FORMAT)) refuseFile(words.damaged);
  const { format, version, design } = Object(data);
  if (format !== FORMAT || !Number.isInteger(version) || version < 1 || !design) refuseFile(words.notDesign);
  if (version > DESIGN_VERSION) refuseFile(words.newer(version));
  return parseDesign(design);
}
