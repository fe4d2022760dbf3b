import type { Lang } from "@raceway/core";
import { detectLanguage } from "../language/detect-language.ts";
import { type Product, productIn } from "../language/product.ts";
import { judge } from "./judge.ts";
import { type Hit, searchNotes } from "./search.ts";

export interface NoteFilter extends Product {
  /** Used when the query shows no language of its own. */
  lang?: Lang | undefined;
  makers?: string[] | undefined;
}

/** The best notes for a free-text query, or none when no note answers it. The filter overrides what the query names. */
export function findNotes(text: string, limit: number, filter: NoteFilter): { lang: Lang; hits: Hit[] } {
  const lang = detectLanguage(text, filter.lang);
  const named = productIn(text);
  const family = filter.family ?? named.family;
  const result = searchNotes({ text, lang, family, maker: filter.maker ?? named.maker, makers: filter.makers });
  const { chosen } = judge(result);
  return { lang, hits: chosen.length > 0 ? [...new Set([...chosen, ...result.hits])].slice(0, limit) : [] };
}
