import type { Lang } from "@raceway/core";
import type { ReactiveControllerHost } from "lit";
import { Lazy } from "./lazy.ts";

export type Loaders<Text> = Record<Lang, () => Promise<{ default: Text }>>;

/** One feature's words, fetched a language at a time. */
export class Translations<Text> {
  readonly #host: ReactiveControllerHost & { language: Lang };
  readonly #texts: Record<Lang, Lazy<Text>>;
  #shown: Text | undefined;

  constructor(host: ReactiveControllerHost & { language: Lang }, loaders: Loaders<Text>) {
    const lazy = (lang: Lang): Lazy<Text> => new Lazy(host, async () => (await loaders[lang]()).default);
    this.#host = host;
    this.#texts = { es: lazy("es"), en: lazy("en"), it: lazy("it") };
  }

  /** Undefined at first; after a change of language, the previous one until the new one has arrived. */
  get text(): Text | undefined {
    this.#shown = this.#texts[this.#host.language].value ?? this.#shown;
    return this.#shown;
  }

  get failed(): boolean {
    return this.#texts[this.#host.language].failed;
  }

  load(): Promise<Text> {
    return this.#texts[this.#host.language].load();
  }
}
