import type { Failure, HostCalls, UnwrittenInput } from '../host/contract.ts';
import type { Input, Inputs } from './inputs.ts';

/** Keeps the host's store of one mod's unwritten input in step. Its owner says when to run. */
export class InputSync {
  readonly #host: Pick<HostCalls, 'saveInputs'>;
  readonly #root: string;
  readonly #current: () => Inputs;
  #queue: Promise<unknown> = Promise.resolve();
  /** What the host holds, by key. Undefined while a call is under way, or where one may or may not have landed. */
  readonly #stored: Map<string, Input | undefined>;

  /** `current` starts as what the host holds. */
  constructor(host: Pick<HostCalls, 'saveInputs'>, root: string, current: () => Inputs) {
    this.#host = host;
    this.#root = root;
    this.#current = current;
    this.#stored = new Map(current().byKey);
  }

  isSafe(): boolean {
    return this.#unsent().length === 0;
  }

  run(): Promise<Failure | undefined> {
    const result = this.#queue.then(() => this.#send());
    this.#queue = result.catch(() => undefined);
    return result;
  }

  #unsent(): readonly Input[] {
    const inputs = [...this.#current().byKey.values()];
    return inputs.filter((input) => input.unwritten && this.#stored.get(input.key) !== input);
  }

  async #send(): Promise<Failure | undefined> {
    const unsent = this.#unsent();
    const forget = [...this.#stored.keys()].filter((key) => !this.#current().byKey.get(key)?.unwritten);
    if (unsent.length === 0 && forget.length === 0) return undefined;
    const keep = unsent.map(({ key, owner, value }): UnwrittenInput => ({ key, owner, value }));
    for (const key of [...forget, ...keep.map((input) => input.key)]) this.#stored.set(key, undefined);
    const result = await this.#host.saveInputs({ root: this.#root, keep, forget });
    if (!result.ok) return result.failure;
    for (const key of forget) this.#stored.delete(key);
    for (const input of unsent) this.#stored.set(input.key, input);
    return undefined;
  }
}
