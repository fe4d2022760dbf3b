import type { Lang } from "@raceway/core";
import type { Design } from "@raceway/selector/design";
import type { ReactiveControllerHost } from "lit";
import type { QuoteRequest } from "./events.ts";
import type { Field } from "./form/fields.ts";
import type { Notice } from "./shell/notice.ts";
import type { Resources } from "./shell/resources.ts";
import type { Shop } from "./shop/shop.ts";
import type { Family } from "./state/draft.ts";
import type { Session } from "./state/session.ts";
import type { Text } from "./text/en.ts";

/** What the session and the views need of the element, kept off the element's public face. */
export interface Host extends Pick<ReactiveControllerHost, "requestUpdate"> {
  readonly element: HTMLElement;
  readonly language: Lang;
  readonly shop: Shop;
  /** Settles once the form is on screen; nothing heavy is fetched before. */
  readonly painted: Promise<void>;
  /** Moves the focus once the screen has rendered: to `preferred` if it is there, else to `fallback`. */
  focusOn(preferred: string, fallback?: string): void;
  /** The design is undefined when the draft has problems. */
  sizingEnded(design: Design | undefined): void;
}

/** Passed down through every view. */
export interface Ui extends Omit<Host, "painted" | "sizingEnded"> {
  session: Session;
  resources: Resources;
  families: Family[];
  t: Text;
  /** Passing state of the views, such as the open tab; a change needs `requestUpdate()`. */
  view: ViewState;
  notify(notice: Notice | undefined): void;
  open(design: () => Promise<Design>): Promise<void>;
  /** Returns false when the shop's page has taken the request over. */
  requestQuote(request: QuoteRequest): boolean;
}

export interface ViewState {
  tab: "overview" | "working" | "installation" | "order";
  code: string;
  quantity: string;
  /** The check whose quote request the shop has taken. */
  quoted?: object | undefined;
  /** The order code that is on the clipboard. */
  copied?: string;
  allRows: boolean;
  allQuestions: boolean;
  /** The installation facts that can be asked, once the rules have described them. */
  questions: Field[];
  /** How the last import of a load table went. */
  imported?: { accepted: boolean; remarks: string[] } | undefined;
  notice: Notice | undefined;
}
