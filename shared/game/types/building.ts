import type { ContentType } from '../content-type.ts';
import { field } from '../field.ts';

const settlement = { name: 'Settlement', type: 'APopulationCentre' };

export const building: ContentType = {
  id: 'building',
  label: 'Building',
  plural: 'Buildings',
  help: 'Something that a settlement raises, pays for each month, and may develop into something grander.',
  base: 'UBuilding',
  ancestors: ['USettlementEffect'],
  folder: 'Buildings',
  evidence: 'documented',
  properties: {
    Name: field.text({
      group: 'Identity',
      role: 'name',
      inConstructor: true,
      help: 'What players read in the build menu.',
    }),
    Description: field.text({
      group: 'Identity',
      role: 'description',
      multiline: true,
      help: 'A line or two of flavour for the tooltip.',
    }),
    DefaultEffects: field.text({
      group: 'Identity',
      label: 'Effects in the build menu',
      multiline: true,
      help: 'Tells the player what they will get. It is only text: the effect itself is written in OnAdd.',
    }),
    AssetKey: field.name({
      group: 'Identity',
      label: 'Picture',
      role: 'icon',
      suggest: ['buildingAssets', 'buildingPictures'],
      help: 'The key by which the game finds the icon and the portrait. New pictures need the Unreal editor.',
    }),
    Category: field.enum('EBuildingCategory', {
      group: 'Identity',
      default: 'Other',
      help: 'The heading that the interface files it under.',
    }),
    BuildingType: field.enum('EBuildingType', {
      group: 'Identity',
      label: 'Type',
      default: 'Other',
      help: 'Read by the game’s military and naval logic. Leave at Other for a civil building.',
    }),

    Price: field.int({
      group: 'Cost',
      unit: 'gold',
      nonNegative: true,
      better: 'lower',
      help: 'Paid once, to build it.',
    }),
    BuildTime: field.float({
      group: 'Cost',
      unit: 'days',
      nonNegative: true,
      better: 'lower',
      help: 'How long the player waits for it.',
    }),
    Upkeep: field.int({
      group: 'Cost',
      unit: 'gold a month',
      nonNegative: true,
      better: 'lower',
      help: 'Paid for as long as it stands.',
    }),
    ResourceCost: field.map(
      field.name({ label: 'Resource', role: 'resource', suggest: ['resources', 'resourcePictures'] }),
      field.float({ label: 'Amount', nonNegative: true, better: 'lower' }),
      {
        group: 'Cost',
        label: 'Materials',
        inConstructor: true,
        help: 'What it takes besides gold. Each name must be a resource that the game has.',
      },
    ),

    MaxLevel: field.int({
      group: 'Levels and upgrades',
      label: 'Highest level',
      nonNegative: true,
      help: 'It starts at level 1 and can be raised to this. 0 means that it cannot be raised.',
    }),
    DevelopedFrom: field.class('UBuilding', {
      group: 'Levels and upgrades',
      help: 'The step before this one in a chain. That building should list this one under “Develops into”.',
    }),
    bReplacesParent: field.bool({
      group: 'Levels and upgrades',
      label: 'Replaces the step before',
      default: true,
      help: 'On, the earlier building gives way to this one. Off, the two stand side by side.',
    }),
    CanBeDevelopedInto: field.list(field.class('UBuilding'), {
      group: 'Levels and upgrades',
      label: 'Develops into',
      inConstructor: true,
      help: 'The next steps in the chain. Each should name this one under “Developed from”.',
    }),

    RequiredBuildings: field.list(field.class('UBuilding'), {
      group: 'Who can build it',
      label: 'Needs these buildings',
      inConstructor: true,
      help: 'All of them must already stand in the same settlement.',
    }),
    AvailableToCultureGroups: field.set(field.name({ role: 'group', suggest: ['cultureGroups'] }), {
      group: 'Who can build it',
      label: 'Only for culture groups',
      inConstructor: true,
      help: 'Leave empty to let everyone build it. Groups that your own cultures found count too.',
    }),

    ProcessingRecipe: field.struct('FProcessingRecipe', {
      group: 'Processing',
      label: 'Recipe',
      help: 'Turns some resources into another. Its members are not published, so copy one from the game’s own scripts.',
    }),
    BaseProcessingCapacity: field.float({
      group: 'Processing',
      label: 'Capacity',
      nonNegative: true,
      better: 'higher',
      help: 'How much the recipe gets through, before any modifier.',
    }),
  },
  state: {
    Level: field.int({
      default: 1,
      help: 'Starts at 1 and rises by one with each upgrade, as far as MaxLevel.',
    }),
  },
  methods: {
    OnAdd: {
      label: 'On building',
      help: 'Runs when it is finished, and when a game is loaded. Give the settlement its modifiers here.',
      returns: 'void',
      parameters: [settlement],
      isConst: false,
      form: 'modifiers',
      undoneBy: 'OnRemove',
      describedBy: 'GetEffectsText',
      safeDefault: 'return;',
      starter: 'Settlement.Modifiers.FoodProduction += Level * 0.1f;',
    },
    OnRemove: {
      label: 'On removal',
      help: 'Runs when it is pulled down or destroyed. Take back exactly what OnAdd gave, or the bonus outlives the building.',
      returns: 'void',
      parameters: [settlement],
      isConst: false,
      safeDefault: 'return;',
      starter: 'Settlement.Modifiers.FoodProduction -= Level * 0.1f;',
    },
    GetEffectsText: {
      label: 'Effects in the tooltip',
      help: 'Words the effects afresh each time, so the text can follow Level.',
      returns: 'FText',
      parameters: [],
      isConst: true,
      safeDefault: 'return DefaultEffects;',
      starter: 'return DefaultEffects;',
    },
    CanBuild: {
      label: 'Build requirement',
      help: 'Decides whether a settlement may build it. The members of its result are not published, so it needs a binding. The build button needs none.',
      returns: 'FBuildRequirementResult',
      parameters: [settlement],
      isConst: true,
      form: 'requirements',
      safeDefault: 'return FBuildRequirementResult();',
      starter: 'FBuildRequirementResult Result;\nreturn Result;',
    },
    GetBuildButtonInfo: {
      label: 'Build button',
      help: 'Shows, hides or greys out its button in the build menu. Give a reason when you grey it out.',
      returns: 'FBuildButtonInfo',
      parameters: [{ ...settlement, constOptional: true }],
      isConst: true,
      form: 'button',
      safeDefault: 'return FBuildButtonInfo();',
      starter: [
        'FBuildButtonInfo Info;',
        'if (Settlement.Population < 1000)',
        '{',
        '    Info.State = EBuildButtonState::GreyedOut;',
        '    Info.Reason = FText::FromString("Needs 1,000 people.");',
        '}',
        'return Info;',
      ].join('\n'),
    },
  },
};
