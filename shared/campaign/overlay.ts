/** Reads through to what lies beneath, and keeps its own changes to itself. Only `get`, `set` and `delete` do so. */
export class Overlay<Value> extends Map<string, Value> {
  private readonly deleted = new Set<string>();

  constructor(private readonly beneath: (key: string) => Value | undefined) {
    super();
  }

  override get(key: string): Value | undefined {
    return super.get(key) ?? (this.deleted.has(key) ? undefined : this.beneath(key));
  }

  override delete(key: string): boolean {
    this.deleted.add(key);
    return super.delete(key);
  }
}
