import type { DeclaredWord } from '../../game/declared-word.ts';
import { type NumberType, text, truth, type Word, word, type WordType } from '../word.ts';

function numberType({ min, max, whole, percent, addedBy, sample }: DeclaredWord): NumberType {
  const [span, near] = [percent ? 1 : 100, typeof sample === 'number' ? sample : 0];
  const least = min ?? Math.min(0, near, (max ?? span) - span);
  const most = max ?? Math.max(least + span, near * 2);
  return {
    kind: 'number',
    usual: [least, most],
    step: whole || (!percent && most - least > 10) ? 1 : 0.01,
    // A modifier must take back exactly what it gave, so nothing stops such a number at the ends of its range.
    ...(addedBy !== 'modifiers-and-events' &&
      (min ?? max) !== undefined && { limits: [min ?? -Infinity, max ?? Infinity] }),
    ...(whole && { int: true }),
    ...(percent && { percent }),
  };
}

function typeAndSample(declared: DeclaredWord): readonly [WordType, Word['sample']] {
  const { min = -Infinity, max = Infinity, options = [], base = '' } = declared;
  switch (declared.type) {
    case 'number':
      return [numberType(declared), Math.min(Math.max(0, min), max)];
    case 'truth':
      return [truth, false];
    case 'text':
      return [text, ''];
    case 'choice':
      return [{ kind: 'choice', options }, options[0]];
    case 'class':
      return [{ kind: 'class', base }, null];
  }
}

function oneLine(words = ''): string {
  return words.replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ').trim();
}

/** Its label and help end up in script, where a line break would end a comment. */
export function declaredWord(declared: DeclaredWord): Word {
  const { name, of, script, addedBy, better } = declared;
  const [[gives, fallback], label] = [typeAndSample(declared), oneLine(declared.label)];
  return word({
    name,
    ...(label !== '' && { label }),
    help: oneLine(declared.help) || `The ${of}’s ${label || name.replaceAll('_', ' ')}.`,
    of,
    gives,
    sample: declared.sample ?? fallback,
    isDeclared: true,
    ...(script !== undefined && { script: script.trim(), evidence: 'inferred' }),
    ...(addedBy === 'events' && { changed: true }),
    ...(addedBy === 'modifiers-and-events' && { adjusted: 'by-binding' }),
    ...(better && { better }),
  });
}
