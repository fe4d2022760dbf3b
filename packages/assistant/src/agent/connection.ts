const FIRST_BACKOFF_MS = 250;
/** Rather than wait longer for the provider, the planner answers. */
const LONGEST_WAIT_MS = 5000;
const CHARS_PER_TOKEN = 4;

const HINTS: Record<number, string> = {
  400: "check that the model supports tools",
  401: "check the key",
  403: "check the key",
  404: "check the model's name and the address",
};

const isTransient = (status: number): boolean => status === 408 || status === 429 || status >= 500;

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, ms);
    function end(): void {
      clearTimeout(timer);
      signal.removeEventListener("abort", end);
      resolve();
    }
    signal.addEventListener("abort", end);
  });
}

/**
 * One question's traffic with the provider. The three clients differ in how they retry, and Ollama's cannot cancel a
 * call that hangs, so both are done here. An error's body is never read, because it may repeat the key.
 */
export class Connection {
  /** What went wrong with the last request, in our own words. */
  fault: string | undefined;
  #unsettledTokens = 0;
  readonly #retries: number;
  readonly #signal: AbortSignal;

  constructor(retries: number, signal: AbortSignal) {
    this.#retries = retries;
    this.#signal = signal;
  }

  /** An estimate for the last request unless it was refused, given once: a provider bills calls that were cut short. */
  settle(): number {
    const tokens = this.#unsettledTokens;
    this.#unsettledTokens = 0;
    return tokens;
  }

  readonly fetch = async (input: RequestInfo | URL, init: RequestInit = {}): Promise<Response> => {
    for (let attempt = 0; ; attempt++) {
      this.#signal.throwIfAborted();
      this.#unsettledTokens = Math.ceil(String(init.body ?? "").length / CHARS_PER_TOKEN);
      // A redirect would carry the key to another address.
      const response = await fetch(input, { ...init, signal: this.#signal, redirect: "manual" }).catch(() => undefined);
      this.#signal.throwIfAborted();
      this.fault = undefined;
      if (response?.ok) return response;
      this.#unsettledTokens = 0;
      await response?.body?.cancel().catch(() => {});
      const hint = response && HINTS[response.status];
      this.fault = response ? `the provider answered ${response.status}${hint ? `: ${hint}` : ""}` : "no connection";
      const waitMs = Number(response?.headers.get("retry-after")) * 1000 || FIRST_BACKOFF_MS * 2 ** attempt;
      const isWorthRetrying = (!response || isTransient(response.status)) && waitMs <= LONGEST_WAIT_MS;
      if (attempt >= this.#retries || !isWorthRetrying) throw new Error(this.fault);
      await pause(waitMs, this.#signal);
    }
  };
}
