const sound = {
  UnitType: 'EArmyUnitType::Infantry',
  Tier: 'EMilitaryUnitTier::Tier1',
  Price: 100,
  MaxStrength: 60,
  Strength: 60,
  Speed: 100,
  PierceDamage: 8,
};

/** A unit that lacks nothing, with some values changed, and more statements in its constructor. */
export function unitWith(
  name: string,
  changes: Readonly<Record<string, string | number>> = {},
  more = '',
): string {
  const statements = Object.entries({ ...sound, ...changes }).map(([path, value]) => `${path} = ${value};`);
  return `class ${name} : UArmyUnit { ${name}() { ${[...statements, more].join(' ').trim()} } }\n`;
}

export const unitTable = { 'Content/Tin.pak': '' };
