import { describeFacts, type FactDescription, type Finding } from "@raceway/rules";
import { html, nothing, type TemplateResult } from "lit";
import { fieldGrid } from "../form/field.ts";
import type { Field } from "../form/fields.ts";
import { pending } from "../shell/notice.ts";
import type { Reply } from "../state/outcome.ts";
import { lastKey, valueAt } from "../state/paths.ts";
import { findingList, isOpen } from "./findings.ts";
import type { PartUi } from "./part-ui.ts";

const QUESTIONS_AT_FIRST = 8;
/** Asked only of an axis whose load can fall. */
const ASKED_FIRST = "holdingBrake";
/** These have their field in the application, and two answers could contradict each other. */
const ASKED_IN_THE_FORM = ["strokeMm", "orientation", "temperatureC", "fixedSupport"];

function questionOf({ name, label, type, unit, options, min, over }: FactDescription): Field {
  return {
    path: `installation.${name}`,
    label: label.charAt(0).toUpperCase() + label.slice(1),
    unit: unit ?? "",
    text: type === "string",
    signed: (min ?? over ?? -1) < 0,
    options: type === "boolean" ? [true, false] : options?.map(({ value }) => value),
    optionLabel: (value) => options?.find((option) => option.value === value)?.label,
  };
}

/** What the last valid review wanted to know, so that a typing slip does not take the questions away. */
const wantedByView = new WeakMap<object, Set<string>>();

function questions(ui: PartUi, reply: Reply | undefined): TemplateResult {
  const { session, view, language, p } = ui;
  const { family, values, typed } = session.draft;
  const facts = ui.resources.use(`facts-${family}-${language}`, () =>
    describeFacts(family === "ball-screw" ? "ballScrew" : "crossedRoller", language),
  );
  if (!facts) return pending(ui);
  view.questions = facts
    .filter(({ kind }) => kind === "installation")
    .sort((first, second) => Number(second.name === ASKED_FIRST) - Number(first.name === ASKED_FIRST))
    .map(questionOf);
  if (reply) wantedByView.set(view, new Set(reply.findings.flatMap(({ missing }) => missing)));
  const isAnswered = ({ path }: Field): boolean => typed.has(path) || valueAt(values, path) !== undefined;
  const askable = view.questions.filter(
    (question) => isAnswered(question) || !ASKED_IN_THE_FORM.includes(lastKey(question.path)),
  );
  const open = askable.filter(
    (question) => isAnswered(question) || wantedByView.get(view)?.has(lastKey(question.path)),
  );
  const shown = view.allQuestions
    ? askable
    : open.filter((question, index) => index < QUESTIONS_AT_FIRST || isAnswered(question));
  const next = askable.find((question) => !shown.includes(question));
  const showAll = (): void => {
    view.allQuestions = true;
    ui.focusOn(`[id="${next?.path}"]`);
  };
  return html`<p class="muted">${p.questionsHelp}</p>
    ${fieldGrid(ui, shown)}
    ${next ? html`<button class="button quiet back" @click=${showAll}>${p.moreQuestions(askable.length - shown.length)}</button>` : nothing}`;
}

function folded(ui: PartUi, title: string, findings: Finding[]): TemplateResult | typeof nothing {
  if (findings.length === 0) return nothing;
  return html`<details class="fold ruled"><summary>${title}<span class="count">${findings.length}</span></summary>${findingList(ui, findings)}</details>`;
}

function review(ui: PartUi, { findings }: Reply): TemplateResult {
  return html`<section class="card stack">
    <h3>${ui.p.findings}</h3>
    ${findingList(
      ui,
      findings.filter((finding) => finding.status !== "pass" && !isOpen(finding)),
    )}
    <div>${folded(ui, ui.p.rulesOpen, findings.filter(isOpen))}${folded(
      ui,
      ui.p.rulesMet,
      findings.filter(({ status }) => status === "pass"),
    )}</div>
  </section>`;
}

/** The questions stay while an answer is faulty; the review, which would be stale, does not. */
export function installation(ui: PartUi, reply: Reply | undefined): TemplateResult {
  return html`<section class="card stack questions"><h3>${ui.p.questions}</h3>${questions(ui, reply)}</section>
    ${reply ? review(ui, reply) : nothing}`;
}
