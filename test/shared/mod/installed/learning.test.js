import { expect, test } from 'vitest';
import { profile } from '../../../../shared/game/fall-of-an-empire.ts';
import { learnedProfile, lessonOn, wordEvidence } from '../../../../shared/mod/installed/learned-profile.ts';
import { lexiconOf } from '../../../../shared/rules/lexicon.ts';
import { installationOf } from '../../../fixtures/installed.js';
import { edited, modOf, set } from '../../mods.js';
import { among, beside, madeUp } from './kit.js';

const members = ({ profile: { enums } }, name) =>
  enums[name].members.map((member) => `${member.name} ${member.evidence}`);
const getters = (mod) => Object.fromEntries(mod.profile.stats.map((one) => [one.name, one.evidence]));
const inFunction = (code) => `void Use(UPerson Who, APopulationCentre Town) { ${code}; }`;
const costing = (...names) =>
  `class UMill : UBuilding { UMill() { ${names.map((name) => `ResourceCost.Add(n"${name}", 1);`).join(' ')} } }`;

test('a declaration in the game completes an enum, in its order', () => {
  const mod = among(modOf({}));
  expect(members(mod, 'ESeason')).toEqual([
    'Winter documented',
    'Spring installed',
    'Summer documented',
    'Autumn installed',
  ]);
  expect(mod.profile.enums.ESeason.complete).toBe(true);
  expect(lessonOn(mod.profile, { kind: 'member', of: 'EContextSlotType', name: 'BorderTown' })).toMatchObject(
    {
      effect: 'added',
      seen: { file: 'Game/Core/Enums.as', line: 15, text: 'BorderTown', from: 'the base game' },
    },
  );
});

test('a declaration drops a guess that it lacks, but never a documented member', () => {
  const mod = beside('enum ESeason { Spring, Summer, Fall }');
  expect(members(mod, 'ESeason')).toEqual([
    'Spring installed',
    'Summer documented',
    'Fall installed',
    'Winter documented',
  ]);
});

test.each([
  ['a use', inFunction('Print(EContextSlotType::Heir)'), {}],
  ['a mod’s declaration', '', { Stub: { 'Script/A.as': 'enum EContextSlotType { Heir }' } }],
])('%s adds a member and leaves the enum open', (_case, game, mods) => {
  const mod = beside(game, mods);
  expect(members(mod, 'EContextSlotType')).toHaveLength(4);
  expect(members(mod, 'EContextSlotType')).toContain('Heir installed');
  expect(mod.profile.enums.EContextSlotType.complete).toBe(false);
});

test('a broken declaration completes nothing', () => {
  for (const text of ['enum ESeason { Spring Summer, Autumn }', 'enum ESeason { Spring, Summer'])
    expect(beside(text).profile.enums.ESeason.complete).toBe(false);
});

test('only the game adds to a documented enum', () => {
  const use = inFunction('Print(EArmyUnitType::Chariot)');
  expect(members(beside(use), 'EArmyUnitType')).toContain('Chariot installed');
  expect(members(beside('', { Odd: { 'Script/A.as': use } }), 'EArmyUnitType')).not.toContain(
    'Chariot installed',
  );
});

test('a getter is raised by a call of it, and by nothing that only looks like one', () => {
  const mod = beside(
    inFunction(`Who.Stats.GetTactics(); Who.Stats.GetCunning(); Town.GetLoyalty(); Print("Stats.GetGovernance()");
      // Who.Stats.GetAuthority()
#if SOME_FLAG
      Who.Stats.GetConstitution();
#endif
    `),
  );
  expect(getters(mod)).toEqual({
    Tactics: 'documented',
    Cunning: 'installed',
    Loyalty: 'inferred',
    Governance: 'inferred',
    Authority: 'inferred',
    Constitution: 'inferred',
  });
  const word = (name) => wordEvidence(mod, lexiconOf(mod.profile).find(name));
  expect(word('cunning')).toMatchObject({ evidence: 'installed', seen: { line: 1 } });
  expect(word('loyalty')).toEqual({ evidence: 'inferred' });
});

test('a word’s script must be asked of its own subject', () => {
  const word = { script: '{it}.GetPiety()', of: 'character', evidence: 'declared' };
  expect(wordEvidence(beside(inFunction('Town.GetPiety()')), word).evidence).toBe('declared');
  expect(wordEvidence(beside(inFunction('Who.GetPiety()')), word).evidence).toBe('installed');
});

test.each([
  ['written by hand', {}, 'installed'],
  ['with the studio’s files', { 'Studio/settings.json': '{}' }, 'inferred'],
  ['with generated script', { 'Script/Generated/Bridge.as': '' }, 'inferred'],
  ['whose file does not parse', { 'Script/A.as': `${inFunction('Who.Stats.GetCunning()')} }` }, 'inferred'],
])('a mod %s leaves a getter %s', (_case, files, evidence) => {
  const other = { 'Script/A.as': inFunction('Who.Stats.GetCunning()'), ...files };
  expect(getters(beside('', { Other: other })).Cunning).toBe(evidence);
});

test('names join their lists, but not a mod’s near miss of a known one', () => {
  const mod = beside(
    `const FName Rare = n"Amber"; ${costing('Woad', 'wood')} class UPit : UBuilding { default ResourceCost.Add(Rare, 1); }`,
    {
      Other: { 'Script/A.as': costing('Tallow', 'Iorn', 'Ambre').replaceAll('UMill', 'UKiln') },
    },
  );
  expect(mod.profile.names.resources.names).toEqual([
    ...profile.names.resources.names,
    'Woad',
    'Amber',
    'Tallow',
  ]);
  expect(lessonOn(mod.profile, { kind: 'name', of: 'resources', name: 'Iorn' }).effect).toBe('doubted');
});

test('groups and icon keys are learned from the classes that have them', () => {
  const { profile: learned } = among(modOf({}));
  expect(learned.names.religionGroups.names).toContain('Household');
  expect(learned.names.traitIcons.names).toContain('LionHeart');
  expect(lessonOn(learned, { kind: 'name', of: 'traitIcons', name: 'timid' }).effect).toBe('raised');
});

test('declared properties and classes are raised, and other types keep their identity', () => {
  const [trait, ...others] = profile.contentTypes;
  const declared = { kind: 'int', evidence: 'declared' };
  const extended = {
    ...profile,
    contentTypes: [
      { ...trait, properties: { ...trait.properties, Piety: declared, Zeal: declared } },
      ...others,
    ],
    gameClasses: ['UPious', 'UAbsent'].map((name) => ({ name, base: 'UTrait', evidence: 'declared' })),
  };
  const { neighbours } = installationOf('class UPious : UTrait { default Piety = 2; }');
  const { contentTypes, gameClasses } = learnedProfile(extended, neighbours);
  expect(contentTypes[0].properties).toMatchObject({ Piety: { evidence: 'installed' }, Zeal: declared });
  expect(contentTypes[1]).toBe(others[0]);
  expect(gameClasses.map(({ evidence }) => evidence)).toEqual(['installed', 'declared']);
});

test('the learned profile keeps its identity through edits', () => {
  expect(learnedProfile(profile, madeUp.neighbours)).toBe(learnedProfile(profile, madeUp.neighbours));
  const mod = among(modOf('class UTinShy : UTrait {}'));
  expect(edited(mod, set('UTinShy', 'Tactics', 2)).profile).toBe(mod.profile);
});
