import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../base/icon.ts";
import type { ChatController } from "../controller.ts";
import { MAX_QUESTION_CHARS } from "../conversation.ts";
import type { Text } from "../text/en.ts";
import { ICONS } from "./icons.ts";

function partChip(chat: ChatController, t: Text): TemplateResult | typeof nothing {
  const { part } = chat;
  if (!part) return nothing;
  return html`<p class="about"><span>${t.about} <b>${part.designation}</b></span>
    <button type="button" class="dismiss" aria-label=${t.forgetPart} title=${t.forgetPart} @click=${() => chat.dismissPart()}>${icon(ICONS.close)}</button></p>`;
}

/** Enter sends, unless it ends the composing of an accented letter or comes with Shift. */
function sendOnEnter(event: KeyboardEvent): void {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  (event.target as HTMLTextAreaElement).form?.requestSubmit();
}

export function composer(chat: ChatController, t: Text): TemplateResult {
  const { conversation } = chat;
  const { busy } = conversation;
  const submit = (event: Event): void => {
    event.preventDefault();
    const field = (event.target as HTMLFormElement).elements.namedItem("question") as HTMLTextAreaElement;
    const question = field.value.trim();
    if (!question || conversation.busy) return;
    // Not `maxlength`, which would silently cut the end off a pasted question.
    if (question.length > MAX_QUESTION_CHARS) field.setCustomValidity(t.tooLong(question.length, MAX_QUESTION_CHARS));
    if (!field.reportValidity()) return;
    field.value = "";
    chat.send(question);
  };
  const stop = (event: Event): void => {
    if (!conversation.busy) return;
    event.preventDefault();
    conversation.stop();
  };
  const label = busy ? t.stop : t.send;
  return html`<form part="form" @submit=${submit}>
    ${partChip(chat, t)}
    <div class="box">
      <textarea name="question" rows="1" enterkeyhint="send" aria-label=${t.question} placeholder=${t.placeholder}
        @keydown=${sendOnEnter} @input=${(event: Event) => (event.target as HTMLTextAreaElement).setCustomValidity("")}></textarea>
      <button class="button primary" part="button" aria-label=${label} title=${label} @click=${stop}>${icon(busy ? ICONS.stop : ICONS.send)}</button>
    </div>
    <p class="muted">${t.caution}</p>
  </form>`;
}
