import { expect, test } from 'vitest';
import { settingOf } from '../../../../shared/cast/setting.ts';
import { sheetOf } from '../../../../shared/cast/sheet.ts';
import { withGenerated } from '../../../../shared/mod/apply-edits.ts';
import { eventsOf, realmOf } from '../../../../shared/mod/events/built.ts';
import { outsideClasses } from '../../../../shared/mod/installed/outside-classes.ts';
import { classesOfBase, labelWithOrigin, outsideOfBase } from '../../../../shared/mod/references.ts';
import { ruleTextOf } from '../../../../shared/mod/rules.ts';
import { character } from '../../cast/sample-mod.js';
import { eventMod, played } from '../../events/events.js';
import { edited, modOf, set } from '../../mods.js';
import { change, firings, quiet, start } from '../../play/plays.js';
import { run, traitMod } from '../../simulation/kit.js';
import { among, beside } from './kit.js';

test('pickers have the mod’s classes, and then the others with where they come from', () => {
  expect(classesOfBase(among(modOf('class UTinShy : UBrave {}')), 'UTrait').map(labelWithOrigin)).toEqual([
    'Tin Shy',
    'Cowardly (base game)',
    'Half Written (base game)',
    'Faint of Heart (base game)',
    'Brave (base game)',
    'Venerable (base game)',
    'Lantern Bearer (Lanterns)',
    'Toll Keeper (Tolls)',
  ]);
});

test('a label that is read without running the class is the one that running gives', () => {
  const bodies = [
    '',
    'default TraitName = FText::FromString("Plain");',
    'default TraitName = FText::FromString(" ");',
    'default TraitName = Localization::GetText("Game", "Key");',
    'default TraitName = FText::FromString("Two" + " parts");',
    'UIt() { this.TraitName = FText::FromString("Made"); }',
    'UIt() { TraitName = FText::FromString("First"); } default TraitName = FText::FromString("Last");',
    'UIt() { if (false) TraitName = FText::FromString("Never"); }',
    'void Unused() { TraitName = FText::FromString("Never"); }',
  ];
  for (const body of bodies) {
    const mod = beside(`class UIt : UTrait { ${body} }`);
    expect(outsideClasses(mod)[0].label, body).toBe(mod.find('UIt').label);
  }
});

test('a rule may name an installed class loosely, and the mod’s own wins a shared display name', () => {
  const mod = among(
    modOf('class UTinA : UTrait { default TraitName = FText::FromString("Lantern Bearer"); }'),
  );
  const rule = 'has_trait(brave) or has_trait("Lantern Bearer")';
  const after = edited(mod, { kind: 'set-rule', class: 'UTinA', method: 'CanBeLost', rule });
  expect(ruleTextOf(after, after.find('UTinA'), 'CanBeLost')).toBe('has_trait(Brave) or has_trait(TinA)');
});

test('a sample character has the real bonuses of the game’s trait, in the preview and at court', () => {
  const ada = character({}, { traits: ['UTimid'] });
  const tactics = (mod) => sheetOf(mod, ada, settingOf({ characters: [] })).stats[0].total.value.exact;
  const alone = traitMod({ UTinMeek: { gain: 'tactics < 45' } });
  expect([tactics(alone), tactics(among(alone))]).toEqual([50, 42]);
  const holders = (mod) => {
    const { court } = run(mod, { world: { characters: [ada] }, size: 1, days: 60 });
    return court.holders[court.traits.findIndex(({ name }) => name === 'UTinMeek')];
  };
  expect([holders(alone), holders(among(alone))]).toEqual([0, 1]);
});

test('an event that gives the game’s trait changes the stats in play', () => {
  const give = { do: 'add_trait', who: 'ruler', class: 'UBrave' };
  const mod = eventMod({ UTinA: quiet({}, give) });
  const gain = (one) => {
    const [before, after] = [[], [start()]].map((inputs) => played(one, inputs).play.world.court.courtiers);
    return after.reduce((sum, { totals }, seat) => sum + totals[0] - before[seat].totals[0], 0);
  };
  expect([gain(mod), gain(among(mod))]).toEqual([0, 4]);
});

test('seasons play alike though the game declares them in another order', () => {
  const mod = eventMod({
    UTinA: quiet(
      { trigger: { on: 'season', season: 'Summer' }, when: 'season is Summer' },
      change('realm.treasury', '5'),
    ),
  });
  expect(firings(played(mod, [400]))).not.toEqual([]);
  expect(firings(played(among(mod), [400]))).toEqual(firings(played(mod, [400])));
});

test('a court minds the seasons alike too', () => {
  const mod = traitMod({ UTinSunny: { gain: 'season is Summer', loss: 'season is not Summer' } });
  const lives = (one) =>
    run(one, { world: { characters: [character()] }, size: 1, years: 2 }).trait('UTinSunny');
  expect(lives(among(mod))).toEqual(lives(mod));
  expect(lives(mod)).not.toEqual(lives(traitMod({ UTinSunny: { gain: 'never' } })));
});

const ownClasses = {
  'Script/Own.as': `class UTinHeir : UBrave {}
    class UTinMeek : UTimid {}
    class UTinNamed : UTrait { default TraitName = FText::FromString(f"Cost {TemperCost}"); }`,
};

test.each([
  ['UBrave', true],
  ['ULanternBearer', true],
  ['UTinHeir', true],
  ['Timid', true],
  ['TinMeek', true],
  ['Brave', false],
  ['Brav', false],
  ['TinHeir', false],
  ['"Faint of Heart"', false],
  ['"Cost 4"', false],
  ['"Cost 4.0"', false],
])(
  'an event’s script and faults for has_trait(%s) are the same with and without the game',
  (name, isSound) => {
    const event = quiet(
      { when: `ruler.has_trait(${name})` },
      { do: 'add_trait', who: 'ruler', class: 'UVenerable' },
    );
    const alone = eventMod({ UTinA: event }, undefined, ownClasses);
    const installed = among(alone);
    expect(eventsOf(alone).faults.length === 0).toBe(isSound);
    expect(eventsOf(installed).faults).toEqual(eventsOf(alone).faults);
    expect(withGenerated(installed).files).toEqual(alone.files);
  },
);

test('an edit neither lists the outside classes again nor writes events anew', () => {
  const mod = among(eventMod({ UTinA: quiet({}) }, { variables: [] }, ownClasses));
  const [realm, after] = [realmOf(mod), edited(mod, set('UTinHeir', 'Cunning', 2))];
  expect(outsideOfBase(after, 'UTrait')).toBe(outsideOfBase(mod, 'UTrait'));
  expect(realmOf(after)).toBe(realm);
  expect(realm.classesOf('UTrait').map(({ name }) => name)).toContain('ULanternBearer');
});
