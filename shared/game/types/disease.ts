import type { ContentType } from '../content-type.ts';
import { field, type Field } from '../field.ts';

function penalty(label: string, help: string): Field {
  return field.float({ group: 'Effects', label, scale: 'chance', help });
}

export const disease: ContentType = {
  id: 'disease',
  label: 'Disease',
  plural: 'Diseases',
  help: 'An epidemic that breaks out, travels between settlements and strikes the characters in them.',
  base: 'UDisease',
  folder: 'Diseases',
  evidence: 'documented',
  properties: {
    DiseaseName: field.string({
      group: 'Identity',
      label: 'Name',
      role: 'name',
      help: 'What players read when it breaks out.',
    }),
    Description: field.text({
      group: 'Identity',
      role: 'description',
      multiline: true,
      help: 'A line or two of flavour for the tooltip.',
    }),
    AssetKey: field.name({
      group: 'Identity',
      label: 'Icon',
      role: 'icon',
      suggest: ['diseaseIcons'],
      help: 'The key by which the game finds its icon. A new picture needs the Unreal editor.',
    }),
    MapColour: field.colour({
      group: 'Identity',
      defaultUnpublished: true,
      help: 'Marks the stricken lands on the disease map.',
    }),

    SpawnChancePerDay: field.float({
      group: 'Outbreak',
      label: 'Chance of an outbreak',
      scale: 'chance',
      unit: 'a day',
      usual: [0, 0.01],
      help: 'Small numbers add up: 0.1% a day comes to about 29% over a year. Keep it within 1%.',
    }),
    MinPopulationForSpawn: field.int({
      group: 'Outbreak',
      label: 'Smallest settlement',
      unit: 'people',
      nonNegative: true,
      help: 'It never starts in a smaller place.',
    }),
    bRequiresPort: field.bool({
      group: 'Outbreak',
      label: 'Starts only in ports',
      help: 'For a sickness that comes by ship. Let it travel by sea as well.',
    }),
    bRequiresFoodShortage: field.bool({
      group: 'Outbreak',
      label: 'Starts only in famine',
      help: 'It breaks out only while food is short.',
    }),

    BaseTransmissionChance: field.float({
      group: 'Spread',
      label: 'Chance to spread',
      scale: 'chance',
      unit: 'a tick',
      help: 'How likely it is to reach a neighbouring settlement, before the multipliers. A tick’s length is not published.',
    }),
    SeaTransmissionMultiplier: field.float({
      group: 'Spread',
      label: 'By sea',
      scale: 'multiplier',
      nonNegative: true,
      help: 'Scales its spread along sea routes. It starts at 0, not 1, so set it if ships should carry it.',
    }),
    PopulationDensityMultiplier: field.float({
      group: 'Spread',
      label: 'In crowded places',
      scale: 'multiplier',
      nonNegative: true,
      help: 'Scales its spread by the size of the settlement that it is reaching for. It starts at 0, not 1.',
    }),
    SeasonalMultipliers: field.map(
      field.enum('ESeason', { label: 'Season' }),
      field.float({ label: 'Multiplier', scale: 'multiplier', nonNegative: true }),
      {
        group: 'Spread',
        label: 'By season',
        inConstructor: true,
        help: 'Scales the chance to spread: 2 doubles it for that season, and 0.5 halves it.',
      },
    ),

    BaseMortalityRate: field.float({
      group: 'Effects',
      label: 'Death rate',
      scale: 'chance',
      unit: 'a tick',
      usual: [0, 0.1],
      help: 'The share of people who die each tick. It compounds, so 1% to 5% is plenty.',
    }),
    BaseUnrestContribution: field.float({
      group: 'Effects',
      label: 'Unrest',
      help: 'Added to a settlement’s unrest while it is infected. The pox in the game’s modding guide adds 5.',
    }),
    FoodProductionPenalty: penalty(
      'Food lost',
      'The share of its food that an infected settlement fails to produce.',
    ),
    ResourceProductionPenalty: penalty(
      'Resources lost',
      'The share of its resources that it fails to produce.',
    ),
    TaxPenalty: penalty('Tax lost', 'The share of its tax that goes unpaid.'),

    MinDurationDays: field.int({
      group: 'Duration',
      label: 'Shortest duration',
      unit: 'days',
      nonNegative: true,
      atMost: 'MaxDurationDays',
      help: 'An epidemic runs at least this long.',
    }),
    MaxDurationDays: field.int({
      group: 'Duration',
      label: 'Longest duration',
      unit: 'days',
      nonNegative: true,
      help: 'An epidemic is over by then. It starts at 0, so set it whenever you set the shortest.',
    }),
    BurnoutPopulationThreshold: field.float({
      group: 'Duration',
      label: 'Burns out at',
      scale: 'chance',
      help: 'It dies away when only this share of the people is left. A lower number makes it deadlier.',
    }),

    CharacterInfectionChance: field.float({
      group: 'Characters',
      label: 'Chance to catch it',
      scale: 'chance',
      unit: 'a tick',
      help: 'For each character in an infected settlement. A strong Constitution lowers it.',
    }),
    AfflictionTraitClass: field.class('UTrait', {
      group: 'Characters',
      label: 'Trait of the sick',
      inConstructor: true,
      help: 'Given to those who catch it. Choose a trait that wears off, or they never recover.',
    }),
  },
  methods: {},
};
