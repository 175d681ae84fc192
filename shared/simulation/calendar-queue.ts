/** What is due on which day. */
export class CalendarQueue<Entry> {
  private readonly days = new Map<number, Entry[]>();

  add(day: number, entry: Entry): void {
    const entries = this.days.get(day);
    if (entries) entries.push(entry);
    else this.days.set(day, [entry]);
  }

  /** All that is to come, each day's in order. */
  all(): readonly (readonly [number, Entry])[] {
    return [...this.days]
      .sort(([a], [b]) => a - b)
      .flatMap(([day, entries]) => entries.map((entry) => [day, entry] as const));
  }

  /** Removes the day's entries, and gives them in the order that they were added. */
  take(day: number): readonly Entry[] {
    const entries = this.days.get(day) ?? [];
    this.days.delete(day);
    return entries;
  }
}
