import * as Type from 'typebox';
import { choice, flag, type Frozen, list, record, text } from './parts.ts';

export const slotKinds = ['character', 'faction', 'settlement', 'army'] as const;

export type SlotKind = (typeof slotKinds)[number];

export const effectIds = [
  'change',
  'add_trait',
  'remove_trait',
  'random_trait',
  'convert',
  'adopt_culture',
  'move',
  'death',
  'resource',
  'grant_building',
  'grant_unit',
  'outbreak',
  'set',
  'clear',
  'chronicle',
  'signal',
  'follow_up',
  'reschedule',
  'cancel',
  'end_chain',
  'if',
  'for_each',
  'run',
] as const;

export type EffectId = (typeof effectIds)[number];

// One flat shape serves every kind, since a union's faults cannot be put in words. `effect-kinds.ts` says which
// keys each kind takes.
const plain = {
  do: Type.Enum([...effectIds]),
  who: text('A slot.'),
  what: text('A number of a slot, such as realm.treasury, or a variable.'),
  class: text('A class name.'),
  among: list(Type.String(), 'Class names.'),
  name: text('Of a resource, signal, named effect or loop’s slot.'),
  event: text('The class name of an event.'),
  kind: choice(slotKinds, 'What a loop goes over.'),
  of: text('The slot whose they are.'),
  by: text('A value.'),
  to: text('A value, or a slot.'),
  for: text('A value, in days.'),
  decays: flag('It wears off by quarters.'),
  after: text('A value, in days.'),
  when: text('A condition.'),
  until: text('A condition.'),
  key: text('A text.'),
  text: text('A text.'),
  outcome: choice(['completed', 'failed'], 'How the chain ends.'),
  with: Type.Optional(Type.Record(Type.String(), Type.String(), { description: 'Arguments, by parameter.' })),
};

export interface Effect extends Frozen<Type.Static<Type.TObject<typeof plain>>> {
  readonly effects?: readonly Effect[];
  readonly otherwise?: readonly Effect[];
}

const effectRef = Type.Unsafe<Effect>({ $ref: '#/definitions/effect' });

export function effects(description: string): Type.TOptional<Type.TArray<typeof effectRef>> {
  return list(effectRef, description);
}

/** What a file that holds effects must have at its top. */
export const effectDefinitions = {
  effect: record({
    ...plain,
    effects: effects('Within an if or a loop.'),
    otherwise: effects('If the condition fails.'),
  }),
};
