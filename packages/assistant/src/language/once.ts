/** Builds a value at first use, so that importing the package costs nothing. */
export function once<T>(build: () => T): () => T {
  let built: { value: T } | undefined;
  return (): T => {
    built ??= { value: build() };
    return built.value;
  };
}
