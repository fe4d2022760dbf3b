import type { Lang, Localized } from "@raceway/core";
import type { Design } from "@raceway/selector/design";
import type { PropertyValues, ReactiveController } from "lit";
import { Translations } from "../base/translations.ts";
import { trackHeight } from "./form/height.ts";
import type { Host, Ui, ViewState } from "./host.ts";
import type { RacewaySelector } from "./raceway-selector.ts";
import { FocusMover } from "./shell/focus.ts";
import { layout } from "./shell/layout.ts";
import type { Notice } from "./shell/notice.ts";
import { Resources } from "./shell/resources.ts";
import { sharedToken } from "./shell/share-address.ts";
import { offerOf } from "./shop/offer.ts";
import { Shop } from "./shop/shop.ts";
import type { Family } from "./state/draft.ts";
import { presetsOf } from "./state/presets.ts";
import { Session } from "./state/session.ts";
import type { Text } from "./text/en.ts";

/** A hidden tab paints no frames, and must load all the same. */
const LONGEST_FRAME_MS = 1000;

const WORDS_MISSING: Localized = {
  es: "No se ha podido cargar el selector. Recargue la página.",
  en: "The selector could not be loaded. Reload the page.",
  it: "Non è stato possibile caricare il selettore. Ricarica la pagina.",
};

/** Joins the element's attributes and events to the session, the shop and the views. */
export class Controller implements ReactiveController, Host {
  readonly element: RacewaySelector;
  readonly session: Session = new Session(this);
  readonly shop: Shop;
  readonly painted: Promise<void>;
  readonly #emit: RacewaySelector["emit"];
  readonly #words: Translations<Text>;
  readonly #resources: Resources;
  readonly #focus = new FocusMover();
  readonly #view: ViewState = {
    tab: "overview",
    code: "",
    quantity: "1",
    allRows: false,
    allQuestions: false,
    questions: [],
    notice: undefined,
  };
  #families: Family[] = [];
  #isPainted = false;
  #markPainted: () => void = () => undefined;
  #announced = { design: "", part: undefined as string | undefined };

  constructor(element: RacewaySelector, emit: RacewaySelector["emit"]) {
    this.element = element;
    this.#emit = emit;
    this.#words = new Translations(element, {
      es: () => import("./text/es.ts"),
      en: () => import("./text/en.ts"),
      it: () => import("./text/it.ts"),
    });
    this.#resources = new Resources(element);
    this.shop = new Shop({
      stockRead: (report) => emit("raceway-stock", report),
      failed: (fault) => emit("raceway-error", fault),
    });
    this.painted = new Promise((resolve) => {
      this.#markPainted = resolve;
    });
    void this.painted.then(() => {
      this.#isPainted = true;
      element.requestUpdate();
      this.#openSharedDesign();
    });
    element.addController(this);
  }

  get language(): Lang {
    return this.element.language;
  }

  hostConnected(): void {
    addEventListener("hashchange", this.#openSharedDesign);
  }

  hostDisconnected(): void {
    removeEventListener("hashchange", this.#openSharedDesign);
  }

  hostUpdated(): void {
    this.#focus.settle(this.element.renderRoot);
    trackHeight(this.element.renderRoot.querySelector(".form"));
    if (this.#isPainted || !this.#words.text) return;
    requestAnimationFrame(() => setTimeout(this.#markPainted));
    setTimeout(this.#markPainted, LONGEST_FRAME_MS);
  }

  requestUpdate(): void {
    this.element.requestUpdate();
  }

  focusOn(preferred: string, fallback?: string): void {
    this.#focus.want(preferred, fallback);
    this.requestUpdate();
  }

  sizingEnded(design: Design | undefined): void {
    const before = this.#announced;
    this.#announced = { design: design ? JSON.stringify(design) : before.design, part: this.session.draft.part };
    if (design && this.#announced.design !== before.design) {
      // A link or request on show is for the design as it was.
      if (this.#view.notice?.copyable) this.#view.notice = undefined;
      this.#emit("raceway-change", { design });
    }
    if (this.#announced.part !== before.part) this.#emit("raceway-part", { part: this.element.chosenPart });
  }

  configure(changed: PropertyValues): void {
    const { element, shop, session } = this;
    const touched = (...names: string[]): boolean => !element.hasUpdated || names.some((name) => changed.has(name));
    if (touched("families", "makers", "preset")) this.#applyOffer(touched("preset"));
    if (touched("currency")) {
      const valid = /^[a-z]{3}$/i.test(element.currency || "EUR");
      if (!valid) this.#misconfigured(`currency: "${element.currency}" is not a three-letter code such as EUR.`);
      shop.currency = valid ? (element.currency || "EUR").toUpperCase() : "XXX";
    }
    if (touched("houseRules", "api"))
      void this.painted.then(() => shop.loadHouseRules(element.houseRules, element.api));
    if (touched("stockUrl", "api", "currency")) {
      void this.painted
        .then(() => shop.loadStock(element.stockUrl, element.api, this.language))
        .then(() => session.refresh());
    }
    if (touched("lang", "makers", "houseRules", "api")) void session.refresh();
  }

  async open(design: Design): Promise<void> {
    await this.painted;
    if (!this.#families.includes(design?.family)) throw new Error(`family: must be ${this.#families.join(" or ")}`);
    await this.session.open(design);
    Object.assign(this.#view, { tab: "overview", notice: undefined });
    this.requestUpdate();
  }

  render(): unknown {
    const t = this.#words.text;
    if (!t) return this.#words.failed ? WORDS_MISSING[this.language] : undefined;
    const ui: Ui = {
      element: this.element,
      language: this.language,
      shop: this.shop,
      session: this.session,
      resources: this.#resources,
      families: this.#families,
      view: this.#view,
      t,
      requestUpdate: () => this.requestUpdate(),
      focusOn: (preferred, fallback) => this.focusOn(preferred, fallback),
      notify: (notice) => this.#notify(notice),
      open: (design) => this.#openForVisitor(design),
      requestQuote: (request) => this.#emit("raceway-quote", request, true),
    };
    return layout(ui, this.#isPainted);
  }

  #applyOffer(presetChanged: boolean): void {
    const { element, session } = this;
    const { families, makers, faults } = offerOf(element.families, element.makers);
    const presets = families.flatMap(presetsOf);
    const asked = presets.find((id) => id === element.preset);
    if (element.preset && !asked) faults.push(`preset: "${element.preset}" is not one of ${presets.join(", ")}.`);
    for (const fault of faults) this.#misconfigured(fault);
    this.#families = families;
    if (element.hasUpdated && String(makers) !== String(this.shop.makers)) session.forgetParts();
    this.shop.makers = makers;
    if (presetChanged || !families.includes(session.draft.family)) session.startFrom(asked ?? presets[0] ?? "router");
  }

  #misconfigured(message: string): void {
    console.warn(`<raceway-selector> ${message}`);
    this.#emit("raceway-error", { source: "attribute", message });
  }

  #notify(notice: Notice | undefined): void {
    this.#view.notice = notice;
    this.focusOn(notice ? "#notice" : "");
  }

  async #openForVisitor(read: () => Promise<Design>): Promise<void> {
    try {
      await this.open(await read());
      this.focusOn(`#${this.session.screen}-title`);
    } catch (error) {
      const { message } = error as Error;
      this.#notify({ tone: "fail", text: (await this.#words.load()).designUnreadable, error: error as Error });
      this.#emit("raceway-error", { source: "design", message });
    }
  }

  readonly #openSharedDesign = (): void => {
    const token = sharedToken(this.element);
    if (token !== null)
      void this.#openForVisitor(async () => (await import("./take-away/designs.ts")).readToken(token, this.language));
  };
}
