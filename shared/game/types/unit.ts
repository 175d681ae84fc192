import type { ContentType } from '../content-type.ts';
import { field, type Field, type NumberOptions } from '../field.ts';

function cost(options: NumberOptions): Field {
  return field.float({ group: 'Cost', nonNegative: true, better: 'lower', ...options });
}

function rating(group: string, help: string): Field {
  return field.float({ group, nonNegative: true, better: 'higher', help });
}

export const unit: ContentType = {
  id: 'unit',
  label: 'Unit',
  plural: 'Units',
  help: 'A body of troops. To be recruited it must be in a culture’s unit table, which only the Unreal editor can change.',
  base: 'UArmyUnit',
  ancestors: ['UMilitaryUnit'],
  folder: 'Units',
  evidence: 'documented',
  properties: {
    UnitName: field.string({
      group: 'Identity',
      label: 'Name',
      role: 'name',
      help: 'What players read when they recruit and command it.',
    }),
    Description: field.string({
      group: 'Identity',
      role: 'description',
      multiline: true,
      help: 'A line or two of flavour for the tooltip.',
    }),
    UnitType: field.enum('EArmyUnitType', {
      group: 'Identity',
      label: 'Type',
      defaultUnpublished: true,
      help: 'Its arm of service. The game’s default is not published, so always choose one.',
    }),
    Tier: field.enum('EMilitaryUnitTier', {
      group: 'Identity',
      defaultUnpublished: true,
      help: 'From Tier1 for raw troops to Tier5 for the finest. The game’s default is not published, so always choose one.',
    }),

    Price: field.int({
      group: 'Cost',
      unit: 'gold',
      nonNegative: true,
      better: 'lower',
      help: 'Paid once, to recruit it.',
    }),
    BuildTime: cost({ label: 'Time to recruit', unit: 'days', help: 'How long the player waits for it.' }),
    Upkeep: field.int({
      group: 'Cost',
      unit: 'gold a month',
      nonNegative: true,
      better: 'lower',
      help: 'Paid for as long as it serves.',
    }),
    FoodConsumption: cost({ label: 'Food', unit: 'a month', help: 'What it eats while it serves.' }),
    ResourceUsage: field.map(
      field.name({ label: 'Resource', role: 'resource', suggest: ['resources', 'resourcePictures'] }),
      field.float({ label: 'Amount', unit: 'a month', nonNegative: true, better: 'lower' }),
      {
        group: 'Cost',
        label: 'Supplies',
        inConstructor: true,
        help: 'What it uses up each month besides gold and food. Each name must be a resource that the game has.',
      },
    ),

    MaxStrength: field.int({
      group: 'Numbers',
      label: 'Full strength',
      unit: 'troops',
      nonNegative: true,
      better: 'higher',
      help: 'The most troops that the unit can hold.',
    }),
    Strength: field.int({
      group: 'Numbers',
      label: 'Starting strength',
      unit: 'troops',
      nonNegative: true,
      better: 'higher',
      help: 'The troops that it is raised with. Match the full strength unless it should start short-handed.',
    }),

    PierceDamage: rating(
      'Attack',
      'Spears and arrows. In a clash, only the damage type that fares best counts.',
    ),
    CrushDamage: rating('Attack', 'Maces, stones and hooves. Only crush armour reduces it.'),
    SlashDamage: rating('Attack', 'Swords and axes. Only slash armour reduces it.'),
    Range: rating('Attack', 'How far it can strike. Leave at 0 for troops who fight hand to hand.'),
    SiegePower: rating('Attack', 'How much it counts for against walls.'),
    BattleActions: field.list(field.class('UBattleAction'), {
      group: 'Attack',
      inConstructor: true,
      help: 'Manoeuvres that a good enough commander can order. Several units may share one.',
    }),

    PierceArmour: rating(
      'Defence',
      'Reduces pierce damage. Each further point helps less, and armour stops 90% at most.',
    ),
    CrushArmour: rating(
      'Defence',
      'Reduces crush damage. An enemy is as dangerous as your weakest armour lets it be.',
    ),
    SlashArmour: rating('Defence', 'Reduces slash damage, and no other kind.'),

    Speed: rating(
      'On the march',
      'Its pace across the map. The mounted raiders in the game’s modding guide have 240.',
    ),
    Weight: cost({ group: 'On the march', help: 'How heavily it counts in transport and supply.' }),
    bImmuneToSnowAttrition: field.bool({
      group: 'On the march',
      label: 'At home in snow',
      help: 'It loses no troops to cold country.',
    }),
    bImmuneToDesertAttrition: field.bool({
      group: 'On the march',
      label: 'At home in desert',
      help: 'It loses no troops to hot, dry country.',
    }),
  },
  methods: {},
};
