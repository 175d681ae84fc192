import type { RuleContext } from '../../rules/context.ts';
import { anyNumber, truth, type Word, word, type WordType } from '../../rules/word.ts';
import { byName, type Parameter } from '../schema/story.ts';
import { bridgeName, type Holder, localName, type Scope } from './scope.ts';
import { factWords, type SlotTypes, slotTypesOf, slotWords } from './slot-words.ts';
import { storyWords } from './story-words.ts';
import { cellNamed, cellsIn, cellWord } from './variables.ts';

export const namedGroup = 'Named conditions';

const aTrait: WordType = { kind: 'class', base: 'UTrait' };

function parameterType({ type }: Parameter, slots: SlotTypes): WordType {
  return { number: anyNumber, bool: truth, trait: aTrait, ...slots }[type];
}

/** The function that a named condition becomes. */
export function conditionFunction(name: string): string {
  return `Is_${name}`;
}

function ownWords(scope: Scope, slots: SlotTypes): Word[] {
  const parameters = scope.parameters.map((parameter) => {
    const { name, help = 'A parameter.' } = parameter;
    return word({
      name,
      label: name,
      help,
      gives: parameterType(parameter, slots),
      script: localName(name),
      group: 'Parameters',
    });
  });
  const conditions = (scope.realm.story.conditions ?? []).map(
    ({ name, help = 'A named condition.', parameters: taken = [] }) =>
      word({
        name,
        help,
        takes: taken.map((parameter) => parameterType(parameter, slots)),
        defaults: taken.map((parameter) => parameter.default),
        gives: truth,
        script: `${conditionFunction(name)}(${['S', ...taken.map((_one, i) => `{${i}}`)].join(', ')})`,
        group: namedGroup,
      }),
  );
  return [...parameters, ...conditions];
}

function build(scope: Scope): RuleContext & { readonly slotTypes: SlotTypes } {
  const { realm, holders, focus } = scope;
  const slotTypes = slotTypesOf(scope);
  const own = ownWords(scope, slotTypes);
  const ofSlots = new Map<Holder, readonly Word[]>();
  const wordsOf = (holder: Holder): readonly Word[] => {
    if (!ofSlots.has(holder)) ofSlots.set(holder, slotWords(scope, holder, slotTypes));
    return ofSlots.get(holder) ?? [];
  };
  /** A bare word speaks of the filter's candidate, or else of the ruler, the realm or the only slot of its kind. */
  const bare = (name: string): Word | undefined => {
    const of = realm.lexicon.find(name)?.of;
    const [first, second] = holders.filter(({ kind }) => kind === of);
    const holder =
      focus && focus.kind === of
        ? focus
        : of === 'character' || of === 'faction' || !second
          ? first
          : undefined;
    return holder && byName(factWords(scope, holder), name);
  };
  const find = (name: string): Word | undefined => {
    const holder = byName(holders, name.replace(/\..*/, ''));
    const cell = cellNamed(scope, name);
    return (
      (holder && byName(wordsOf(holder), name)) ??
      byName(storyWords(realm), name) ??
      bare(name) ??
      byName(own, name) ??
      (cell && cellWord(scope, cell))
    );
  };
  const found = new Map<string, Word | undefined>();
  return {
    subjects: {},
    bridge: bridgeName(realm),
    classesOf: realm.classesOf,
    lexicon: realm.lexicon,
    slotTypes,
    words: {
      find: (name) => (found.has(name) ? found : found.set(name, find(name))).get(name),
      all: () => [
        ...holders.toReversed().flatMap(wordsOf),
        ...cellsIn(scope).map((cell) => cellWord(scope, cell)),
        ...own,
        ...storyWords(realm),
      ],
    },
  };
}

const contexts = new WeakMap<Scope, ReturnType<typeof build>>();

/** What rule text, completion and rows need in this scope. */
export function contextIn(scope: Scope): ReturnType<typeof build> {
  const context = contexts.get(scope) ?? build(scope);
  contexts.set(scope, context);
  return context;
}

export function typeOfParameter(scope: Scope, parameter: Parameter): WordType {
  return parameterType(parameter, contextIn(scope).slotTypes);
}

/** The numbers that an event may add to: those of each slot itself, and the variables. */
export function changeableIn(scope: Scope): Word[] {
  return (contextIn(scope).words?.all() ?? []).filter(({ gives, group, adjusted, changed, of, slot = '' }) =>
    group === 'Variables'
      ? gives.kind === 'number'
      : (adjusted ?? changed) && of === byName(scope.holders, slot)?.kind,
  );
}
