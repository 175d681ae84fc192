export function folded(text: string): string {
  return (/^\p{ASCII}*$/u.test(text) ? text : text.normalize('NFD').replace(/\p{M}/gu, '')).toLowerCase();
}

export function wordsOf(query: string): string[] {
  return folded(query).match(/\S+/g) ?? [];
}

/** Every word of the query occurs in the text, whatever its case and accents. */
export function matchesSearch(query: string, text: string): boolean {
  if (query === '') return true;
  const haystack = folded(text);
  return wordsOf(query).every((word) => haystack.includes(word));
}
