import type { Skill } from "./skill.ts";

/** On equal confidence the earlier skill answers. */
export const SKILLS: Skill[] = [];
