import type { NumberType } from './ast.ts';

const escapes: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  0: '\0',
  '\\': '\\',
  '"': '"',
  "'": "'",
};

/** Like the compiler, this drops an escape that it does not know. */
export function unescape(body: string): string {
  return body.replace(
    /\\(?:(x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})|(.))/gs,
    (_all, hex?: string, letter?: string) => {
      if (hex === undefined) return escapes[letter ?? ''] ?? '';
      const code = Number.parseInt(hex.slice(1), 16);
      return code <= 0x10ffff ? String.fromCodePoint(code) : '';
    },
  );
}

/** The text of a string token. A heredoc loses a blank first line, and the indent of its closing quotes. */
export function readString(token: string): string {
  if (!token.startsWith('"""')) return unescape(token.slice(1, -1));
  const body = token.slice(3, -3).replace(/\n[ \t\r]*$/, '\n');
  return body.replace(/^[ \t\r]*\n/, '');
}

function escapeCharacter(character: string): string {
  const letter = Object.keys(escapes).find((key) => escapes[key] === character);
  if (letter !== undefined) return `\\${letter}`;
  const code = character.codePointAt(0) ?? 0;
  const digits = code.toString(16).toUpperCase();
  return code > 0xffff ? `\\U${digits.padStart(8, '0')}` : `\\u${digits.padStart(4, '0')}`;
}

/** A literal that reads back as `text`. With `asciiOnly`, it means the same in any encoding. */
export function writeString(text: string, asciiOnly = false): string {
  const unsafe = asciiOnly ? /["\\]|[^ -~]/gu : /["\\\p{Cc}\p{Zl}\p{Zp}\uFEFF\u202A-\u202E\u2066-\u2069]/gu;
  return `"${text.replace(unsafe, escapeCharacter)}"`;
}

/** `n"…"` has no escapes, so a name that needs one goes through the constructor. */
export function writeName(name: string, asciiOnly = false): string {
  if (name === '') return 'NAME_None';
  const literal = writeString(name, asciiOnly);
  return literal === `"${name}"` ? `n${literal}` : `FName(${literal})`;
}

export function readNumber(token: string): { readonly value: number; readonly type: NumberType } {
  if (/^0[xbo]/i.test(token)) {
    const value = Number(token);
    return { value, type: value > 0xffffffff ? 'int64' : 'uint' };
  }
  if (/f$/i.test(token)) return { value: Math.fround(Number(token.slice(0, -1))), type: 'float32' };
  const value = Number(token);
  if (/[.e]/i.test(token)) return { value, type: 'float' };
  return { value, type: value > 0x7fffffff ? 'int64' : 'int' };
}

/** The shortest decimal that gives this 32-bit float: 0.15 for 0.15000000596046448. */
export function shortestFloat32(value: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return Number(value.toPrecision(9));
}

/** The three ways in which people write five into a float: `5`, `5.0` and `5.0f`. */
export interface FloatStyle {
  readonly point: boolean;
  readonly suffix: boolean;
}

/** A literal for a float property. It has no `f` where 32 bits would lose a digit. */
export function writeFloat(value: number, style: FloatStyle): string {
  const digits = String(value);
  const whole = !/[.e]/.test(digits);
  if (whole && !style.point && Math.abs(value) <= 0x7fffffff) return digits;
  const narrow = Math.fround(value);
  const survives =
    Math.abs(value) < 2 ** 24 &&
    shortestFloat32(narrow) === value &&
    (narrow === value || looksWidened(narrow));
  return `${digits.includes('.') ? digits : digits.replace(/(?=e|$)/, '.0')}${style.suffix && survives ? 'f' : ''}`;
}

/** Whether a number has the long tail of digits that a 32-bit fraction gets in 64 bits. */
export function looksWidened(value: number): boolean {
  return Math.fround(value) === value && Math.abs(value) < 2 ** 24 && Number(value.toPrecision(10)) !== value;
}
