import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { editionName } from "../../base/citation.ts";
import { fieldGrid } from "../form/field.ts";
import type { Field } from "../form/fields.ts";
import { labelOf, valueText } from "../form/wording.ts";
import type { Ui } from "../host.ts";
import type { Family } from "../state/draft.ts";
import { lastKey, leavesOf, valueAt } from "../state/paths.ts";

const MENUS: Record<Family, string[]> = {
  "ball-screw": [
    "maker",
    "source",
    "nominalDiameterMm",
    "leadMm",
    "process",
    "nutForm",
    "nutArrangement",
    "nutRole",
    "series",
  ],
  "crossed-roller": ["maker", "source", "series", "grade"],
};
const BOUNDS: Record<Family, string[]> = {
  "ball-screw": [],
  "crossed-roller": ["minBoreMm", "maxBoreMm", "maxOuterDiameterMm", "maxWidthMm"],
};
const NAMES: Record<string, (value: string) => string> = { maker: (maker) => maker.toUpperCase(), source: editionName };

const menusByOffer = new Map<string, Field[]>();

/** A menu for each trait in which the parts on offer differ. */
function menusOf({ session, shop }: Ui): Field[] {
  const { family } = session.draft;
  const offer = `${family} ${shop.makers}`;
  const parts = menusByOffer.has(offer) ? [] : session.parts;
  if (parts.length > 0) {
    const menus = MENUS[family].map((key) => ({
      path: `filter.${key}`,
      options: [...new Set(parts.map((part) => part[key] as string | number))].sort((a, b) => (a < b ? -1 : 1)),
      optionLabel: (value: string) => NAMES[key]?.(value),
    }));
    menusByOffer.set(
      offer,
      menus.filter(({ options }) => options.length > 1),
    );
  }
  return menusByOffer.get(offer) ?? [];
}

export function filters(ui: Ui): TemplateResult {
  const { session, shop, t } = ui;
  const { family, values, typed } = session.draft;
  const given = leavesOf(values.filter, "filter");
  const offered: Field[] = [...menusOf(ui), ...BOUNDS[family].map((key) => ({ path: `filter.${key}` }))];
  // A saved design may filter by more than is offered here, and nothing may narrow the results unseen.
  const others = [
    ...new Set([...given.map(([path]) => path), ...[...typed.keys()].filter((path) => path.startsWith("filter"))]),
  ]
    .filter((path) => !offered.some((field) => field.path === path))
    .map((path): Field => (/^(min|max)/.test(lastKey(path)) ? { path } : { path, options: [] }));
  const fields = [...offered, ...others];
  const chip = (field: Field): TemplateResult | typeof nothing => {
    const value = valueAt(values, field.path);
    return value === undefined
      ? nothing
      : html`<span class="tag">${labelOf(ui, field)}: ${valueText(ui, field, value)}</span> `;
  };
  const clear = (): void => {
    session.inStockOnly = false;
    session.set("filter", {});
  };
  const toggleStock = (): void => {
    session.inStockOnly = !session.inStockOnly;
    void session.refresh();
  };
  return html`<div class="card refine">
    <details class="fold">
      <summary><span>${t.filters} ${fields.map(chip)}</span></summary>
      ${fieldGrid(ui, fields)}
      <button class="button quiet" @click=${clear}>${t.clearFilters}</button>
    </details>
    ${assumptions(ui)}
    ${shop.stock ? html`<label class="tick"><input type="checkbox" .checked=${live(session.inStockOnly)} @change=${toggleStock} />${t.inStockOnly}</label>` : nothing}
  </div>`;
}

/** Folded, with the weightiest of them still in view. */
function assumptions({ session, t }: Ui): TemplateResult | typeof nothing {
  const assumed = session.sized?.selection.candidates[0]?.assumptions ?? [];
  if (assumed.length === 0) return nothing;
  const weighty = assumed.filter(({ field }) => /^(loadFactor|required|reliability|preload)/.test(field));
  return html`<details class="fold assumed">
    <summary><span>${t.assumptions} <span class="count">${assumed.length}</span> <span class="muted">${weighty.map(({ message }) => message).join(" ")}</span></span></summary>
    <ul class="muted">${assumed.map(({ message }) => html`<li>${message}</li>`)}</ul>
  </details>`;
}
