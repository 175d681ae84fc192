import type { Effect, EffectId, SlotKind } from './schema/effect.ts';

/** How a form asks for one key of an effect. */
export type EffectInput =
  | { readonly kind: 'slot'; readonly of: SlotKind | 'any' }
  | { readonly kind: 'class' | 'classes'; readonly base: string }
  /** A number that an event may add to, of a slot or a variable. */
  | { readonly kind: 'changeable' | 'variable' }
  /** `assigned` has the type of the effect's variable. */
  | { readonly kind: 'value' | 'days' | 'assigned' | 'condition' | 'text' }
  | {
      readonly kind:
        | 'flag'
        | 'name'
        | 'resource'
        | 'event'
        | 'slot-kind'
        | 'outcome'
        | 'named-effect'
        | 'arguments'
        | 'effects';
    };

export interface EffectKey {
  readonly key: Exclude<keyof Effect, 'do'>;
  readonly label: string;
  readonly input: EffectInput;
  readonly optional?: boolean;
}

export interface EffectKind {
  readonly label: string;
  readonly help: string;
  readonly group: 'World' | 'Characters' | 'Story' | 'Flow';
  readonly keys: readonly EffectKey[];
  /** For an effect that is one bridge call, on its keys in order. */
  readonly call?: string;
}

const key = (name: EffectKey['key'], label: string, input: EffectInput, optional = false): EffectKey => ({
  key: name,
  label,
  input,
  optional,
});
const who = (of: SlotKind): EffectKey =>
  key('who', { character: 'Who', settlement: 'Where', army: 'Army', faction: 'Faction' }[of], {
    kind: 'slot',
    of,
  });
const ofClass = (label: string, base: string): EffectKey => key('class', label, { kind: 'class', base });
const timer = key('key', 'Key', { kind: 'text' });

function call(
  group: EffectKind['group'],
  label: string,
  help: string,
  binding: string,
  ...keys: EffectKey[]
): EffectKind {
  return { label, help, group, keys, call: binding };
}

export const effectKinds: Readonly<Record<EffectId, EffectKind>> = {
  change: {
    label: 'Change a number',
    help: 'Adds to gold, a stat, fame, opinion, food, population, unrest, a modifier or a variable, for good or for a time.',
    group: 'World',
    keys: [
      key('what', 'What', { kind: 'changeable' }),
      key('by', 'By', { kind: 'value' }),
      key('for', 'Lasts', { kind: 'days' }, true),
      key('decays', 'Decays', { kind: 'flag' }, true),
    ],
  },
  resource: call(
    'World',
    'Change a resource',
    'Adds to a settlement’s stock, or takes from it.',
    'AddResource',
    who('settlement'),
    key('name', 'Resource', { kind: 'resource' }),
    key('by', 'By', { kind: 'value' }),
  ),
  grant_building: call(
    'World',
    'Grant a building',
    'It stands at once, for nothing.',
    'AddBuilding',
    who('settlement'),
    ofClass('Building', 'UBuilding'),
  ),
  grant_unit: call(
    'World',
    'Grant a unit',
    'It joins an army.',
    'AddUnit',
    who('army'),
    ofClass('Unit', 'UArmyUnit'),
  ),
  outbreak: call(
    'World',
    'Start an outbreak',
    'A disease breaks out in a settlement.',
    'StartOutbreak',
    who('settlement'),
    ofClass('Disease', 'UDisease'),
  ),
  add_trait: call(
    'Characters',
    'Add a trait',
    'Unless they have it.',
    'AddTrait',
    who('character'),
    ofClass('Trait', 'UTrait'),
  ),
  remove_trait: call(
    'Characters',
    'Remove a trait',
    'If they have it.',
    'RemoveTrait',
    who('character'),
    ofClass('Trait', 'UTrait'),
  ),
  random_trait: {
    label: 'Add a random trait',
    help: 'One from a list, of those that they lack.',
    group: 'Characters',
    keys: [who('character'), key('among', 'Among', { kind: 'classes', base: 'UTrait' })],
  },
  convert: call(
    'Characters',
    'Convert',
    'They take another religion.',
    'SetReligion',
    who('character'),
    ofClass('Religion', 'UReligion'),
  ),
  adopt_culture: call(
    'Characters',
    'Change culture',
    'They take another culture.',
    'SetCulture',
    who('character'),
    ofClass('Culture', 'UCulture'),
  ),
  move: call(
    'Characters',
    'Move',
    'They go to a settlement.',
    'Move',
    who('character'),
    key('to', 'To', { kind: 'slot', of: 'settlement' }),
  ),
  death: call('Characters', 'Death', 'They die.', 'Kill', who('character')),
  set: {
    label: 'Set a variable',
    help: 'Or a character’s story stage.',
    group: 'Story',
    keys: [key('what', 'Variable', { kind: 'variable' }), key('to', 'To', { kind: 'assigned' })],
  },
  clear: {
    label: 'Clear a variable',
    help: 'It is unset again.',
    group: 'Story',
    keys: [key('what', 'Variable', { kind: 'variable' })],
  },
  chronicle: call(
    'Story',
    'Write in the chronicle',
    'A line for the record.',
    'Chronicle',
    key('text', 'Line', { kind: 'text' }),
  ),
  signal: {
    label: 'Send a signal',
    help: 'Events that wait for it are triggered.',
    group: 'Story',
    keys: [key('name', 'Signal', { kind: 'name' })],
  },
  end_chain: {
    label: 'End the chain',
    help: 'Marks this event’s chain as completed or failed.',
    group: 'Story',
    keys: [key('outcome', 'As', { kind: 'outcome' })],
  },
  follow_up: {
    label: 'Follow up',
    help: 'Starts another event, now or later, with the slots that both have and the local variables.',
    group: 'Flow',
    keys: [
      key('event', 'Event', { kind: 'event' }),
      key('after', 'After', { kind: 'days' }, true),
      key('until', 'Wait until', { kind: 'condition' }, true),
      { ...timer, optional: true },
    ],
  },
  reschedule: {
    label: 'Reschedule a follow-up',
    help: 'Moves the one that waits under a key.',
    group: 'Flow',
    keys: [timer, key('after', 'After', { kind: 'days' })],
  },
  cancel: {
    label: 'Cancel a follow-up',
    help: 'Drops the one that waits under a key.',
    group: 'Flow',
    keys: [timer],
  },
  if: {
    label: 'If',
    help: 'Effects that hang on a condition.',
    group: 'Flow',
    keys: [
      key('when', 'If', { kind: 'condition' }),
      key('effects', 'Then', { kind: 'effects' }, true),
      key('otherwise', 'Else', { kind: 'effects' }, true),
    ],
  },
  for_each: {
    label: 'For each',
    help: 'The same effects on every character, settlement, army or faction that fits.',
    group: 'Flow',
    keys: [
      key('kind', 'Each', { kind: 'slot-kind' }),
      key('name', 'Called', { kind: 'name' }),
      key('of', 'Of', { kind: 'slot', of: 'any' }, true),
      key('when', 'Where', { kind: 'condition' }, true),
      key('effects', 'Do', { kind: 'effects' }, true),
    ],
  },
  run: {
    label: 'Named effect',
    help: 'One of the mod’s own.',
    group: 'Flow',
    keys: [key('name', 'Name', { kind: 'named-effect' }), key('with', 'With', { kind: 'arguments' }, true)],
  },
};
