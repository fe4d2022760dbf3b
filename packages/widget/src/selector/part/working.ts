import { FORMULAS, findFormula } from "@raceway/core/registry";
import type { WorkingStep } from "@raceway/selector";
import { html, type TemplateResult } from "lit";
import { valueText, wordFor } from "../form/wording.ts";
import { unitOf } from "../numbers/units.ts";
import { cite } from "../results/pieces.ts";
import type { Reply } from "../state/outcome.ts";
import { figureText } from "./figures.ts";
import type { PartUi } from "./part-ui.ts";

/** Sets "d_k" with its subscript and "^(3/2)" raised, as text nodes. */
function typeset(equation: string): unknown[] {
  return equation.split(/(_[\p{L}\d]+|\^\([^()]*\))/u).map((piece, index) => {
    if (index % 2 === 0) return piece;
    return piece.startsWith("_") ? html`<sub>${piece.slice(1)}</sub>` : html`<sup>${piece.slice(2, -1)}</sup>`;
  });
}

function stepView(ui: PartUi, { formula: id, inputs, result, citations }: WorkingStep): TemplateResult {
  const formula = findFormula(id);
  const figure = (value: number | null, unit = ""): string =>
    value === null ? ui.t.unlimited : figureText(ui, value, unit);
  const given = Object.entries(inputs).map(([key, value]) => {
    // A step may show an intermediate figure in the place of a list of phases.
    const input = [...(formula?.inputs ?? []), ...FORMULAS.flatMap((other) => other.inputs)].find(
      (known) => known.key === key,
    );
    const factor = input?.kind === "choice" && value !== null ? input.figures[input.values.indexOf(value)] : undefined;
    const text =
      typeof value === "string"
        ? valueText(ui, { path: key }, value)
        : figure(value, input?.kind === "number" ? input.unit : unitOf(key));
    return html`<li>${input?.label[ui.language] ?? wordFor({ ...ui.p.results, ...ui.p.intermediates }, key) ?? key}
      <span>${typeset(input && "symbol" in input ? input.symbol : "")} = ${factor === undefined ? text : `${figure(factor)} (${text})`}</span></li>`;
  });
  const name = formula?.name[ui.language] ?? id;
  return html`<li>
    <div class="heading"><h4>${name}</h4><b>${typeset(formula?.output.symbol ?? "")} = ${figure(result, formula?.output.unit)}</b></div>
    <p class="equation">${formula?.equation.split("; ").map((line) => html`<span>${typeset(ui.language === "en" ? line : line.replace(/(\d)\.(\d)/g, "$1,$2"))}</span>`)}</p>
    <ul class="given">${given}</ul>
    ${citations.length > 0 ? cite(ui, citations) : html`<span class="cite">${ui.p.mechanics}</span>`}
  </li>`;
}

/** Each step with its formula, the figures put in, the result and the source. */
export function working(ui: PartUi, reply: Reply): TemplateResult {
  return html`<ol class="working">${reply.working.map((step) => stepView(ui, step))}</ol>`;
}
