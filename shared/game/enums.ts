import type { Evidence } from './field.ts';
import type { EnumFact } from './profile.ts';

function members(evidence: Evidence, ...names: string[]): EnumFact['members'] {
  return names.map((name) => ({ name, evidence }));
}

function published(...names: string[]): EnumFact {
  return { members: members('documented', ...names), complete: true };
}

export const enums: Readonly<Record<string, EnumFact>> = {
  EBuildingType: published('Military', 'Wall', 'Other', 'Naval'),
  EBuildingCategory: published(
    'Economic',
    'Military',
    'Infrastructure',
    'Cultural',
    'Defensive',
    'Naval',
    'Administrative',
    'Other',
  ),
  EBuildButtonState: published('Visible', 'GreyedOut', 'Hidden'),
  EArmyUnitType: published('Infantry', 'Ranged', 'Cavalry', 'Siege', 'Special'),
  EMilitaryUnitTier: published('Tier1', 'Tier2', 'Tier3', 'Tier4', 'Tier5'),
  // The reference uses two seasons and never declares the enum. The other two are the interface's words.
  ESeason: {
    members: [
      ...members('inferred', 'Spring'),
      ...members('documented', 'Summer'),
      ...members('inferred', 'Autumn'),
      ...members('documented', 'Winter'),
    ],
    complete: false,
  },
  EContextSlotType: {
    members: members('documented', 'AtWar', 'TreasuryLow', 'FactionLeader'),
    complete: false,
  },
  ENameDisplayFormat: { members: [], complete: false },
};
