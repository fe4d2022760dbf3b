import { nothing } from "lit";
import { property } from "lit/decorators.js";
import { RacewayElement } from "../base/element.ts";
import { Lazy } from "../base/lazy.ts";
import { Translations } from "../base/translations.ts";
import { afterSelector } from "./after-selector.ts";
import type { Text } from "./text/en.ts";

/**
 * Answers installation and selection questions from the catalogues, with the page. It calls the server that `api`
 * names, or else the one that served the script.
 *
 * @tag raceway-chat
 *
 * @fires {CustomEvent<{ question: string; reply: ChatReply }>} raceway-answer - An answer is complete.
 *
 * @cssprop --raceway-chat-height - Height of the panel.
 * @cssprop --raceway-chat-inset - Distance of the launcher from the corner of the window.
 *
 * @csspart launcher - The button that opens the panel.
 * @csspart panel - The conversation's box.
 * @csspart header - The panel's title bar.
 * @csspart suggestion - A suggested question.
 * @csspart question - What the visitor asked.
 * @csspart answer - An answer, with its citations.
 * @csspart citation - A citation's chip.
 * @csspart form - The field and its button.
 * @csspart button - An action.
 */
export class RacewayChat extends RacewayElement {
  /** `inline` stands in the page; `launcher` is a button in the window's corner that opens a panel. */
  @property() mode: "inline" | "launcher" = "inline";

  /** Whether the launcher's panel is open. */
  @property({ type: Boolean, reflect: true }) open = false;

  /** The id of the selector to work with. The page's first by default. */
  @property() for: string | undefined;

  /** Questions to suggest in the place of the built-in ones, separated by `|`. Empty suggests none. */
  @property() suggestions: string | undefined;

  readonly #words = new Translations<Text>(this, {
    es: () => import("./text/es.ts"),
    en: () => import("./text/en.ts"),
    it: () => import("./text/it.ts"),
  });

  // Fetched apart, so that a page without a chat does not pay for it.
  readonly #controller = new Lazy(this, async () => {
    const { ChatController } = await import("./controller.ts");
    return new ChatController(this, (question, reply) => this.emit("raceway-answer", { question, reply }));
  });

  protected override async scheduleUpdate(): Promise<void> {
    if (!this.hasUpdated) await afterSelector();
    super.scheduleUpdate();
  }

  protected override render(): unknown {
    const [text, controller] = [this.#words.text, this.#controller.value];
    return text && controller ? this.frame(controller.render(text)) : nothing;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "raceway-chat": RacewayChat;
  }
}
