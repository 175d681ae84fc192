import { highlightCode } from '@lezer/highlight';
import { expect, test } from 'vitest';
import { angelscript } from '../../../renderer/code/angelscript.ts';
import { highlighter } from '../../../renderer/code/highlighter.ts';

function coloured(code) {
  const parts = [];
  const put = (text, style) => style && parts.push(`${style.replace('code-', '')} ${text}`);
  highlightCode(code, angelscript.parser.parse(code), highlighter, put, () => undefined);
  return parts;
}

test.each([
  ['default Key = n"a\\";', ['keyword default', 'name n"a\\"']],
  ['f"{A} and {{b}}" x', ['string f"', 'name {A}', 'string  and {{b}}"']],
  ['UFUNCTION(BlueprintOverride)', ['macro UFUNCTION']],
  ['#if EDITOR', ['macro #if']],
  ['FText X = Make(.5f, 0x10);', ['type FText', 'call Make', 'number .5f', 'number 0x10']],
  ['"a \\" // class" // b', ['string "a \\" // class"', 'comment // b']],
  ['/* a\nclass */ true', ['comment /* a', 'comment class */', 'number true']],
  ['"""a\n"b" """ if', ['string """a', 'string "b" """', 'keyword if']],
  ['f"open {\nif', ['string f"open {', 'keyword if']],
  ['"open\nif', ['string "open', 'keyword if']],
])('colours %j', (code, expected) => {
  expect(coloured(code)).toEqual(expected);
});
