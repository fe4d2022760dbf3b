import type { Lang } from "@raceway/core";
import guidance from "../generated/guidance.ts";
import { speakerOf } from "../text/phrases.ts";
import type { FactDefinition, Family } from "./definition.ts";

/** A fact as a form field. */
export interface FactDescription
  extends Pick<FactDefinition, "kind" | "type" | "unit" | "min" | "over" | "max" | "integer" | "pattern" | "example"> {
  name: string;
  label: string;
  options?: { value: string; label: string }[];
}

export async function describeFacts(family: Family, lang: Lang): Promise<FactDescription[]> {
  const { say } = await speakerOf(lang);
  return Object.entries(guidance()[family].facts).map(([name, definition]) => {
    const { label, values, valueLabels, fromPart: _fromPart, askAs: _askAs, ...limits } = definition;
    const options = values?.map((value) => {
      const text = valueLabels?.[value];
      return { value, label: text === undefined ? value : say(text) };
    });
    return { name, label: say(label), ...limits, ...(options && { options }) };
  });
}
