export type { Citation } from "./citation.ts";
export { type FieldError, InputError } from "./input-error.ts";
export { LANGS, type Lang, type Localized } from "./language.ts";
