import { now, sleep } from '../transport/clock.js';

/** Well under the 50 ms at which a task counts as long, as parsing and garbage collection come on top. */
const SLICE = 5;

/** By a message, as a background tab slows timers to one a second. */
function nextTask(): Promise<void> {
  if (typeof MessageChannel !== 'function') return sleep(0);
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      // An open port would keep Node from exiting.
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Cuts long work into slices, between which the page gets the thread. */
export class Slices {
  #beganAt = now();

  get needsRest(): boolean {
    return now() - this.#beganAt > SLICE;
  }

  async rest(): Promise<void> {
    await nextTask();
    this.#beganAt = now();
  }

  /** Counts from 0 to `count`, with rests between. */
  async each(count: number, visit: (at: number) => void): Promise<void> {
    for (let at = 0; at < count; at++) {
      if (at > 0 && this.needsRest) await this.rest();
      visit(at);
    }
  }
}
