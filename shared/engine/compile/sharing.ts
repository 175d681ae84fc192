/** The closures that were made from the parts so far. A part that is itself a closure is held weakly. */
interface Made {
  closure?: unknown;
  byClosure?: WeakMap<object, Made>;
  byValue?: Map<unknown, Made>;
}

function after(made: Made, part: unknown): Made {
  const next: Made = {};
  if (typeof part === 'function') {
    const known = (made.byClosure ??= new WeakMap()).get(part);
    if (!known) made.byClosure.set(part, next);
    return known ?? next;
  }
  const known = (made.byValue ??= new Map()).get(part);
  if (!known) made.byValue.set(part, next);
  return known ?? next;
}

/**
 * Gives the same closure for the same parts. Events repeat expressions such as `NameOf(S.TheWho)` thousands of times,
 * and a closure for each would not fit in the processor's cache, which cores share. A part that is no closure is
 * kept for ever, so it must be one of few, such as a slot's index.
 */
export function sharing<Parts extends readonly unknown[], Closure extends object>(
  make: (...parts: Parts) => Closure,
): (...parts: Parts) => Closure {
  const root: Made = {};
  return (...parts) => (parts.reduce(after, root).closure ??= make(...parts)) as Closure;
}
