import type { Lang } from "@raceway/core";
import type { Design, ReplyCitation } from "../../answer/schemas.ts";
import type { Question } from "../../language/question.ts";
import type { ToolResult } from "../../tools/tool.ts";
import { type Fact, MARK, type Statement, statementsIn } from "./facts.ts";
import { givesInput } from "./match.ts";

/** A sizing stands on these, so a model may not make them up. Speeds and shares it may work out. */
const GIVEN_BY_THE_USER = new Set(["force", "torque", "mass", "length"]);

/** All that an answer may rest on: the user's own words, and what the tools returned. */
export class Evidence {
  /** `[n]` is `citations[n - 1]` throughout one question. */
  readonly citations: ReplyCitation[] = [];
  /** The designations in the latest turn of the user that has any. */
  readonly askedCodes: string[];
  readonly #asked: Statement[];
  readonly #returned: Statement[] = [];
  readonly #designs: { design: Design; marks: number[] }[] = [];
  readonly #lang: Lang;

  constructor({ text, history, part, lang }: Question) {
    const turns = history.flatMap(({ role, content }) => (role === "user" ? [content] : []));
    const asked = statementsIn([part ?? "", ...turns, text], lang);
    // "Is it on page 99?" does not make page 99 a source.
    this.#asked = asked.map((statement) => ({ ...statement, places: [], links: [], marks: [] }));
    this.askedCodes = asked.findLast(({ codes }) => codes.length > 0)?.codes ?? [];
    this.#lang = lang;
  }

  /** The loads and lengths in a tool's input that neither the user nor a tool gave. */
  inventedIn(input: unknown): string[] {
    const isEssential = ({ measure }: Fact): boolean => GIVEN_BY_THE_USER.has(measure?.dimension ?? "");
    return statementsIn(input, this.#lang)
      .filter(({ isNumber, facts }) => isNumber && facts.some((fact) => isEssential(fact) && this.#isUnfounded(fact)))
      .map(({ key, facts }) => `${key} = ${facts[0]?.value}`);
  }

  /** Keeps a result, and returns it as the model is to see it: with this question's marks. */
  record(input: unknown, { data, citations, design }: ToolResult): object {
    const marks = citations.map((citation) => this.#markOf(citation));
    const renumber = (_: string, own: string): string => (marks[Number(own) - 1] ? `[${marks[Number(own) - 1]}]` : "");
    const result: unknown = JSON.parse(JSON.stringify(data ?? null), (_, value: unknown) =>
      typeof value === "string" ? value.replace(MARK, renumber) : value,
    );
    // A tool repeats its input, which must not turn the model's own figure into evidence.
    const echoes = statementsIn(input, this.#lang).flatMap(({ facts }) =>
      facts.filter((fact) => this.#isUnfounded(fact)),
    );
    for (const statement of statementsIn(result, this.#lang)) {
      const facts = statement.facts.filter((fact) => !echoes.some((echo) => givesInput(fact, echo)));
      this.#returned.push({ ...statement, facts, marks: statement.marks.length > 0 ? statement.marks : marks });
    }
    if (design) this.#designs.push({ design, marks });
    const sources = citations.map(({ title, section, item, pages }, index) => ({
      mark: `[${marks[index]}]`,
      title,
      section,
      item,
      pages,
    }));
    return { result, sources };
  }

  /** What supports an answer with these marks. A result counts only if the answer cites it. */
  behind(cited: number[]): { statements: Statement[]; design: Design | undefined } {
    const isCited = ({ marks }: { marks: number[] }): boolean =>
      marks.length === 0 || marks.some((mark) => cited.includes(mark));
    return {
      statements: [...this.#asked, ...this.#returned.filter(isCited)],
      design: this.#designs.findLast(isCited)?.design,
    };
  }

  #isUnfounded(input: Fact): boolean {
    const gives = ({ facts }: Statement): boolean => facts.some((fact) => givesInput(fact, input));
    return input.value !== 0 && !this.#asked.some(gives) && !this.#returned.some(gives);
  }

  #markOf(citation: ReplyCitation): number {
    const key = JSON.stringify(citation);
    return this.citations.findIndex((known) => JSON.stringify(known) === key) + 1 || this.citations.push(citation);
  }
}
