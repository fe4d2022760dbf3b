import { calcSkill } from "../calc/calc-skill.ts";
import { lookupSkill } from "../lookup/skill.ts";
import { greetingSkill } from "./greeting.ts";
import { notesSkill } from "./notes-skill.ts";
import { onSubject } from "./on-subject.ts";
import { scopeSkill } from "./scope.ts";
import type { Skill } from "./skill.ts";

/** On equal confidence the earlier skill answers. */
export const SKILLS: Skill[] = [
  scopeSkill,
  greetingSkill,
  onSubject(calcSkill, { addsAdvice: false }),
  onSubject(lookupSkill, { addsAdvice: true }),
  notesSkill,
];
