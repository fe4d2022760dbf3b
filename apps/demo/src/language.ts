import { byId } from "./dom.ts";

const LANGS = ["en", "es", "it"] as const;

export type Lang = (typeof LANGS)[number];

/** That of the address, so that a shared link keeps it, then the browser's. */
export function preferredLanguage(): Lang {
  const asked = [new URLSearchParams(location.search).get("lang") ?? "", ...navigator.languages];
  return asked.map((tag) => tag.slice(0, 2) as Lang).find((lang) => LANGS.includes(lang)) ?? "en";
}

/** Words the page, whose own text is the English, now and whenever its picker changes; then calls `shown`. */
export function followLanguage(
  labels: Partial<Record<Lang, Record<string, string>>>,
  shown: (lang: Lang) => void,
): void {
  const worded = [...document.querySelectorAll<HTMLElement>("[data-text]")];
  const english = worded.map(({ textContent }) => textContent);
  const picker = byId<HTMLSelectElement>("language");
  const show = (): void => {
    const lang = preferredLanguage();
    picker.value = lang;
    document.documentElement.lang = lang;
    for (const [index, element] of worded.entries())
      element.textContent = labels[lang]?.[element.dataset.text ?? ""] ?? english[index] ?? "";
    for (const link of document.querySelectorAll<HTMLAnchorElement>('nav a[href*=".html"]'))
      link.search = `?lang=${lang}`;
    shown(lang);
  };
  picker.addEventListener("change", () => {
    history.replaceState(null, "", `?lang=${picker.value}${location.hash}`);
    show();
  });
  show();
}
