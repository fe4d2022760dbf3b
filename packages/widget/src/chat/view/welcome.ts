import { html, type TemplateResult } from "lit";
import { icon } from "../../base/icon.ts";
import type { ChatController } from "../controller.ts";
import type { Text } from "../text/en.ts";
import { ICONS } from "./icons.ts";

/** The distributor's own, else about the chosen part, else about the families that the selector offers. */
function suggestionsFor({ element, part, selector }: ChatController, t: Text): string[] {
  if (typeof element.suggestions === "string")
    return element.suggestions
      .split("|")
      .map((text) => text.trim())
      .filter(Boolean);
  if (part) return [t.aboutPart(part.designation), ...t.suggestions[part.family]];
  const families = Object.entries(t.suggestions);
  const offered = families.filter(([family]) => selector?.families?.includes(family));
  return (offered.length > 0 ? offered : families).flatMap(([, questions]) => questions);
}

export function welcome(chat: ChatController, t: Text): TemplateResult {
  return html`<div class="welcome">
    <p>${t.welcome}</p>
    <ul>${suggestionsFor(chat, t).map(
      (question) =>
        html`<li><button part="suggestion" @click=${() => chat.send(question)}><span>${question}</span>${icon(ICONS.next)}</button></li>`,
    )}</ul>
  </div>`;
}
