import { LANGS, type Localized } from "@raceway/core";
import { statedFigures } from "../figures.ts";
import type { CatalogFiles } from "../read-catalog.ts";
import type { Ref } from "../schema/common.ts";
import { figuresUnder, type SourceTexts, textOf } from "./source-text.ts";

/** Something of ours that states figures on the strength of cited lines. */
export interface Claim {
  name: string;
  figures: number[];
  refs: Ref[];
  /** Figures that follow from the passage without being printed in it. */
  derived?: Record<string, string> | undefined;
}

export function figuresOfText(text: Localized): number[] {
  return LANGS.flatMap((lang) => statedFigures(text[lang], lang));
}

function figuresOfValue(value: unknown): number[] {
  if (typeof value === "number") return [Math.abs(value)];
  return typeof value === "string" ? statedFigures(value, "es") : [];
}

export function catalogClaims(files: CatalogFiles, texts: SourceTexts): Claim[] {
  const notes = files.notes.map(({ id, text, refs, derived }) => ({
    name: `notes/${id}`,
    figures: figuresOfText(text),
    refs,
    derived,
  }));
  const disagreements = files.disagreements.flatMap(({ id, values }) =>
    values.map(({ value, ref }) => ({ name: `disagreements/${id}`, figures: figuresOfValue(value), refs: [ref] })),
  );
  const errata = files.errata.flatMap((erratum): Claim[] => {
    const name = `errata/${erratum.id}`;
    const printed = "ref" in erratum ? [{ name, figures: figuresOfValue(erratum.printed), refs: [erratum.ref] }] : [];
    // A designation proves a figure by spelling it inside a longer one, as RB 13015 does its bore.
    const spelt = erratum.evidence.some(({ source, lines }) =>
      textOf(texts, source, lines).includes(String(erratum.used)),
    );
    if (erratum.resolution !== "corrected" || spelt) return printed;
    return [...printed, { name, figures: figuresOfValue(erratum.used), refs: erratum.evidence }];
  });
  return [...notes, ...disagreements, ...errata];
}

export function checkClaims(claims: Claim[], texts: SourceTexts): string[] {
  return claims.flatMap(({ name, figures, refs, derived = {} }) => {
    const printed = figuresUnder(texts, refs);
    const labels = refs.flatMap(({ section, item = "" }) => statedFigures(`${section} ${item}`, "en"));
    const explained = new Set([...labels, ...Object.keys(derived).map(Number)]);
    const absent = [...new Set(figures)].filter((figure) => !printed.has(figure) && !explained.has(figure));
    return absent.length > 0 ? [`${name}: the cited lines do not hold ${absent.join("; ")}`] : [];
  });
}
