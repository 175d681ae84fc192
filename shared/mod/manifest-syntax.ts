import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';

export type ParsedJson =
  | { readonly ok: true; readonly root: Node }
  | { readonly ok: false; readonly cause: string; readonly offset: number };

/** Strict JSON: no comments and no trailing commas, since the game is not known to take either. */
export function parseStrictJson(text: string): ParsedJson {
  if (text.trim() === '') return { ok: false, cause: 'the file is empty', offset: 0 };
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, errors, { disallowComments: true, allowTrailingComma: false });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { ok: false, cause: 'its brackets are nested too deeply', offset: 0 };
  }
  const [first] = errors;
  if (first) return { ok: false, ...explain(text, first) };
  return root ? { ok: true, root } : { ok: false, cause: 'it holds no value', offset: 0 };
}

const causes: Readonly<Record<string, string>> = {
  PropertyNameExpected: 'a key in double quotes belongs here',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing after the key',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more text after the end',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfComment: 'JSON has no comments',
  UnexpectedEndOfString: 'a text is not closed by " on its line',
  UnexpectedEndOfNumber: 'a number breaks off',
  InvalidNumberFormat: 'a number is malformed',
  InvalidUnicode: '\\u needs four hexadecimal digits',
  InvalidEscapeCharacter: 'a backslash in a text must be doubled',
  InvalidCharacter: 'a text holds a raw tab or control character; write a tab as \\t',
};

function explain(text: string, { error, offset, length }: ParseError): { cause: string; offset: number } {
  const code = printParseErrorCode(error);
  const found = text.slice(offset, offset + length);
  // A missing or extra comma is noticed at the next token, which is often a line further down.
  const previous = Math.max(0, text.slice(0, offset).trimEnd().length - 1);
  if (text[previous] === ',' && (found === '}' || found === ']')) {
    return { cause: `no comma may stand before the closing ${found}`, offset: previous };
  }
  if (code === 'CommaExpected') return { cause: 'a comma is missing', offset: previous };
  if (code === 'InvalidSymbol') return { cause: strangeSymbol(found), offset };
  return {
    cause: causes[code] ?? 'it cannot be read from here on',
    offset: found === '' ? previous : offset,
  };
}

function strangeSymbol(found: string): string {
  if (/^['‘’“”„«]/.test(found))
    return `texts and keys need straight double quotes ("), not ${found.charAt(0)}`;
  if (/^[\s\p{C}]/u.test(found)) {
    const hex = found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return `the invisible character U+${hex} is not allowed here`;
  }
  return `${found.slice(0, 40)} is not a JSON value; texts and keys need double quotes`;
}
