import type { ContentType } from '../content-type.ts';
import { field } from '../field.ts';

const assets = 'Made in the Unreal editor';

export const culture: ContentType = {
  id: 'culture',
  label: 'Culture',
  plural: 'Cultures',
  help: 'A people: their colours, their way of war, and the tables that give them names, faces and troops.',
  base: 'UCulture',
  folder: 'Cultures',
  evidence: 'documented',
  properties: {
    CultureName: field.text({
      group: 'Identity',
      label: 'Name',
      role: 'name',
      help: 'What players read for this people.',
    }),
    Description: field.text({
      group: 'Identity',
      role: 'description',
      multiline: true,
      help: 'A line or two of flavour for the tooltip.',
    }),
    IconKey: field.string({
      group: 'Identity',
      label: 'Icon',
      role: 'icon',
      suggest: ['cultureIcons'],
      help: 'The key by which the game finds its emblem. A new picture needs the Unreal editor.',
    }),
    Colour: field.colour({
      group: 'Identity',
      default: [0, 1, 0, 1],
      help: 'The culture’s own colour. Pick one that its neighbours do not have.',
    }),

    Group: field.name({
      group: 'Culture group',
      role: 'group',
      suggest: ['cultureGroups'],
      help: 'Its family of cultures, which decides the buildings open to it. A new name founds a new group.',
    }),
    GroupDisplayName: field.text({
      group: 'Culture group',
      label: 'Group name',
      help: 'What players read for the group. Give every culture of one group the same.',
    }),
    GroupColour: field.colour({
      group: 'Culture group',
      default: [0.5, 0.5, 0.5, 1],
      help: 'The whole group’s colour on the map. Give every culture of one group the same.',
    }),

    bUsesLevySystem: field.bool({
      group: 'War and rule',
      label: 'Raises levies',
      help: 'On, its factions call up levies. Off, they keep a professional army.',
    }),
    bCanRaid: field.bool({
      group: 'War and rule',
      default: true,
      help: 'Switch off for a people whose factions never go raiding.',
    }),
    DefaultVassalType: field.int({
      group: 'War and rule',
      label: 'Vassal type',
      default: 1,
      nonNegative: true,
      help: 'The terms on which it usually holds vassals. What each number means is not published.',
    }),
    RebelLeaderTitle: field.string({
      group: 'War and rule',
      default: 'Usurper',
      help: 'What the head of a revolt is called.',
    }),
    RebelFactionNameFormat: field.string({
      group: 'War and rule',
      label: 'Rebel faction name',
      help: 'The pattern for naming a revolt. Its placeholders are not published: see the game’s own cultures.',
    }),

    NamingDataTable: field.asset('UDataTable', {
      group: assets,
      label: 'Names and titles',
      help: 'A table of FCultureNamingData rows: given names, surnames, epithets and titles. A new one must ship in a PAK.',
    }),
    PhenotypeDatabase: field.asset('UPhenotypeDatabase', {
      group: assets,
      label: 'Faces',
      help: 'What its characters look like.',
    }),
    ClothingDatabase: field.asset('UClothingDatabase', {
      group: assets,
      label: 'Clothing',
      help: 'What its characters wear.',
    }),
    BuildingSet: field.asset('UBuildingSet', {
      group: assets,
      label: 'Architecture',
      help: 'How its settlements look on the map.',
    }),
    UnitPortraitTable: field.asset('UDataTable', {
      group: assets,
      label: 'Army portraits',
      help: 'The pictures of its land units.',
    }),
    NavyUnitPortraitTable: field.asset('UDataTable', {
      group: assets,
      label: 'Navy portraits',
      help: 'The pictures of its ships.',
    }),
  },
  methods: {
    FormatPersonName: {
      label: 'Name format',
      help: 'Puts a character’s name together for display. How to read the name’s parts is not published, so each needs a binding.',
      returns: 'FString',
      parameters: [
        { name: 'Person', type: 'UPerson' },
        { name: 'Format', type: 'ENameDisplayFormat' },
      ],
      isConst: true,
      form: 'name',
      starter:
        '// Every character of this culture is shown by the name that this returns.\nreturn "Nameless";',
    },
  },
};
