import type { LitElement } from "lit";
import { Lazy } from "../../base/lazy.ts";

/** The screens, words and styles that one element has fetched so far. */
export class Resources {
  readonly #element: LitElement;
  readonly #known = new Map<string, Lazy<unknown>>();
  readonly #adopted = new Set<string>();

  constructor(element: LitElement) {
    this.#element = element;
  }

  get failed(): boolean {
    return [...this.#known.values()].some(({ failed }) => failed);
  }

  /** Undefined until it has arrived; the element then renders again. */
  use<Value>(key: string, fetch: () => Promise<Value>): Value | undefined {
    if (!this.#known.has(key)) this.#known.set(key, new Lazy(this.#element, fetch));
    return this.#known.get(key)?.value as Value | undefined;
  }

  /** A constructed sheet, which a strict content security policy allows where it would block `<style>`. */
  adopt(css: string): void {
    if (this.#adopted.has(css)) return;
    this.#adopted.add(css);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    this.#element.shadowRoot?.adoptedStyleSheets.push(sheet);
  }

  forgetFailures(): void {
    for (const [key, { failed }] of this.#known) if (failed) this.#known.delete(key);
  }
}
