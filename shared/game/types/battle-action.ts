import type { ContentType } from '../content-type.ts';
import { field, type Field } from '../field.ts';

function multiplier(label: string, better: 'higher' | 'lower', help: string): Field {
  return field.float({
    group: 'Effects',
    label,
    scale: 'multiplier',
    default: 1,
    nonNegative: true,
    better,
    help,
  });
}

function requirement(stat: string): Field {
  return field.int({
    group: 'Commander',
    label: `${stat} needed`,
    better: 'lower',
    help: `A commander with less ${stat} than this, at that moment, cannot order it.`,
  });
}

export const battleAction: ContentType = {
  id: 'battle-action',
  label: 'Battle action',
  plural: 'Battle actions',
  help: 'A manoeuvre that a commander can order. It comes into play once a unit lists it.',
  base: 'UBattleAction',
  folder: 'BattleActions',
  evidence: 'documented',
  properties: {
    ActionName: field.string({
      group: 'Identity',
      label: 'Name',
      role: 'name',
      help: 'What players read in battle.',
    }),
    Description: field.string({
      group: 'Identity',
      role: 'description',
      multiline: true,
      help: 'A line or two of flavour for the tooltip.',
    }),
    IconKey: field.name({
      group: 'Identity',
      label: 'Icon',
      role: 'icon',
      suggest: ['battleActionIcons'],
      help: 'A row of the BattleActionIcons table. A new picture needs the Unreal editor.',
    }),

    RequiredTactics: requirement('Tactics'),
    RequiredAuthority: requirement('Authority'),

    DamageMultiplier: multiplier(
      'Damage dealt',
      'higher',
      '1 changes nothing, and 1.25 hits a quarter harder.',
    ),
    DamageTakenMultiplier: multiplier(
      'Damage taken',
      'lower',
      'Here less is better: 0.75 spares the unit a quarter of its hurt.',
    ),
    ArmourMultiplier: multiplier(
      'Armour',
      'higher',
      'Scales the unit’s armour, which has diminishing returns.',
    ),
    SpeedMultiplier: multiplier(
      'Speed',
      'higher',
      'Scales its pace in battle. Slowing it is the usual price of a strong defence.',
    ),
    MoraleModifier: field.float({
      group: 'Effects',
      label: 'Morale',
      unit: 'points',
      better: 'higher',
      help: 'Added to the unit’s morale, not multiplied. Morale runs from 0 to 100.',
    }),
  },
  methods: {
    CanUseAction: {
      label: 'Further condition',
      help: 'Asked before the action starts, besides the commander’s stats. Nothing of an army is published, so each word needs a binding.',
      returns: 'bool',
      parameters: [{ name: 'Army', type: 'AMilitary' }],
      isConst: true,
      form: 'condition',
      safeDefault: 'return true;',
      starter: 'return true;',
    },
  },
};
