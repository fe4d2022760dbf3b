export const LANGS = ["es", "en", "it"] as const;

export type Lang = (typeof LANGS)[number];

export type Localized = Record<Lang, string>;
