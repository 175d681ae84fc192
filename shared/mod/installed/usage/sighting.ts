import { lineEnd, lineStart } from '../../../script/lines.ts';
import type { Script } from '../../model.ts';
import type { Neighbour } from '../installation.ts';
import { neighbourName } from '../neighbours.ts';

/** A line of an installed script. */
export interface Sighting {
  readonly file: string;
  readonly line: number;
  /** The line as typed, without its indent. */
  readonly text: string;
  /** "the base game", or a mod's name. */
  readonly from: string;
}

/** A script may be all on one line. */
const reach = 120;

export function sightingAt(owner: Neighbour, { path, text, position }: Script, offset: number): Sighting {
  const [start, end] = [lineStart(text, offset), lineEnd(text, offset)];
  const [first, last] = [Math.max(start, offset - reach), Math.min(end, offset + reach)];
  return {
    file: path,
    line: position(offset).line,
    text: `${first > start ? '…' : ''}${text.slice(first, last).trim()}${last < end ? '…' : ''}`,
    from: neighbourName(owner),
  };
}
