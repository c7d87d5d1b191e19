import { Lane } from './lane.js';
import type { Settings } from './types.js';
import { hostOf } from './url.js';

const IDLE_LANES_KEPT = 100;

/** What a client knows of the limits on one API. */
export class Lanes {
  /** When a request last left in any of them, which is what `rateLimit` counts from. */
  lastStartAt = -Infinity;
  readonly #byId = new Map<string, Lane>();

  of({ baseUrl, key }: Settings, product: string): Lane {
    const id = `${hostOf(baseUrl)} ${product} ${key}`;
    if (this.#byId.has(id)) return this.#byId.get(id)!;
    // A server may see a new key with each customer.
    if (this.#byId.size >= IDLE_LANES_KEPT) {
      for (const [otherId, other] of this.#byId) if (other.isIdle) this.#byId.delete(otherId);
    }
    return this.#byId.set(id, new Lane()).get(id)!;
  }
}
