import { calcSkill } from "../calc/calc-skill.ts";
import { lookupSkill } from "../lookup/skill.ts";
import { greetingSkill } from "./greeting.ts";
import { notesSkill } from "./notes-skill.ts";
import { scopeSkill } from "./scope.ts";
import type { Skill } from "./skill.ts";
import { withAdvice } from "./with-advice.ts";

/** On equal confidence the earlier skill answers. */
export const SKILLS: Skill[] = [scopeSkill, greetingSkill, calcSkill, withAdvice(lookupSkill), notesSkill];
