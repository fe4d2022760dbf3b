import type { Nut, Ring } from "@raceway/catalog";
import type { Design } from "@raceway/selector/design";
import { ENGINES, type Engine } from "../engine/engine.ts";
import { size } from "../engine/size.ts";
import type { Host } from "../host.ts";
import { type Draft, designOf, draftOf, type Family } from "./draft.ts";
import { setValue } from "./edits.ts";
import type { Problem, Sized } from "./outcome.ts";
import { PRESETS, type PresetId, presetsOf } from "./presets.ts";

export type Screen = "results" | "part" | "comparison" | "code" | "report" | "sheet";

const FIRST_RESULTS = 6;
const MORE_RESULTS = 12;
const MOST_RESULTS = 998;

/** One visitor's work: a draft for each family, the screen on show, and the sizing of the present draft. */
export class Session {
  draft: Draft = draftOf(PRESETS.router, "router");
  screen: Screen = "results";
  inStockOnly = false;
  /** Undefined while loading and whenever there are problems, so that stale results cannot be shown. */
  sized: Sized | undefined;
  problems: Problem[] = [];
  failed = false;
  readonly #host: Host;
  readonly #drafts = new Map<Family, Draft>();
  readonly #engines = new Map<Family, Engine>();
  #limit = FIRST_RESULTS;
  #run = 0;

  constructor(host: Host) {
    this.#host = host;
  }

  /** The family's parts that the distributor offers; empty until its engine has loaded. */
  get parts(): readonly (Nut | Ring)[] {
    const { makers } = this.#host.shop;
    const parts = this.#engines.get(this.draft.family)?.parts() ?? [];
    return makers ? parts.filter(({ maker }) => makers.includes(maker)) : parts;
  }

  get part(): Nut | Ring | undefined {
    return this.draft.part === undefined ? undefined : this.parts.find(({ id }) => id === this.draft.part);
  }

  edit(change: (draft: Draft) => void): void {
    change(this.draft);
    void this.refresh();
  }

  set(path: string, value: unknown): void {
    this.edit((draft) => setValue(draft, path, value));
  }

  /** The parts that were opened or ticked may no longer be on offer. */
  forgetParts(): void {
    for (const draft of [this.draft, ...this.#drafts.values()]) Object.assign(draft, { part: undefined, compared: [] });
    this.screen = "results";
  }

  showMore(): void {
    this.#limit = Math.min(this.#limit + MORE_RESULTS, MOST_RESULTS);
    void this.refresh();
  }

  /** Moves to a screen; the part is dropped on leaving it, so that the results never hide a choice. */
  show(screen: Screen, part: string | undefined = undefined): void {
    const left = this.draft.part;
    this.screen = screen;
    this.draft.part = part;
    if (this.sized && left !== part) this.sized = { ...this.sized, chosen: undefined };
    this.#host.focusOn(screen === "results" && left ? `[data-part="${CSS.escape(left)}"]` : "", `#${screen}-title`);
    void this.refresh();
  }

  start(draft: Draft): Promise<void> {
    this.#drafts.set(this.draft.family, this.draft);
    if (draft.family !== this.draft.family || draft.part) this.sized = undefined;
    this.draft = draft;
    this.problems = [];
    this.screen = draft.part ? "part" : "results";
    this.#limit = FIRST_RESULTS;
    return this.refresh();
  }

  startFrom(preset: PresetId): void {
    void this.start(draftOf(PRESETS[preset], preset));
  }

  switchTo(family: Family): void {
    const [preset = "router"] = presetsOf(family);
    if (family !== this.draft.family) void this.start(this.#drafts.get(family) ?? draftOf(PRESETS[preset], preset));
  }

  /** Sizes a design before showing it, so that a bad one leaves the visitor's work as it was. */
  async open(design: Design): Promise<void> {
    const draft = draftOf(design);
    const outcome = await this.#size(draft);
    if (Array.isArray(outcome)) {
      const lines = outcome.map(({ path, cause }) => `${path}: ${"message" in cause ? cause.message : cause.kind}`);
      throw Object.assign(new Error(lines.join("; ")), { problems: outcome });
    }
    draft.part = outcome.chosen?.part.id;
    await this.start(draft);
  }

  async refresh(): Promise<void> {
    const run = ++this.#run;
    const { draft } = this;
    // With the engine at hand the sizing ends before the next frame, and one render is enough.
    if (!this.sized) this.#host.requestUpdate();
    await this.#host.painted;
    const outcome = await this.#size(draft).catch((error: unknown) => reportError(error));
    if (run !== this.#run) return;
    this.failed = outcome === undefined;
    this.problems = Array.isArray(outcome) ? outcome : [];
    this.sized = Array.isArray(outcome) || !outcome ? undefined : outcome;
    this.#host.requestUpdate();
    this.#host.sizingEnded(this.sized && designOf(draft));
  }

  async #size(draft: Draft): Promise<Sized | Problem[]> {
    const { shop, language } = this.#host;
    const engine = this.#engines.get(draft.family) ?? (await ENGINES[draft.family]()).default;
    this.#engines.set(draft.family, engine);
    const options = { makers: shop.makers, houseRules: await shop.houseRules };
    const ids = this.inStockOnly ? shop.stock?.inStockIds : undefined;
    return size(draft, { engine, lang: language, limit: this.#limit, options, ids });
  }
}
