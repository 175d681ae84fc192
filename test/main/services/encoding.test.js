import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode } from '../../../main/services/encoding.ts';
import { encodings } from '../../../shared/mod/files.ts';

const seeded = { seed: 476, numRuns: 3000 };
const samples = {
  'utf-8': '61c3a90d0a',
  'utf-8-bom': 'efbbbf61c3a90d0a',
  'utf-16le': '6100e9000d000a00',
  'utf-16le-bom': 'fffe6100e9000d000a00',
  'utf-16be': '006100e9000d000a',
  'utf-16be-bom': 'feff006100e9000d000a',
  'windows-1252': '61e90d0a',
};

test.each(encodings)('%s is recognised, and written to the byte', (encoding) => {
  const file = { text: 'aé\r\n', encoding };
  expect(decode(Buffer.from(samples[encoding], 'hex'))).toEqual(file);
  expect(encode(file).toString('hex')).toBe(samples[encoding]);
});

test('reads the letters in which Windows-1252 differs from Latin-1', () => {
  expect(decode(Buffer.from('\x8eupan\x92s heir', 'latin1')).text).toBe('Župan’s heir');
});

test('text that Windows-1252 cannot hold is kept, as UTF-8 with a mark', () => {
  const text = 'Rats again 🐀, Степняки';
  expect(decode(encode({ text, encoding: 'windows-1252' }))).toEqual({ text, encoding: 'utf-8-bom' });
});

test('so is Windows-1252 text whose bytes would pass for UTF-8', () => {
  expect(decode(encode({ text: 'Ã©', encoding: 'windows-1252' })).text).toBe('Ã©');
});

test.each([
  ['UTF-32', 'fffe000061000000', 'UTF-32'],
  ['binary data', '89504e470d0a1a0a0000000d49484452', 'binary'],
  ['UTF-8 with one broken byte', 'c3a9c3a90ac3', 'UTF-8, but some of its bytes are not (line 2)'],
  ['UTF-16 that is cut short', 'fffe610062', 'UTF-16LE'],
  ['a byte that Windows-1252 lacks', '0a0a618161', 'nor Windows-1252 (line 3)'],
])('refuses %s, with the reason', (_, hex, reason) => {
  expect(decode(Buffer.from(hex, 'hex'))).toEqual({ reason: expect.stringContaining(reason) });
});

test('half a character is refused, not replaced', () => {
  expect(encode({ text: 'a\ud83d', encoding: 'utf-8' })).toBeUndefined();
});

test('whatever bytes it reads, it writes back the same', () => {
  const mark = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  const seen = new Set();
  fc.assert(
    fc.property(mark, fc.uint8Array({ maxLength: 8 }), (start, rest) => {
      const bytes = Buffer.from([...start, ...rest]);
      const file = decode(bytes);
      fc.pre('text' in file);
      seen.add(file.encoding);
      expect(encode(file)).toEqual(bytes);
    }),
    seeded,
  );
  expect(seen).toEqual(new Set(encodings));
});

test('any text survives any encoding', () => {
  const unit = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 2 }),
    fc.constantFrom('\uFEFF', '\0', '\uFFFD', 'ÿþ', 'é'),
  );
  fc.assert(
    fc.property(fc.string({ unit }), fc.constantFrom(...encodings), (text, encoding) => {
      expect(decode(encode({ text, encoding })).text).toBe(text);
    }),
    seeded,
  );
});
