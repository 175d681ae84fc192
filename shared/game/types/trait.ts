import type { ContentType } from '../content-type.ts';
import { field, type Field } from '../field.ts';

function statModifier(stat: string, help: string): Field {
  return field.float({ group: 'Stats', stat, better: 'higher', help });
}

const character = [{ name: 'Character', type: 'UPerson' }];

export const trait: ContentType = {
  id: 'trait',
  label: 'Trait',
  plural: 'Traits',
  help: 'A quality that a character is born with, earns or suffers, and that shifts their stats.',
  base: 'UTrait',
  folder: 'Traits',
  evidence: 'documented',
  properties: {
    TraitName: field.text({
      group: 'Identity',
      label: 'Name',
      role: 'name',
      help: 'What players read on the character sheet.',
    }),
    Description: field.text({
      group: 'Identity',
      role: 'description',
      multiline: true,
      help: 'A line or two of flavour for the tooltip.',
    }),
    IconKey: field.name({
      group: 'Identity',
      label: 'Icon',
      role: 'icon',
      suggest: ['traitIcons'],
      help: 'A row of the TraitIcons table. A new picture needs the Unreal editor, so borrowing one is the quick way.',
    }),
    SortOrder: field.int({
      group: 'Identity',
      help: 'Where it stands among a character’s traits. Small numbers come first.',
    }),

    Tactics: statModifier(
      'Tactics',
      'Skill in the field: raises a commander’s damage and unlocks battle actions.',
    ),
    Authority: statModifier(
      'Authority',
      'Presence: a commander steadies more units, and a governor meets less unrest.',
    ),
    Cunning: statModifier('Cunning', 'Aptitude for intrigue, and a nose for corruption.'),
    Loyalty: statModifier('Loyalty', 'How readily the character complies with their ruler.'),
    Governance: statModifier('Governance', 'Skill in office: more tax, less corruption, more regions held.'),
    Constitution: statModifier('Constitution', 'Hardiness: resists infection and helps to survive a battle.'),

    HonourDread: field.float({
      group: 'Standing',
      label: 'Honour or dread',
      usual: [-0.1, 0.1],
      help: 'Above 0 leans to honour, below to dread. The whole scale is only -1 to 1, so 0.1 is already a lot.',
    }),
    LuxurySlotModifier: field.int({
      group: 'Standing',
      label: 'Luxury slots',
      help: 'Adds to the luxuries that the character consumes, or takes some away when negative.',
    }),

    Probability: field.float({
      group: 'How it is acquired',
      label: 'Chance at creation',
      scale: 'chance',
      help: 'The base chance that a new character starts with it. Leave at 0 for a trait that must be earned.',
    }),
    Heritability: field.float({
      group: 'How it is acquired',
      label: 'Chance to inherit',
      scale: 'chance',
      help: 'How likely a parent who has it is to pass it to a child.',
    }),
    bCanBeGained: field.bool({
      group: 'How it is acquired',
      label: 'Can be gained in play',
      help: 'Adding a gain rule switches this on. While it is off, characters only start with the trait.',
    }),
    ConflictingTraits: field.list(field.class('UTrait'), {
      group: 'How it is acquired',
      label: 'Conflicts with',
      inConstructor: true,
      help: 'Nobody holds this trait together with one of these. List the conflict on both traits.',
    }),

    bIsTemporary: field.bool({
      group: 'Duration',
      label: 'Wears off',
      help: 'For wounds, moods and illnesses: the trait ends by itself, between the two durations.',
    }),
    MinDurationDays: field.int({
      group: 'Duration',
      label: 'Shortest duration',
      unit: 'days',
      default: 30,
      nonNegative: true,
      atMost: 'MaxDurationDays',
      help: 'It lasts at least this long. Counts only if the trait wears off.',
    }),
    MaxDurationDays: field.int({
      group: 'Duration',
      label: 'Longest duration',
      unit: 'days',
      default: 90,
      nonNegative: true,
      help: 'It is gone by then. Counts only if the trait wears off.',
    }),

    GainedEvent: field.struct('FTraitEvent', {
      group: 'Popups',
      label: 'When gained',
      help: 'Tells the player that a character has gained the trait. Fill in all three parts, or none.',
    }),
    LostEvent: field.struct('FTraitEvent', {
      group: 'Popups',
      label: 'When lost',
      help: 'Tells the player that a character has lost the trait. Fill in all three parts, or none.',
    }),

    TraitDataClass: field.class('UTraitData', {
      group: 'Advanced',
      label: 'Data class',
      help: 'A script class derived from UTraitData, for a trait that needs data of its own. Most need none.',
    }),
  },
  methods: {
    CanBeGained: {
      label: 'Gain rule',
      help: 'Asked every tick about each character who lacks the trait. True makes them eligible for it.',
      returns: 'bool',
      parameters: character,
      isConst: true,
      form: 'condition',
      enabledBy: 'bCanBeGained',
      safeDefault: 'return false;',
      starter: 'return Character.Stats.GetTactics() > 70.0;',
    },
    CanBeLost: {
      label: 'Loss rule',
      help: 'Asked every tick about each character who has the trait. True takes it away, so leave a gap between this and the gain rule.',
      returns: 'bool',
      parameters: character,
      isConst: true,
      form: 'condition',
      safeDefault: 'return false;',
      starter: 'return false;',
    },
    Apply: {
      label: 'On gaining',
      help: 'Runs as the trait arrives, for effects that the stat fields cannot give.',
      returns: 'void',
      parameters: character,
      isConst: false,
      form: 'modifiers',
      undoneBy: 'Remove',
      safeDefault: 'return;',
      starter: '// Whatever is done here must be undone in Remove.',
    },
    Remove: {
      label: 'On losing',
      help: 'Runs as the trait goes. Take back here whatever Apply did.',
      returns: 'void',
      parameters: character,
      isConst: false,
      safeDefault: 'return;',
      starter: '// Undo here whatever Apply did.',
    },
  },
};
