interface Entry<Value> {
  readonly value: Value;
  readonly weight: number;
  used: boolean;
}

/**
 * A map that forgets entries once their weights add up to more than its capacity: the oldest first, but one that has
 * been used meanwhile goes to the back of the queue instead. So a hit costs no more than a look-up.
 */
export class BoundedCache<Key, Value> {
  readonly #entries = new Map<Key, Entry<Value>>();
  readonly #capacity: number;
  #weight = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get(key: Key): Value | undefined {
    const entry = this.#entries.get(key);
    if (!entry) return undefined;
    entry.used = true;
    return entry.value;
  }

  /** Returns the value. One that is heavier than the capacity is not kept. */
  set(key: Key, value: Value, weight = 1): Value {
    this.#weight -= this.#entries.get(key)?.weight ?? 0;
    this.#entries.delete(key);
    if (weight > this.#capacity) return value;
    this.#shrinkTo(this.#capacity - weight);
    this.#entries.set(key, { value, weight, used: false });
    this.#weight += weight;
    return value;
  }

  #shrinkTo(weight: number): void {
    if (this.#weight <= weight) return;
    for (const [key, entry] of this.#entries) {
      this.#entries.delete(key);
      if (entry.used) this.#entries.set(key, entry);
      else this.#weight -= entry.weight;
      entry.used = false;
      if (this.#weight <= weight) return;
    }
  }
}
