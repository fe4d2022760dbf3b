import { TEXTS, type Text } from "./text.ts";

type Lang = keyof typeof TEXTS;

/** That of the address, so that a shared link keeps it, then the browser's. */
export function preferredLanguage(): Lang {
  const asked = [new URLSearchParams(location.search).get("lang") ?? "", ...navigator.languages];
  return asked.map((tag) => tag.slice(0, 2)).find((lang): lang is Lang => lang in TEXTS) ?? "en";
}

export function showLanguage(lang: Lang): Text {
  const text: Text = TEXTS[lang];
  for (const element of document.querySelectorAll<HTMLElement>("html, raceway-selector, raceway-chat"))
    element.setAttribute("lang", lang);
  for (const element of document.querySelectorAll<HTMLElement>("[data-text]"))
    element.textContent = text[element.dataset.text ?? ""] ?? "";
  return text;
}
