import type { DeclaredWord } from '../../../../shared/game/declared-word.ts';
import { bindingsOf } from '../../../../shared/rules/bindings.ts';
import { numberText } from '../../../../shared/rules/text/numbers.ts';
import { declaredWord } from '../../../../shared/rules/words/declared.ts';

export const newWord: DeclaredWord = { name: '', of: 'character', type: 'number' };

export const typeLabels: Readonly<Record<DeclaredWord['type'], string>> = {
  number: 'Number',
  truth: 'Yes or no',
  text: 'Text',
  choice: 'Choice',
  class: 'Class',
};

/** The file holds no key for what is empty or switched off. */
export function withChanges(word: DeclaredWord, changes: Partial<DeclaredWord>): DeclaredWord {
  const stated = Object.entries({ ...word, ...changes }).filter(
    ([, value]) => value !== undefined && value !== '' && value !== false,
  );
  return { ...newWord, ...Object.fromEntries(stated) };
}

/** What belonged to the old type goes with it. */
export function withType(
  { name, label, help, of, script }: DeclaredWord,
  type: DeclaredWord['type'],
): DeclaredWord {
  return withChanges(
    { name, of, type },
    { label, help, script, base: type === 'class' ? 'UTrait' : undefined },
  );
}

/** Only characters and settlements have modifiers. */
export function hasModifiers(of: DeclaredWord['of']): boolean {
  return of === 'character' || of === 'settlement';
}

export function withSubject(word: DeclaredWord, of: DeclaredWord['of']): DeclaredWord {
  return withChanges(word, { of, addedBy: word.addedBy && !hasModifiers(of) ? 'events' : word.addedBy });
}

function valuesText({ type, min, max, percent, options = [], base = '' }: DeclaredWord): string {
  if (type === 'choice') return options.join(', ');
  if (type === 'class') return `a ${base}`;
  const ends = [
    ...(min === undefined ? [] : [`from ${numberText(min, percent)}`]),
    ...(max === undefined ? [] : [`up to ${numberText(max, percent)}`]),
  ];
  return [percent ? 'percentage' : typeLabels[type].toLowerCase(), ...ends].join(' ');
}

/** How it reaches the game. */
export function reachText(word: DeclaredWord): string {
  const names = bindingsOf(declaredWord(word)).map(({ name }) => name);
  const bound =
    names.length > 0 ? [`the ${names.length > 1 ? 'bindings' : 'binding'} ${names.join(' and ')}`] : [];
  return [...(word.script === undefined ? [] : [word.script]), ...bound].join(' and ');
}

export function wordSummary(word: DeclaredWord): string {
  return `Of ${word.of === 'army' ? 'an' : 'a'} ${word.of}: ${valuesText(word)}. Through ${reachText(word)}.`;
}
