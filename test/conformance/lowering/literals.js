import { DialectError, scan } from './tokens.js';

function hole(token, inside) {
  const [, expression, specifier] = /^((?:::|[^:]|:(?=.*\s))*)(?::(.*))?$/.exec(inside);
  if (specifier === undefined) return `(${expression})`;
  const places = /^\.(\d)f?$/.exec(specifier)?.[1];
  if (places === undefined)
    throw new DialectError(token, `The stand-in does not know the format :${specifier}`);
  return `FString::Fixed(${expression}, ${places})`;
}

function formatted(token) {
  const pieces = token.text.slice(2, -1).matchAll(/\{\{|\}\}|\{([^}]*)\}|[^{}]+|[{}]/g);
  const terms = [...pieces].map(([piece, inside]) => {
    if (inside !== undefined) return hole(token, inside);
    return `"${piece === '{{' || piece === '}}' ? piece[0] : piece}"`;
  });
  return `(${['FString()', ...terms].join(' + ')})`;
}

/** A name has no escapes, so its backslashes must survive as a string. */
const named = (token) => `FName(${token.text.slice(1).replaceAll('\\', '\\\\')})`;

/** Replaces `f"…"` and `n"…"` by the tokens of plain expressions, which later passes lower in turn. */
export function withPlainLiterals(tokens) {
  return tokens.flatMap((token) => {
    if (token.kind !== 'format' && token.kind !== 'name') return token;
    const [first, ...rest] = scan(token.kind === 'name' ? named(token) : formatted(token), token.line);
    return [{ ...first, before: token.before }, ...rest.slice(0, -1)];
  });
}

/**
 * The stock compiler adds up a literal digit by digit, and makes 0.29 into 0.29000000000000004. The fork rounds
 * correctly. So a 64-bit literal becomes a constant product of whole numbers, which the stock compiler gets exactly.
 */
export function lowerFractions(tokens) {
  for (const token of tokens) {
    let value = Number(token.text);
    if (token.kind !== 'number' || !/^\d*[.e]/i.test(token.text) || !Number.isFinite(value)) continue;
    let shift = 0;
    for (; !Number.isInteger(value); value *= 2) shift--;
    for (; !Number.isSafeInteger(value); value /= 2) shift++;
    let scaling = '';
    for (let left = Math.abs(shift); left > 0; left -= 50) {
      scaling += ` ${shift < 0 ? '/' : '*'} ${2 ** Math.min(left, 50)}.0`;
    }
    token.out = `(${value}.0${scaling})`;
  }
}
