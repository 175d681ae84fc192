import { expect, test } from 'vitest';
import { bridgeOf } from '../../../../shared/mod/bridge/bridge-state.ts';
import { builtEvent } from '../../../../shared/mod/events/built.ts';
import { acceptingEdits, offerFor } from '../../../../shared/mod/installed/proposals/proposals.ts';
import { findBinding } from '../../../../shared/rules/bindings.ts';
import { keywords, tokenise } from '../../../../shared/script/tokens.ts';
import { eventMod } from '../../events/events.js';
import { edited, modOf } from '../../mods.js';
import { among, beside } from './kit.js';

const bindingOf = (mod, name) => findBinding(bridgeOf(mod).bindings, name);
const offer = (mod, name) => offerFor(mod, bindingOf(mod, name));
const codes = (mod, name) => offer(mod, name).proposals.map(({ code }) => code);
const accepted = (mod, name) =>
  edited(mod, ...acceptingEdits(bindingOf(mod, name), offer(mod, name).proposals[0]));
const using = (code, more = '') =>
  beside(`${more}\nvoid Use(UPerson Who, APopulationCentre Town, AMilitary Host) { ${code} }`);
const mod = among(modOf({}));

test.each([
  ['Faction', 'URealm'],
  ['Age', 'Character.GetAgeInYears()'],
  ['HasTrait', 'Character.HasTrait(Trait)'],
  ['AddTrait', 'Character.Traits.Add(Trait)'],
  ['AddFame', 'Character.Renown += Amount'],
  ['AddAuthority', 'Character.Stats.ModifyAuthority(Amount, false)'],
  ['HasPort', 'Settlement.bIsCoastal'],
  ['Treasury', 'Faction.Gold'],
  ['Season', 'UGameClock::Get().GetSeason()'],
  ['Player', 'Court::GetPlayerRealm()'],
  ['Honour', 'Character.Standing.Virtue'],
  [
    'BuildResult',
    'FBuildRequirementResult Result;\nResult.bMet = bAllowed;\nResult.Why = Reason;\nreturn Result;',
  ],
])('the made-up game’s best for %s', (name, code) => {
  expect(codes(mod, name)[0]).toBe(code);
});

test('a proposal says where it was seen', () => {
  expect(offer(mod, 'Fame').proposals[0].seen).toEqual([
    { file: 'Game/Traits/Temper.as', line: 49, text: 'Who.Renown += 25;', from: 'the base game' },
  ]);
  expect(offer(mod, 'Honour').proposals).toMatchObject([
    { seen: [{ file: 'Mods/Tolls/Script/Generated/Bridge.as', text: 'return Character.Standing.Virtue;' }] },
  ]);
});

test('every proposal can be accepted, and holds no name but its parameters and those of installed scripts', () => {
  const wordsIn = (text) =>
    tokenise(text).tokens.flatMap((token) => (token.kind === 'word' ? token.text : []));
  const installed = new Set([...mod.outside.scripts.values()].flatMap(({ text }) => wordsIn(text)));
  const all = bridgeOf(mod).bindings.flatMap((binding) =>
    offerFor(mod, binding).proposals.map((one) => [binding, one]),
  );
  expect(all.length).toBeGreaterThan(15);
  for (const [binding, proposal] of all) {
    const own = ['Result', ...(binding.parameters?.map?.(({ name }) => name) ?? [])];
    const words = wordsIn(proposal.code.replace(/\{\{.*?\}\}/g, ''));
    expect(
      words.filter((word) => !installed.has(word) && !keywords.has(word) && !own.includes(word)),
    ).toEqual([]);
    expect(bridgeOf(edited(mod, ...acceptingEdits(binding, proposal))).supplied[binding.name]).toBe(
      proposal.code,
    );
  }
});

test.each([
  ['another receiver', 'Age', 'float A = Town.GetAge();'],
  ['another result', 'Age', 'FString A = Who.GetAge();'],
  ['a setter, for a reader', 'Age', 'Who.SetAge(3);'],
  ['a part of a word', 'Age', 'float A = Who.GetCourage() + Who.Wage;'],
  ['a comment or a string', 'Age', '/* Who.GetAge() */ Print("Who.GetAge()");'],
  ['an argument that the bridge lacks', 'Age', 'float A = Who.GetAge(Town);'],
  ['the opposite', 'AddTrait', 'Who.RemoveTrait(UTimid::StaticClass());'],
  ['a class of another kind', 'AddTrait', 'Who.AddTrait(UChargeAction::StaticClass());'],
  ['something else that is named after it', 'Player', 'Print(Tags::PlayerColour);'],
  ['one where a list is wanted', 'Factions', 'Print(World::GetFaction());'],
])('%s is not proposed', (_case, name, code) => {
  expect(codes(using(code), name)).toEqual([]);
});

test.each([
  ['a free function', 'ArmyMorale', 'float M = War::MoraleOf(Host);', '', 'War::MoraleOf(Army)'],
  [
    'arguments in another order',
    'AddFame',
    'Give::Fame(5, Who); Lib::AddFame(5, Who);',
    '',
    'Lib::AddFame(Amount, Character)',
  ],
  [
    'a declared int',
    'AddFood',
    'Town.AddFood(3);',
    'class APopulationCentre { void AddFood(int N) {} }',
    'Settlement.AddFood(int(Amount))',
  ],
  ['a cast', 'Alive', 'if (Cast<UPerson>(Host.Leader).IsAlive()) {}', '', 'Character.IsAlive()'],
  [
    'a loop',
    'Settlements',
    'UFaction F; for (APopulationCentre T : F.GetTowns()) {}',
    '',
    'Faction.GetTowns()',
  ],
  ['a text', 'Title', 'FText T = Who.Title; Print(T.ToString());', '', 'Character.Title.ToString()'],
  [
    'an assignment',
    'SetReligion',
    'Who.Faith = UOld::StaticClass();',
    'class UOld : UReligion {}',
    'Character.Faith = Religion',
  ],
  [
    'a member used within its class',
    'Age',
    '',
    'class UPerson { int Age; bool Old() { return Age > 60; } }',
    'Character.Age',
  ],
])('%s is followed', (_case, name, code, more, wanted) => {
  expect(codes(using(code, more), name)).toEqual([wanted]);
});

test('a private member is not proposed', () => {
  expect(codes(beside('class UPerson { private int Age; bool Old() { return Age > 60; } }'), 'Age')).toEqual(
    [],
  );
});

test('an exact name ranks over a kindred one, and then the more used', () => {
  const game = using('float A = Town.Food; A = Who.Renown * Who.Prestige * Who.Prestige * Who.Fame;');
  expect(codes(game, 'Fame')).toEqual(['Character.Fame', 'Character.Prestige', 'Character.Renown']);
});

test('accepting a faction’s call binds its type too, and a type that is bound decides', () => {
  expect(bridgeOf(accepted(mod, 'Treasury')).supplied).toEqual({
    Faction: 'URealm',
    Treasury: 'Faction.Gold',
  });
  const other = edited(mod, { kind: 'set-binding', name: 'Faction', code: 'UClan' });
  expect(codes(other, 'Treasury')).toEqual([]);
});

test('the draft of the event scaffold makes a plain event active', () => {
  const page = { id: 'p', text: 'Well?', options: [{ id: 'a', text: 'Yes' }] };
  const bound = accepted(among(eventMod({ UTinAsk: { title: 'Ask', pages: [page] } })), 'Event');
  const { isActive, text } = builtEvent(bound, 'UTinAsk');
  expect(isActive).toBe(true);
  expect(text).toContain('AddChoice(FText::FromString("Yes"));');
  expect(text).toMatch(/void OnChoice\(int32 Picked\)\s*\{\s*if \(Picked == 0\)/);
});

test('an event of another shape is only pointed at', () => {
  const game = beside(
    'class UOdd : UScriptedEvent\n{\n UFUNCTION(BlueprintOverride)\n void Build(FBuilder B) {}\n}',
  );
  expect(offer(game, 'Event')).toMatchObject({
    proposals: [],
    models: [{ class: 'UOdd', overrides: [{ line: 4, text: 'void Build(FBuilder B) {}' }] }],
  });
});

test('a listener is drafted from a hook with its arguments, but not from a trait’s', () => {
  const hook = 'UFUNCTION(BlueprintOverride) void OnTraitAdded(TSubclassOf<UTrait> T, UPerson P) {}';
  expect(codes(beside(`class UEar : UWatcher { ${hook} }`), 'OnTraitGained')[0]).toContain('{{tell}}(P, T);');
  expect(codes(beside(`class UEar : UTrait { ${hook} }`), 'OnTraitGained')).toEqual([]);
});
