import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Encoding, SourceFile } from '../../shared/mod/files.ts';

const formats: Readonly<Record<Encoding, { readonly codec: string; readonly bom: readonly number[] }>> = {
  'utf-8': { codec: 'utf-8', bom: [] },
  'utf-8-bom': { codec: 'utf-8', bom: [0xef, 0xbb, 0xbf] },
  'utf-16le': { codec: 'utf-16le', bom: [] },
  'utf-16le-bom': { codec: 'utf-16le', bom: [0xff, 0xfe] },
  'utf-16be': { codec: 'utf-16be', bom: [] },
  'utf-16be-bom': { codec: 'utf-16be', bom: [0xfe, 0xff] },
  'windows-1252': { codec: 'windows-1252', bom: [] },
};

const marked = ['utf-8-bom', 'utf-16le-bom', 'utf-16be-bom'] as const;

interface Undecodable {
  readonly reason: string;
}

function undecodable(cause: string): Undecodable {
  return { reason: `${cause} Save it as UTF-8 in a text editor.` };
}

function startsWith(bytes: Buffer, mark: readonly number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** Script is mostly ASCII, so in UTF-16 many units hold a zero byte, nearly all on the same side. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  const zeros = (side: number): number => bytes.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) * 8 < bytes.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Accented Windows-1252 text almost never forms UTF-8 sequences by chance. */
function isDamagedUtf8(text: string): boolean {
  const wide = text.match(/\P{ASCII}/gu) ?? [];
  return wide.filter((character) => character === '\uFFFD').length * 2 <= wide.length;
}

function lineOfDamage(text: string): string {
  const at = text.indexOf('\uFFFD');
  return at < 0 ? '' : ` (line ${text.slice(0, at).split('\n').length})`;
}

function detect(bytes: Buffer): Encoding | Undecodable {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff])) {
    return undecodable('It is in UTF-32.');
  }
  const byMark = marked.find((encoding) => startsWith(bytes, formats[encoding].bom));
  if (byMark) return byMark;
  if (bytes.includes(0)) return unmarkedUtf16(bytes) ?? { reason: 'It holds binary data, not text.' };
  return isUtf8(bytes) || isDamagedUtf8(bytes.toString()) ? 'utf-8' : 'windows-1252';
}

function bytesOf({ text, encoding }: SourceFile): Buffer {
  const { codec, bom } = formats[encoding];
  return Buffer.concat([Buffer.from(bom), iconv.encode(text, codec)]);
}

/** Gives text only where writing it back gives the very same bytes. */
export function decode(bytes: Buffer): SourceFile | Undecodable {
  const encoding = detect(bytes);
  if (typeof encoding !== 'string') return encoding;
  const { codec, bom } = formats[encoding];
  const text = iconv.decode(bytes.subarray(bom.length), codec, { stripBOM: false });
  if (encoding === 'windows-1252' && text.includes('\uFFFD')) {
    return undecodable(`It is neither UTF-8, UTF-16 nor Windows-1252${lineOfDamage(text)}.`);
  }
  if (bytesOf({ text, encoding }).equals(bytes)) return { text, encoding };
  return undecodable(
    `It looks like ${codec.toUpperCase()}, but some of its bytes are not${lineOfDamage(text)}.`,
  );
}

/**
 * Gives bytes that read back as exactly this text. Where the file's own encoding cannot do that, they are UTF-8
 * with a byte order mark, so that no editor goes on taking them for the old one. Undefined where the text holds
 * half of a surrogate pair.
 */
export function encode(file: SourceFile): Buffer | undefined {
  for (const encoding of [file.encoding, 'utf-8-bom'] as const) {
    const bytes = bytesOf({ text: file.text, encoding });
    const back = decode(bytes);
    if ('text' in back && back.text === file.text) return bytes;
  }
  return undefined;
}
