import type { Lang } from "@raceway/core";
import { type CSSResultGroup, html, LitElement, type TemplateResult, unsafeCSS } from "lit";
import { property } from "lit/decorators.js";
import controls from "./controls.css?inline";
import theme from "./theme.css?inline";

function supported(tag: string | null | undefined): Lang | undefined {
  const primary = tag?.toLowerCase().split(/[-_]/)[0];
  return primary === "es" || primary === "en" || primary === "it" ? primary : undefined;
}

/**
 * What both elements share: language, theme, API address and a frame that keeps the host page's styles out.
 *
 * @cssprop --raceway-accent - Buttons, links and the chosen option.
 * @cssprop --raceway-on-accent - Text on the accent colour.
 * @cssprop --raceway-text - Body text.
 * @cssprop --raceway-muted - Secondary text.
 * @cssprop --raceway-surface - Cards and fields.
 * @cssprop --raceway-background - The ground behind the cards.
 * @cssprop --raceway-border - Rules and card borders.
 * @cssprop --raceway-pass - A limit that is met.
 * @cssprop --raceway-warn - A warning.
 * @cssprop --raceway-fail - A limit that is exceeded, and errors.
 * @cssprop --raceway-radius - Corner radius.
 * @cssprop --raceway-font - Font family.
 * @cssprop --raceway-font-size - Base font size; everything scales with it.
 * @csspart base - The outermost box.
 */
export abstract class RacewayElement extends LitElement {
  static override styles: CSSResultGroup = [unsafeCSS(theme), unsafeCSS(controls)];

  /** `es`, `en` or `it`. Without it, the language of the page, then of the browser, then English. */
  @property({ reflect: true, useDefault: true }) override lang = "";

  /** `auto` follows the visitor's system. Without it, the page's own `color-scheme`. */
  @property({ reflect: true }) theme: "light" | "dark" | "auto" | undefined;

  /** The address of a Raceway server. */
  @property() api: string | undefined;

  /** @internal */
  get language(): Lang {
    const page = this.parentElement?.closest("[lang]") ?? document.documentElement;
    return supported(this.lang) ?? supported(page.getAttribute("lang")) ?? supported(navigator.language) ?? "en";
  }

  protected frame(content: unknown): TemplateResult {
    return html`<div class="root" part="base" lang=${this.language}>${content}</div>`;
  }

  /** Returns false when a listener called `preventDefault()`. */
  protected emit<Name extends keyof HTMLElementEventMap>(
    name: Name,
    detail: HTMLElementEventMap[Name] extends CustomEvent<infer Detail> ? Detail : never,
    cancelable = false,
  ): boolean {
    return this.dispatchEvent(new CustomEvent(name, { detail, cancelable, bubbles: true, composed: true }));
  }
}
