import type { ContentType } from '../content-type.ts';
import { field, type Field } from '../field.ts';

function statBonus(stat: string): Field {
  return field.float({
    group: 'Followers’ stats',
    label: stat,
    stat,
    better: 'higher',
    help: `Added to every follower’s ${stat}, on top of their traits. A few points go a long way.`,
  });
}

function share(label: string, help: string): Field {
  return field.float({ group: 'Realm', label, scale: 'fraction', better: 'higher', help });
}

function lore(help: string): Field {
  return field.list(field.string(), { group: 'Lore', inConstructor: true, help });
}

export const religion: ContentType = {
  id: 'religion',
  label: 'Religion',
  plural: 'Religions',
  help: 'A faith, with its gods and relics, that shapes the characters and factions who follow it.',
  base: 'UReligion',
  folder: 'Religions',
  evidence: 'documented',
  properties: {
    ReligionName: field.string({
      group: 'Identity',
      label: 'Name',
      role: 'name',
      help: 'What players read for this faith.',
    }),
    Description: field.string({
      group: 'Identity',
      role: 'description',
      multiline: true,
      help: 'A line or two of flavour for the tooltip.',
    }),
    ReligionGroup: field.name({
      group: 'Identity',
      label: 'Group',
      role: 'group',
      suggest: ['religionGroups'],
      help: 'Its family of faiths. A new name founds a new group.',
    }),
    ReligionLeaderTitle: field.string({
      group: 'Identity',
      label: 'Leader’s title',
      default: 'Master of Religion',
      help: 'What the head of the faith is called.',
    }),
    IconKey: field.string({
      group: 'Identity',
      label: 'Icon',
      role: 'icon',
      suggest: ['religionIcons'],
      help: 'The key by which the game finds its symbol. A new picture needs the Unreal editor.',
    }),
    Colour: field.colour({
      group: 'Identity',
      defaultUnpublished: true,
      help: 'Paints the lands that follow it on the map.',
    }),

    TacticsBonus: statBonus('Tactics'),
    AuthorityBonus: statBonus('Authority'),
    CunningBonus: statBonus('Cunning'),
    GovernanceBonus: statBonus('Governance'),

    TaxEfficiencyModifier: share(
      'Tax efficiency',
      'More or less tax gathered. The cult in the game’s modding guide has +5%.',
    ),
    DevelopmentSpeedModifier: share(
      'Development speed',
      'Settlements develop faster, or slower when negative.',
    ),
    SettlementGrowthModifier: share(
      'Population growth',
      'Settlements grow faster or slower. The cult in the game’s modding guide has +3%.',
    ),
    RecruitmentSpeedModifier: share('Recruitment speed', 'Units are raised faster, or slower when negative.'),
    ArmyMoraleBonus: field.float({
      group: 'Realm',
      label: 'Army morale',
      unit: 'points',
      better: 'higher',
      help: 'Added to the morale of its armies, which runs from 0 to 100.',
    }),
    UnrestModifier: field.float({
      group: 'Realm',
      label: 'Unrest',
      better: 'lower',
      help: 'Mind the sign: a negative number calms settlements, and a positive one stirs them up.',
    }),

    MajorDeities: lore('The great gods, whom events and flavour text may name.'),
    MinorDeities: lore('Lesser gods, saints and spirits.'),
    Relics: lore('The objects that it holds holy.'),
  },
  methods: {},
};
