import { readdirSync } from 'node:fs';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import { fieldLabel } from '../../../shared/game/field.ts';
import { profileSchema } from '../../../shared/game/profile-schema.ts';

const validate = new Ajv({ strict: true }).compile(profileSchema);
const asJson = () => JSON.parse(JSON.stringify(profile));
const withNested = (field) => [field, ...[field.key, field.of].filter(Boolean).flatMap(withNested)];
const typeOf = (id) => profile.contentTypes.find((type) => type.id === id);

test('the profile is plain data that fits its schema', () => {
  expect(asJson()).toStrictEqual(profile);
  validate(asJson());
  expect(validate.errors).toBeNull();
});

test.each([
  ['a misspelt option', (copy) => (copy.contentTypes[0].properties.Tactics.hlep = 'x')],
  ['a fraction as an int’s default', (copy) => (copy.contentTypes[0].properties.SortOrder.default = 0.5)],
  ['a list of nothing', (copy) => delete copy.contentTypes[0].properties.ConflictingTraits.of],
  ['a bad entry type', (copy) => (copy.contentTypes[0].properties.ConflictingTraits.of.kind = 'klass')],
  ['a property that is no identifier', (copy) => (copy.contentTypes[0].properties['A; B'] = { kind: 'int' })],
  ['a fact without evidence', (copy) => delete copy.gameClasses[0].evidence],
])('the schema refuses %s', (_, spoil) => {
  const copy = asJson();
  spoil(copy);
  expect(validate(copy)).toBe(false);
});

test('every file of shared/game/types is in the registry', () => {
  const files = readdirSync(new URL('../../../shared/game/types', import.meta.url));
  expect(profile.contentTypes.map((type) => `${type.id}.ts`).sort()).toEqual(files.sort());
});

describe.each(profile.contentTypes)('$id', (type) => {
  const properties = Object.entries(type.properties);

  test('has one name and one description', () => {
    for (const role of ['name', 'description']) {
      expect(properties.filter(([, field]) => field.role === role)).toHaveLength(1);
    }
  });

  test('gives each field help, a distinct label, and a group that is in one piece', () => {
    expect(properties.filter(([, field]) => !field.help || !field.group)).toEqual([]);
    expect(new Set(properties.map(([name, field]) => fieldLabel(name, field))).size).toBe(properties.length);
    const runs = properties.map(([, field]) => field.group).filter((group, i, all) => group !== all[i - 1]);
    expect(runs).toEqual([...new Set(runs)]);
  });

  test('refers only to what the profile has', () => {
    const bases = [...profile.contentTypes.map(({ base }) => base), ...profile.otherBases];
    const structFields = Object.values(profile.structs).flatMap(({ fields }) => Object.values(fields));
    for (const field of [...Object.values(type.properties), ...structFields].flatMap(withNested)) {
      if (field.enum) expect(profile.enums).toHaveProperty(field.enum);
      if (field.enum && field.default) {
        expect(profile.enums[field.enum].members.map(({ name }) => name)).toContain(field.default);
      }
      if (field.struct) expect(profile.structs).toHaveProperty(field.struct);
      if (field.base) expect(bases).toContain(field.base);
      if (field.stat) expect(profile.stats.map(({ name }) => name)).toContain(field.stat);
      if (field.atMost) expect(type.properties[field.atMost].kind).toBe(field.kind);
      for (const list of field.suggest ?? []) expect(profile.names).toHaveProperty(list);
    }
  });

  test('fills its lists and maps in the constructor', () => {
    expect(properties.filter(([, field]) => field.of && !field.inConstructor)).toEqual([]);
  });
});

test('text types differ from one content type to the next, as the game’s do', () => {
  const kinds = (property) =>
    Object.fromEntries(
      profile.contentTypes.flatMap(({ id, properties }) =>
        properties[property] ? [[id, properties[property].kind]] : [],
      ),
    );
  expect(kinds('Description')).toEqual({
    trait: 'text',
    building: 'text',
    culture: 'text',
    disease: 'text',
    unit: 'string',
    religion: 'string',
    'battle-action': 'string',
  });
  expect(kinds('IconKey')).toEqual({
    trait: 'name',
    'battle-action': 'name',
    culture: 'string',
    religion: 'string',
  });
  expect(typeOf('disease').properties.DiseaseName.kind).toBe('string');
});

test('traits move six stats and religions four', () => {
  const stats = (id) => Object.values(typeOf(id).properties).flatMap(({ stat }) => stat ?? []);
  expect(stats('trait')).toEqual(profile.stats.map(({ name }) => name));
  expect(stats('religion')).toEqual(['Tactics', 'Authority', 'Cunning', 'Governance']);
});
