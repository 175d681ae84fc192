const queues = new Map<string, Promise<unknown>>();

/** Runs work on one path in the order asked, so that no read sees half of a write. */
export function inTurn<T>(path: string, work: () => Promise<T>): Promise<T> {
  const result = (queues.get(path) ?? Promise.resolve()).then(work);
  queues.set(
    path,
    result.then(
      () => undefined,
      () => undefined,
    ),
  );
  return result;
}
