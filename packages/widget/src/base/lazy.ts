import type { ReactiveControllerHost } from "lit";

/** A module or text that is fetched when a template first asks for it; its host renders again once it is there. */
export class Lazy<Value> {
  failed = false;
  #value: Value | undefined;
  #loading: Promise<Value> | undefined;
  readonly #host: ReactiveControllerHost;
  readonly #fetch: () => Promise<Value>;

  constructor(host: ReactiveControllerHost, fetch: () => Promise<Value>) {
    this.#host = host;
    this.#fetch = fetch;
  }

  /** Undefined until it has arrived. */
  get value(): Value | undefined {
    if (!this.#loading && !this.failed) this.load().catch(() => undefined);
    return this.#value;
  }

  load(): Promise<Value> {
    this.failed = false;
    this.#loading ??= this.#fetch()
      .then(
        (value) => {
          this.#value = value;
          return value;
        },
        (error: unknown) => {
          this.failed = true;
          this.#loading = undefined;
          throw error;
        },
      )
      .finally(() => this.#host.requestUpdate());
    return this.#loading;
  }
}
