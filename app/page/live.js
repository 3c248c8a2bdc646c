// Keeps the result in step with the request: it waits for a pause in typing, and drops overtaken replies.

import { postForSheet, postJson } from "./service.js";

const PAUSE = 250; // milliseconds
const MOST_RETRIES = 3;

export class Live {
  #run = new AbortController();

  /** `on` has `waiting()`, `solved(outcome)` and `failed(failure, willRetry)`. */
  constructor(on) {
    this.on = on;
  }

  /** `outcome` becomes a promise of {request, reply, sheet, failure}, or of undefined if there is no result. */
  solve(path, request, { typing = false } = {}) {
    this.#run.abort();
    this.#run = new AbortController();
    this.on.waiting();
    this.outcome = this.#attempt(path, structuredClone(request), this.#run.signal, typing ? PAUSE : 0, MOST_RETRIES);
  }

  async #attempt(path, request, signal, delay, retries) {
    await new Promise((resolve) => setTimeout(resolve, delay));
    if (signal.aborted) return undefined;
    const { project, ...bare } = request;
    const outcome = { request };
    try {
      outcome.reply = await postJson(path, JSON.stringify(bare), signal);
      outcome.sheet = await postForSheet(path, JSON.stringify(request), signal);
    } catch (failure) {
      outcome.failure = failure;
    }
    if (signal.aborted) return undefined;
    const wait = retries > 0 ? outcome.failure?.retryAfter : undefined;
    if (outcome.reply) this.on.solved(outcome);
    if (outcome.failure) this.on.failed(outcome.failure, Boolean(wait));
    if (wait) return this.#attempt(path, request, signal, wait * 1000, retries - 1);
    return outcome.reply && outcome;
  }
}
