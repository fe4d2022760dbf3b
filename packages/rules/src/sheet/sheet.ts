import { InputError, LANGS, type Lang } from "@raceway/core";
import * as z from "zod/mini";
import { FAMILIES } from "../facts/definition.ts";
import { citedFigures, type GuidanceRequest, parseRequest } from "../facts/schema.ts";
import { subjectOf } from "../facts/subject.ts";
import sheets from "../generated/sheets.ts";
import { speakerOf } from "../text/phrases.ts";
import type { InstallationStep } from "./step.ts";
import { writeStep } from "./write-step.ts";

export interface InstallationSheet {
  lang: Lang;
  title: string;
  part: { id: string; designation: string; source: string };
  steps: InstallationStep[];
}

export const sheetSchema = z.strictObject({
  lang: z.enum(LANGS),
  title: z.string(),
  part: z.strictObject({ id: z.string(), designation: z.string(), source: z.string() }),
  steps: z.array(z.strictObject({ id: z.string(), title: z.string(), text: z.string(), ...citedFigures })),
});

/** The ordered, cited steps for fitting one catalogue part, from the same facts that `review` takes. */
export async function installationSheet(request: GuidanceRequest): Promise<InstallationSheet> {
  const { lang = "en", ...families } = parseRequest(request);
  const [family, another] = FAMILIES.filter((each) => families[each]);
  if (!family || another) {
    throw new InputError([{ path: another ?? "", message: `a sheet needs exactly one of ${FAMILIES.join(" and ")}` }]);
  }
  const subject = subjectOf(family, families[family] ?? {});
  if (!subject.part) throw new InputError([{ path: `${family}.part`, message: "is required for a sheet" }]);
  const { id, designation, source } = subject.part;
  const speaker = await speakerOf(lang);
  const plan = sheets()[family];
  const steps = await Promise.all(plan.steps.map((step) => writeStep(step, subject, speaker)));
  return {
    lang,
    title: `${speaker.say(plan.title)}: ${designation}`,
    part: { id, designation, source },
    steps: steps.flat(),
  };
}
