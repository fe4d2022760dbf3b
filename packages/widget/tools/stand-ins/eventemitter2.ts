/**
 * Stands in for eventemitter2: a review reads json-rules-engine's results and listens to none of its events.
 * Not a class, because the engine's compiled ES5 calls its parent without `new`.
 */
export default function EventEmitter(): void {}

Object.assign(EventEmitter.prototype, {
  on(): unknown {
    return this;
  },
  emitAsync: async (): Promise<unknown[]> => [],
});
