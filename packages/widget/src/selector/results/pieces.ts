import type { Nut, Ring } from "@raceway/catalog";
import type { Citation } from "@raceway/core";
import type { Check, Verdict } from "@raceway/selector";
import { html, nothing, type TemplateResult } from "lit";
import { citationText } from "../../base/citation.ts";
import { icon } from "../../base/icon.ts";
import { valueText } from "../form/wording.ts";
import type { Ui } from "../host.ts";
import { exact, marginText, rounded, withUnit } from "../numbers/write-number.ts";
import { ICONS } from "../shell/icons.ts";

export function verdictBadge({ t }: Ui, verdict: Verdict): TemplateResult {
  return html`<span class="badge ${verdict}">${icon(ICONS[verdict])}${t.verdicts[verdict]}</span>`;
}

export function cite({ language }: Ui, citations: readonly Citation[]): TemplateResult | typeof nothing {
  const titles = new Map(citations.map((citation) => [citationText(citation, language), citation.title]));
  if (titles.size === 0) return nothing;
  return html`<span class="cite">${icon(ICONS.book)}<span>${[...titles].map(([text, title], index) => html`${index > 0 ? "; " : ""}<cite title=${title}>${text}</cite>`)}</span></span>`;
}

/** Diameter × lead for a nut; bore × outer diameter × width for a ring. */
export function sizeText({ language }: Ui, part: Nut | Ring): string {
  const sizes =
    part.family === "ball-screw"
      ? [part.nominalDiameterMm, part.leadMm]
      : [part.boreMm, part.outerDiameterMm, part.widthMm];
  return `Ø${sizes.map((size) => exact(size, language)).join("\u00a0×\u00a0")}\u00a0mm`;
}

/** Maker, size and whatever sets the part apart from a plain one. */
export function summaryText(ui: Ui, part: Nut | Ring): string {
  const traits = [part.process, part.nutForm, part.nutArrangement, part.nutRole, part.grade, part.threadHand];
  const telling = traits.filter((trait) => trait && trait !== "standard" && trait !== "single");
  const rating =
    part.dynamicRatingN === null ? [] : [`C\u00a0${withUnit(rounded(part.dynamicRatingN / 1000, ui.language), "kN")}`];
  // Namesakes within one table differ in their balls.
  const balls =
    part.variant && typeof part.ballDiameterMm === "number"
      ? [`${ui.t.balls}\u00a0Ø${exact(part.ballDiameterMm, ui.language)}`]
      : [];
  return [
    part.maker.toUpperCase(),
    sizeText(ui, part),
    ...telling.map((trait) => valueText(ui, { path: "" }, trait)),
    ...balls,
    ...rating,
  ].join("\u00a0· ");
}

export function marginOf({ t, language }: Ui, { margin, status }: Check): string {
  if (margin !== null) return marginText(margin, language);
  return status === "unknown" ? t.notKnown : status === "pass" ? "✓" : status === "warn" ? "!" : "✕";
}

/** Drawn in SVG because a strict content security policy forbids an inline width. */
export function bar({ margin, status }: Check): TemplateResult {
  const usedPercent = margin === null ? 0 : Math.max(1.5, Math.min(100, 100 / (1 + margin)));
  return html`<svg class="bar ${status}" aria-hidden="true"><rect width="${usedPercent.toFixed(1)}%" height="100%" /></svg>`;
}

export function backButton(label: string, go: () => void): TemplateResult {
  return html`<button class="button quiet back" part="button" @click=${go}>${icon(ICONS.back)}${label}</button>`;
}
