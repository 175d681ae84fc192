import { patternOf } from '../../rules/context.ts';
import { links } from '../../rules/vocabulary.ts';
import { truth, type Word, word, type WordType } from '../../rules/word.ts';
import type { SlotKind } from '../schema/effect.ts';
import { bridgeName, type Holder, type Scope } from './scope.ts';

export type SlotTypes = Readonly<Record<SlotKind, WordType>>;

/** A slot is one of a choice among the slots of its kind, so that `heir is not ruler` can be said. */
export function slotTypesOf({ holders }: Scope): SlotTypes {
  const typeOf = (kind: SlotKind): WordType => {
    const own = holders.filter((holder) => holder.kind === kind);
    return {
      kind: 'choice',
      options: own.map(({ name }) => name),
      scripts: Object.fromEntries(own.map(({ name, script }) => [name, script])),
    };
  };
  return {
    character: typeOf('character'),
    faction: typeOf('faction'),
    settlement: typeOf('settlement'),
    army: typeOf('army'),
  };
}

function factionLink({ kind }: Holder): string | undefined {
  return links.find(({ from, to }) => from === kind && to === 'faction')?.binding;
}

/** The lexicon's words about a slot, and about the faction that it belongs to. */
export function factWords({ realm }: Scope, holder: Holder): Word[] {
  const context = {
    subjects: { [holder.kind]: holder.script },
    bridge: bridgeName(realm),
    classesOf: realm.classesOf,
    lexicon: realm.lexicon,
  };
  return realm.lexicon.words
    .filter(({ of }) => of === holder.kind || (of === 'faction' && factionLink(holder) !== undefined))
    .map((base) => ({ ...base, script: patternOf(base, context), slot: holder.name }));
}

/** `heir`, `heir.exists`, `heir.age` and so on. */
export function slotWords(scope: Scope, holder: Holder, types: SlotTypes): Word[] {
  const { name, kind, script } = holder;
  const [bridge, link] = [bridgeName(scope.realm), factionLink(holder)];
  const members = [
    ...factWords(scope, holder),
    word({
      name: 'exists',
      help: 'Whether the slot is filled.',
      gives: truth,
      script: `(${script} != nullptr)`,
    }),
    ...(kind === 'character'
      ? [
          word({
            name: 'alive',
            help: 'Whether the character lives.',
            gives: truth,
            script: `${bridge}::Alive(${script})`,
          }),
        ]
      : []),
    ...(link
      ? [
          word({
            name: 'faction',
            help: 'The faction that it belongs to.',
            gives: types.faction,
            script: `${bridge}::${link}(${script})`,
          }),
        ]
      : []),
  ];
  return [
    word({
      name,
      label: name,
      help: `The ${kind} itself, to compare with another slot.`,
      gives: types[kind],
      script,
    }),
    ...members.map((member) => ({
      ...member,
      name: `${name}.${member.name}`,
      label: `${name}: ${member.label}`,
    })),
  ].map((one) => ({ ...one, slot: name, group: name }));
}
