import { contextIn } from '../../../shared/events/words/context.ts';
import type { Scope } from '../../../shared/events/words/scope.ts';
import { richColours } from '../../../shared/game/rich-text.ts';
import type { Span } from '../../../shared/script/span.ts';
import type { Choice } from '../../rules/model/choices.ts';

const closing = '</>';
const genderedForms = ['he|she', 'him|her', 'his|her', 'He|She'];

const tags: readonly Choice[] = [
  ['<bold></>', 'Bold'],
  ['<header></>', 'Heading'],
  ['<bullet></>', 'Bullet'],
  ...richColours.map((colour) => [`<colour ${colour}></>`, `Colour: ${colour}`]),
  ['<concept id=""/>', 'Icon of a concept'],
  ['<br/>', 'Line break'],
  ['<hr/>', 'Dividing line'],
  ['{{', 'A plain brace'],
].map(([value = '', label = '']) => ({ value, label, help: value, group: 'Formatting' }));

/** All that a text may hold here. Each value is the very text to insert. */
export function insertsIn(scope: Scope): Choice[] {
  const holders = scope.holders.toReversed();
  const words = (contextIn(scope).words?.all() ?? [])
    .filter(({ takes, gives }) => takes.length === 0 && gives.kind !== 'class')
    .filter(({ name }) => !holders.some((holder) => holder.name === name))
    .map(({ name, label, help, group = 'Time' }) => ({ value: `{${name}}`, label, help, group }));
  return [
    ...holders.map(({ name, kind }) => ({
      value: `{${name}}`,
      label: name,
      help: `The name of the ${kind}.`,
      group: 'Names',
    })),
    ...(scope.realm.story.pools ?? []).map(({ name }) => ({
      value: `{@${name}}`,
      label: name,
      help: 'One text of this pool.',
      group: 'Text pools',
    })),
    ...words.filter(({ group }) => group === 'Variables'),
    ...holders
      .filter(({ kind }) => kind === 'character')
      .flatMap(({ name }) =>
        genderedForms.map((forms) => ({
          value: `{${name}:${forms}}`,
          label: `${name}: ${forms.replace('|', ' or ')}`,
          help: 'By their sex. Any two wordings will do.',
          group: 'Gendered forms',
        })),
      ),
    ...tags,
    ...words.filter(({ group }) => group !== 'Variables'),
  ];
}

/** A tag goes around what is selected, and anything else takes its place. */
export function withInsert(
  text: string,
  { start, end }: Span,
  insert: string,
): { text: string; caret: number } {
  const wraps = insert.endsWith(closing);
  const inserted = wraps ? insert.slice(0, -closing.length) + text.slice(start, end) + closing : insert;
  const back = wraps && start === end ? closing.length : insert.endsWith('""/>') ? '"/>'.length : 0;
  return { text: text.slice(0, start) + inserted + text.slice(end), caret: start + inserted.length - back };
}
