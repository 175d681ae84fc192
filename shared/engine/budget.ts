import { type Datum, Instance, Unknown } from './data.ts';
import { nowhere, type Surroundings } from './surroundings.ts';

/** For making one class, or calling one method. Memory counts stored values and characters. */
export const limits = { steps: 1_000_000, depth: 200, memory: 2_000_000 } as const;

const count = (limit: number): string => String(limit).replace(/\B(?=(\d{3})+$)/g, ',');

/** What one run of script has left to spend. */
export class Run {
  steps: number = limits.steps;
  memory: number = limits.memory;
  depth = 0;
  /** The item or key that was last given to a container's `Add`. */
  lastAdded: Datum | undefined;
  /** The class being made. While there is one, a statement that cannot be run spoils only what it might set. */
  making: Instance | undefined;

  surroundings: Surroundings = nowhere;

  /** Makes it as good as new, which is quicker than making one. */
  restart(surroundings: Surroundings): void {
    this.steps = limits.steps;
    this.memory = limits.memory;
    this.depth = 0;
    this.surroundings = surroundings;
  }

  step(cost = 1): void {
    if ((this.steps -= cost) >= 0) return;
    throw new Unknown(
      `It did not finish within the budget of ${count(limits.steps)} steps; a loop may never end.`,
      undefined,
      true,
    );
  }

  allocate(size: number): void {
    if ((this.memory -= size) >= 0) return;
    throw new Unknown(
      `It exceeded the memory budget of ${count(limits.memory)} values and characters.`,
      undefined,
      true,
    );
  }

  enter(): void {
    this.step();
    if (++this.depth <= limits.depth) return;
    throw new Unknown(
      `It exceeded the depth budget of ${limits.depth} nested calls; a function may call itself for ever.`,
      undefined,
      true,
    );
  }

  /** Joins two strings, paying for the growth, so that appending in a loop stays affordable. */
  join(left: string, right: string): string {
    this.allocate(
      left.length + right.length > limits.memory ? Infinity : Math.min(left.length, right.length),
    );
    return left + right;
  }

  /** A copy of a struct or container that shares nothing but the objects in it. */
  copy(datum: Datum): Datum {
    this.allocate(typeof datum === 'string' ? datum.length + 1 : 1);
    if (Array.isArray(datum)) return this.copyAll(datum);
    if (datum instanceof Map) return new Map(Array.from(datum, ([key, entry]) => [key, this.copyAll(entry)]));
    return datum instanceof Instance && datum.shape.byValue
      ? new Instance(datum.shape, this.copyAll(datum.slots))
      : datum;
  }

  copyAll(data: readonly Datum[]): Datum[] {
    return data.map((datum) => this.copy(datum));
  }
}

/** The `Unknown` that a caught error stands for. Any other error is the studio's own fault, and goes on. */
export function asUnknown(error: unknown): Unknown {
  if (error instanceof Unknown) return error;
  // Deep expressions in deep calls can fill the stack before the depth budget is spent.
  if (error instanceof RangeError) return new Unknown('It is nested too deeply to run.', undefined, true);
  throw error;
}
