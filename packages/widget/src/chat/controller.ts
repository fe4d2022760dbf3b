import type { ReactiveController } from "lit";
import type { ChosenPart } from "../selector/events.ts";
import type { RacewaySelector } from "../selector/raceway-selector.ts";
import chatCss from "./chat.css?inline";
import { Conversation, type Exchange } from "./conversation.ts";
import type { ChatReply } from "./events.ts";
import type { RacewayChat } from "./raceway-chat.ts";
import type { Text } from "./text/en.ts";
import { layout } from "./view/layout.ts";

/** Where the launcher's panel fills the screen, and so must keep the focus. As in chat.css. */
const PHONE = "(max-width: 480px), (max-height: 480px)";

/** Joins the conversation to the element, its focus and scrolling, and the page's selector. */
export class ChatController implements ReactiveController {
  readonly element: RacewayChat;
  readonly conversation: Conversation;
  #dismissedPart: string | undefined;
  #scrolledFor = "";

  constructor(element: RacewayChat, answered: (question: string, reply: ChatReply) => void) {
    this.element = element;
    this.conversation = new Conversation(element, answered);
    // A constructed sheet, which a strict content security policy allows where it would block <style>.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(chatCss);
    element.shadowRoot?.adoptedStyleSheets.push(sheet);
    element.addController(this);
  }

  get selector(): RacewaySelector | undefined {
    const { element } = this;
    const all = (element.getRootNode() as ParentNode).querySelectorAll("raceway-selector");
    return [...all].find(({ id }) => !element.for || id === element.for);
  }

  /** The part that questions are about, unless the visitor has set it aside. */
  get part(): ChosenPart | undefined {
    const part = this.selector?.chosenPart;
    return part && part.id !== this.#dismissedPart ? part : undefined;
  }

  hostConnected(): void {
    addEventListener("raceway-part", this.#partChanged, true);
  }

  hostDisconnected(): void {
    removeEventListener("raceway-part", this.#partChanged, true);
    this.conversation.stop();
  }

  hostUpdated(): void {
    this.#syncDialog();
    const { exchanges, busy } = this.conversation;
    const state = `${exchanges.length} ${busy} ${exchanges.at(-1)?.text.length} ${this.element.open}`;
    if (state === this.#scrolledFor) return;
    this.#scrolledFor = state;
    // To the last question rather than the end, so that a long answer is read from its start.
    this.#find(".log")?.scrollTo({ top: this.#find(".exchange:last-of-type")?.offsetTop ?? 0 });
  }

  render(t: Text): unknown {
    return layout(this, t);
  }

  send(question: string): void {
    void this.conversation.send(question, this.part?.id);
    this.keepFocus();
  }

  /** For a control that is about to go. Under a finger the field would raise the keyboard over the answer. */
  keepFocus(): void {
    this.#find(matchMedia("(pointer: coarse)").matches ? ".log" : "textarea")?.focus({ preventScroll: true });
  }

  dismissPart(): void {
    this.#dismissedPart = this.part?.id;
    this.keepFocus();
    this.element.requestUpdate();
  }

  async showCitation(exchange: Exchange, place: number | undefined): Promise<void> {
    exchange.shown = place;
    this.element.requestUpdate();
    await this.element.updateComplete;
    this.#find(`#source-${this.conversation.exchanges.indexOf(exchange)}`)?.scrollIntoView({ block: "nearest" });
  }

  async openDesign(exchange: Exchange): Promise<void> {
    const { selector, element } = this;
    const design = exchange.reply?.design;
    if (!selector || !design) return;
    try {
      await selector.open(design);
      if (matchMedia(PHONE).matches) element.open = false;
      await element.updateComplete;
      selector.scrollIntoView({ block: "start" });
      if (!selector.hasAttribute("tabindex")) selector.tabIndex = -1;
      selector.focus({ preventScroll: true });
    } catch {
      exchange.designRefused = true;
      element.requestUpdate();
    }
  }

  #syncDialog(): void {
    const dialog = this.#find("dialog") as HTMLDialogElement | null;
    if (!dialog?.isConnected || dialog.open === this.element.open) return;
    if (dialog.open) {
      const hadFocus = dialog.matches(":focus-within");
      dialog.close();
      if (hadFocus) this.#find(".launcher")?.focus();
      return;
    }
    if (matchMedia(PHONE).matches) dialog.showModal();
    else dialog.show();
    this.keepFocus();
  }

  #find(selector: string): HTMLElement | null {
    return this.element.renderRoot.querySelector(selector);
  }

  readonly #partChanged = (): void => {
    if (this.selector?.chosenPart?.id !== this.#dismissedPart) this.#dismissedPart = undefined;
    this.element.requestUpdate();
  };
}
