const quoted = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/;

/** Finds `pattern` in script, but passes over each string whole, since a modder's text may look like anything. */
export function outsideText(pattern: string): RegExp {
  return new RegExp(`${quoted.source}|${pattern}`, 'g');
}
