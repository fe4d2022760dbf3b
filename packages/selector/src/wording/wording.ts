import type { Lang } from "@raceway/core";
import type { wording as english } from "./en.ts";

export type Wording = typeof english;

/** Imported on demand, so that a page loads one language. */
const IMPORTS: Record<Lang, () => Promise<{ wording: Wording }>> = {
  en: () => import("./en.ts"),
  es: () => import("./es.ts"),
  it: () => import("./it.ts"),
};

const loaded: Partial<Record<Lang, Wording>> = {};

export async function wordingIn(lang: Lang = "en"): Promise<Wording> {
  loaded[lang] ??= (await IMPORTS[lang]()).wording;
  return loaded[lang];
}
