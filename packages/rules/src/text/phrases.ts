import type { Lang, Localized } from "@raceway/core";

/** Our own texts are places in a list per language, so that a page loads one language; house rules carry theirs. */
export type Text = number | Localized;

export interface Speaker {
  lang: Lang;
  say(text: Text): string;
}

const loaders: Record<Lang, () => Promise<{ default: () => string[] }>> = {
  es: () => import("../generated/phrases-es.ts"),
  en: () => import("../generated/phrases-en.ts"),
  it: () => import("../generated/phrases-it.ts"),
};

const speakers = new Map<Lang, Speaker>();

export async function speakerOf(lang: Lang): Promise<Speaker> {
  let speaker = speakers.get(lang);
  if (!speaker) {
    const phrases = (await loaders[lang]()).default();
    speaker = { lang, say: (text) => (typeof text === "number" ? (phrases[text] ?? "") : text[lang]) };
    speakers.set(lang, speaker);
  }
  return speaker;
}
