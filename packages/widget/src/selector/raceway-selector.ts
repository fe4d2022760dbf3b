import type { Design } from "@raceway/selector/design";
import { type CSSResultGroup, nothing, type PropertyValues, unsafeCSS } from "lit";
import { property } from "lit/decorators.js";
import { RacewayElement } from "../base/element.ts";
import { Controller } from "./controller.ts";
import { type ChosenPart, chosenPartOf } from "./events.ts";
import form from "./form/form.css?inline";
import shell from "./shell/shell.css?inline";

/**
 * Sizes a ball screw or a crossed roller ring in the browser, and cites the catalogue for every figure.
 *
 * @tag raceway-selector
 *
 * @fires {CustomEvent<{ design: Design }>} raceway-change - The design changed, and is valid.
 * @fires {CustomEvent<{ part: ChosenPart | null }>} raceway-part - The visitor opened or left a part.
 * @fires {CustomEvent<QuoteRequest>} raceway-quote - The visitor asks for a quote. Call `preventDefault()` once your
 * cart or form has it; otherwise the visitor is given the request as text to send.
 * @fires {CustomEvent<StockReport>} raceway-stock - The stock list was read; rows that were not are listed by line.
 * @fires {CustomEvent<SelectorFault>} raceway-error - An attribute, stock list, rule file or design could not be used.
 *
 * @csspart header - The bar with the families, the part code and the design's tools.
 * @csspart presets - The row of example machines.
 * @csspart preset - One example machine.
 * @csspart form - The application's fields.
 * @csspart field - One field, with its label and message.
 * @csspart results - The ranked parts and their filters.
 * @csspart candidate - One ranked part.
 * @csspart part-view - The chosen part.
 * @csspart comparison - The side-by-side comparison.
 * @csspart report - The calculation report or installation sheet.
 * @csspart button - An action.
 * @csspart quote-button - The quote request.
 */
export class RacewaySelector extends RacewayElement {
  static override styles: CSSResultGroup = [RacewayElement.styles, unsafeCSS(shell), unsafeCSS(form)];

  /** `ball-screw`, `crossed-roller` or both, in the order to show them. */
  @property() families: string | undefined;

  /** The makers to offer, such as `hiwin thk`. All of them by default. */
  @property() makers: string | undefined;

  /**
   * The example to start from: `router`, `lift`, `press`, `machining`, `rotary-table`, `robot-joint`, `tilting-table`
   * or `turret`.
   */
  @property() preset: string | undefined;

  /** A stock list as CSV. A relative address is resolved against `api` if that is set, else against the page. */
  @property({ attribute: "stock-url" }) stockUrl: string | undefined;

  /** The ISO 4217 code of the stock list's prices. EUR by default. */
  @property() currency: string | undefined;

  /** Addresses of house rule files, separated by spaces and resolved as `stock-url` is. */
  @property({ attribute: "house-rules" }) houseRules: string | undefined;

  readonly #controller = new Controller(this, (name, detail, cancelable) => this.emit(name, detail, cancelable));

  /** The part that the visitor has open. */
  get chosenPart(): ChosenPart | null {
    const { part } = this.#controller.session;
    return part ? chosenPartOf(part) : null;
  }

  /** Shows a design, and its part if it names one. Rejects, and changes nothing, if the design cannot be sized. */
  open(design: Design): Promise<void> {
    return this.#controller.open(design);
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#controller.configure(changed);
  }

  protected override render(): unknown {
    const content = this.#controller.render();
    return content ? this.frame(content) : nothing;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "raceway-selector": RacewaySelector;
  }
}
