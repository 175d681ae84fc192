/**
 * The lowering has its own scanner, so that it shares no slip with the studio's. A token keeps the `text` that
 * was typed, and each pass rewrites its `out`. No pass adds or removes a line break, so the compiler's line
 * numbers are the modder's.
 */
const gap = /(?:\s+|\/\/[^\n]*|\/\*[^]*?\*\/)*/y;
const kinds = Object.entries({
  directive: /#[^\r\n]*/y,
  name: /n"[^"\n]*"/y,
  format: /f"(?:[^"\\\n]|\\.)*"/y,
  string: /"""[^]*?"{3,}|"(?:[^"\\]|\\[^])*"|'(?:[^'\\\n]|\\.)*'/y,
  number: /0[xXbBoO]\w+|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?\w*/y,
  word: /[A-Za-z_]\w*/y,
  symbol: /::|[^]/uy,
  end: /$/y,
});

function matchAt(pattern, source, offset) {
  pattern.lastIndex = offset;
  return pattern.exec(source)?.[0];
}

export const lineBreaks = (text) => text.replace(/[^\n]/g, '');

export function scan(source, line = 1) {
  const tokens = [];
  for (let offset = 0; tokens.at(-1)?.kind !== 'end';) {
    const before = matchAt(gap, source, offset);
    offset += before.length;
    line += lineBreaks(before).length;
    const [kind, pattern] = kinds.find(([, candidate]) => matchAt(candidate, source, offset) !== undefined);
    const text = matchAt(pattern, source, offset);
    tokens.push({ kind, text, out: text, before, line });
    offset += text.length;
    line += lineBreaks(text).length;
  }
  return tokens;
}

export const print = (tokens) => tokens.map((token) => token.before + token.out).join('');

/** Whether the tokens from `at` on are spelt as `texts`. */
export const reads = (tokens, at, ...texts) => texts.every((text, i) => tokens[at + i]?.text === text);

const closers = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', '<': '>' }));

/** Where the bracket at `at` closes. An unclosed one runs to the end, and the compiler will say so. */
export function closing(tokens, at) {
  const opener = tokens[at].text;
  let depth = 0;
  for (let i = at; i < tokens.length; i++) {
    if (tokens[i].text === opener) depth++;
    else if (tokens[i].text === closers.get(opener) && --depth === 0) return i;
  }
  return tokens.length - 1;
}

/** The first of `texts` from `at` on that is outside any bracket. */
export function next(tokens, at, ...texts) {
  for (let i = at; i < tokens.length; i++) {
    if (texts.includes(tokens[i].text)) return i;
    if (['(', '[', '{'].includes(tokens[i].text)) i = closing(tokens, i);
  }
  return tokens.length - 1;
}

/** Takes the tokens from `first` to `last` out of the output, and gives them on one line. */
export function cut(tokens, first, last) {
  const taken = tokens.slice(first, last + 1);
  const code = taken.map((token) => (token.before ? ' ' : '') + token.out).join('');
  for (const token of taken) token.out = lineBreaks(token.out);
  return code.trim();
}

/** A fault that the game's compiler has and the stock one lacks, or script that the lowering cannot express. */
export class DialectError extends Error {
  constructor(token, message) {
    super(message);
    this.line = token.line;
  }
}
