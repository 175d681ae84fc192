import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseRichText, strayTags } from '../../../shared/game/rich-text.ts';

const text = (value) => ({ kind: 'text', text: value });
const shown = (nodes) => nodes.map((node) => node.text ?? shown(node.children ?? [])).join('');
const depth = (nodes) => Math.max(0, ...nodes.map((node) => (node.children ? 1 + depth(node.children) : 0)));

test('tags nest, and each </> closes the nearest', () => {
  expect(parseRichText('A <BOLD>b <colour green>c</> d</>.')).toEqual([
    text('A '),
    {
      kind: 'bold',
      children: [text('b '), { kind: 'colour', colour: 'green', children: [text('c')] }, text(' d')],
    },
    text('.'),
  ]);
});

test('reads the tags that stand alone', () => {
  expect(parseRichText(`<br/><hr /><concept id="Gold"/><concept id='Food' />`)).toEqual([
    { kind: 'br' },
    { kind: 'hr' },
    { kind: 'concept', id: 'Gold' },
    { kind: 'concept', id: 'Food' },
  ]);
});

test('a tag left open runs to the end', () => {
  expect(parseRichText('<header>a')).toEqual([{ kind: 'header', children: [text('a')] }]);
});

test('only the game’s colours get through', () => {
  expect(parseRichText('<color Red>a</><colour url(x)>b</>').map(({ colour }) => colour)).toEqual([
    'red',
    undefined,
  ]);
});

test.each([
  ['The "Deep" <Old> Way', ['<Old>']],
  ['<b>x</b>', ['<b>', '</b>']],
  ['<img src=x onerror=y>', ['<img src=x onerror=y>']],
  ['a</>b<concept/>', ['</>', '<concept/>']],
  ['1 < 2 > 0, <3 { sealed } 🐀', []],
])('%s stays as typed', (source, strays) => {
  expect(shown(parseRichText(source))).toBe(source);
  expect(strayTags(parseRichText(source))).toEqual(strays);
});

test('a stray tag takes its own </>, and leaves the one around it open', () => {
  const nodes = parseRichText('<bold>a<i>b</>c</>d');
  expect(shown(nodes[0].children)).toBe('a<i>b</>c');
  expect(nodes[1]).toEqual(text('d'));
});

test('nesting is bounded', () => {
  const nodes = parseRichText(`${'<bold>'.repeat(20_000)}x`);
  expect(depth(nodes)).toBe(32);
  expect(shown(nodes).endsWith('<bold>x')).toBe(true);
});

test('text without any of the game’s tags is never changed', () => {
  const piece = fc.constantFrom('<', '>', '/', '</>', '<x>', '<x/>', 'q', ' ', '\n', '"', '🐀');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      expect(shown(parseRichText(pieces.join('')))).toBe(pieces.join(''));
    }),
    { seed: 476, numRuns: 1000 },
  );
});
