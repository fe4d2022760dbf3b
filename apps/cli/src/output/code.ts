import type { Nut } from "@raceway/catalog";
import type { CodeReading, Equivalent, Equivalents } from "@raceway/catalog/codes";
import type { Lang } from "@raceway/core";
import { erratumText } from "./check.ts";
import { figure } from "./figure.ts";
import type { Page } from "./page.ts";

export function writeReading(page: Page, { code, fields, parts, remarks, citations }: CodeReading, lang: Lang): void {
  page.heading(`${code} ${page.cite(citations)}`);
  page.table(fields.map(({ text, label, meaning }) => [text, label, meaning]));
  if (parts.length > 0) page.heading("Parts");
  page.table(
    parts.map(({ id, designation, dynamicRatingN, staticRatingN, citation }) => [
      designation,
      `C ${figure(dynamicRatingN ?? null, "N")}`,
      `C0 ${figure(staticRatingN ?? null, "N")}`,
      id,
      page.cite([citation]),
    ]),
  );
  page.list(
    "Errata",
    parts.flatMap(({ id, errata }) => errata.map((erratum) => `${id}, ${erratumText(page, erratum, lang)}`)),
  );
  page.list(
    "Remarks",
    remarks.map((remark) => `${remark.message} ${page.cite(remark.citations)}`),
  );
}

function equivalentText(page: Page, { part, differences, unknown }: Equivalent): string {
  return [
    `${part.designation} (${part.id}) ${page.cite([part.citation])}`,
    ...differences.map(({ label, value, otherValue }) => `${label}: ${otherValue}, against ${value}`),
    ...(unknown.length > 0 ? [`Not compared: ${unknown.map(({ label }) => label).join(", ")}`] : []),
  ].join("\n");
}

export function writeEquivalents(
  page: Page,
  { part, equivalents, unconfirmed, notice }: Equivalents & { part: Nut },
): void {
  page.heading(`${part.designation} (${part.source}) ${page.cite([part.citation])}`);
  page.text(notice, "  ");
  if (equivalents.length === 0) page.text("No other nut is known to have the same mounting.", "  ");
  page.list(
    "Same mounting",
    equivalents.map((each) => equivalentText(page, each)),
  );
  page.list(
    "Unconfirmed: a mounting dimension is not known",
    unconfirmed.map((each) => equivalentText(page, each)),
  );
}
