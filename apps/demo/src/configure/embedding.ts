import type { Lang } from "../language.ts";
import { contrast, textOn } from "./contrast.ts";
import { MESSAGES } from "./messages.ts";

type Values = Record<string, string>;

/** What the preview shows and the snippet says, so that the two cannot differ. */
export interface Embedding {
  /** Attributes by tag. */
  elements: Record<string, Values>;
  properties: Values;
  warnings: string[];
}

const WIDGET = {
  accents: "light-dark(#0b57c2, #7db4ff)",
  radius: "10px",
  light: "#f3f5f8",
  dark: "#18212d",
  makers: 3,
};
const LEAST_CONTRAST = 4.5;

const withoutEmpty = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value));

/** Only what differs from the widget's defaults. `page` is the address that a relative stock list belongs to. */
export function embeddingOf(form: FormData, page: string, lang: Lang = "en"): Embedding {
  const words = MESSAGES[lang];
  const option = (name: string): string => String(form.get(name) ?? "").trim();
  const warnings: string[] = [];
  const address = (name: string, refusal: string, base?: string): string => {
    const url = option(name) && URL.canParse(option(name), base) ? new URL(option(name), base).href : "";
    if (/^https?:/.test(url)) return url;
    if (option(name)) warnings.push(refusal);
    return "";
  };

  const makers = form.getAll("makers");
  if (makers.length === 0) warnings.push(words.noMaker);
  const shared = { lang: option("lang"), theme: option("theme") };
  const stockUrl = address("stockUrl", words.badStockUrl, page);
  if (stockUrl.endsWith("/sample-stock.csv")) warnings.push(words.sampleStock);
  const selector = withoutEmpty({
    ...shared,
    families: option("families"),
    makers: makers.length < WIDGET.makers ? makers.join(" ") : "",
    "stock-url": stockUrl,
    currency: stockUrl && option("currency") !== "EUR" ? option("currency") : "",
  });
  const chat = withoutEmpty({ ...shared, mode: option("chat"), api: address("api", words.badApi).replace(/\/$/, "") });

  const accents = { light: option("lightAccent"), dark: option("darkAccent") };
  for (const scheme of ["light", "dark"] as const) {
    const ratio = contrast(accents[scheme], WIDGET[scheme]);
    const isShown = [scheme, "auto"].includes(shared.theme);
    if (isShown && ratio < LEAST_CONTRAST)
      warnings.push(
        words.faint(
          scheme === "dark",
          (Math.floor(ratio * 100) / 100).toLocaleString(lang),
          LEAST_CONTRAST.toLocaleString(lang),
        ),
      );
  }
  const accent = `light-dark(${accents.light}, ${accents.dark})`;
  const radius = `${option("radius")}px`;
  const properties = {
    ...(accent !== WIDGET.accents && {
      "--raceway-accent": accent,
      "--raceway-on-accent": `light-dark(${textOn(accents.light)}, ${textOn(accents.dark)})`,
    }),
    ...(radius !== WIDGET.radius && { "--raceway-radius": radius }),
  };
  return {
    elements: { "raceway-selector": selector, ...(option("chat") && { "raceway-chat": chat }) },
    properties,
    warnings,
  };
}

export function snippetOf({ elements, properties }: Embedding, scriptUrl: string): string {
  const quoted = (value: string): string => `"${value.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`;
  const tags = Object.entries(elements).map(([tag, attributes]) => {
    const written = Object.entries(attributes).map(([name, value]) => ` ${name}=${quoted(value)}`);
    return `<${tag}${written.join("")}></${tag}>`;
  });
  const declarations = Object.entries(properties).map(([name, value]) => `    ${name}: ${value};`);
  const style =
    declarations.length > 0
      ? ["<style>", `  ${Object.keys(elements).join(", ")} {`, ...declarations, "  }", "</style>"]
      : [];
  return [`<script type="module" src=${quoted(scriptUrl)}></script>`, ...style, ...tags].join("\n");
}
