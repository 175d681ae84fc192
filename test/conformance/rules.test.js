import { expect, it } from 'vitest';
import { applyEdits } from '../../shared/mod/apply-edits.ts';
import { bridgeOf } from '../../shared/mod/bridge/bridge-state.ts';
import { missingBindings, ruleTextOf, viewOf } from '../../shared/mod/rules.ts';
import { runMethod } from '../../shared/mod/run-method.ts';
import { bindingsOn, gameScripts, worlds } from './bound-game/game.js';
import { edited } from './generators/edits.js';
import { factsFor, meant, rulesOn, thresholdsOf, typedConditions } from './generators/rules.js';
import { show } from './judge/agreement.js';
import { modOf, scriptsOf } from './judge/compare.js';
import { mustRun } from './judge/machine.js';
import { draw, scale } from './judge/seeds.js';
import { describeWithCompiler } from './judge/suite.js';
import { thresholdsIn } from './judge/worlds.js';

const condition = { form: (rule) => ({ kind: 'condition', rule }), holds: (value) => value };
const places = {
  character: { ...condition, base: 'UTrait', method: 'CanBeGained' },
  army: { ...condition, base: 'UBattleAction', method: 'CanUseAction' },
  settlement: {
    base: 'UBuilding',
    method: 'GetBuildButtonInfo',
    form: (rule) => ({ kind: 'button', cases: [{ rule, hides: true, reason: '' }] }),
    holds: ({ State }) => State === 'Hidden',
  },
};

/** One class, with a rule written by the studio's own edit. Undefined where that divides by a constant zero. */
function written(name, { base, method }, rule) {
  const path = `Script/${name}.as`;
  const result = applyEdits(modOf({ [path]: `class ${name} : ${base}\n{\n}\n` }), [
    { kind: 'set-rule', class: name, method, rule },
  ]);
  if (result.refusal?.message === 'This divides by zero.') return undefined;
  expect(result.refusal, show(rule)).toBeUndefined();
  return { name, path, text: result.mod.files[path].text };
}

/** The classes in one mod, bound to the made-up game. */
function boundMod(classes, moment) {
  const mod = modOf({ ...gameScripts, ...Object.fromEntries(classes.map(({ path, text }) => [path, text])) });
  return edited(
    mod,
    ...Object.entries(bindingsOn(moment)).map(([name, code]) => ({ kind: 'set-binding', name, code })),
  );
}

/** For each `{name, facts}`, what the real machine and the engine answer: true, false or 'throws'. */
function answersTo(mod, subject, calls, moment) {
  const { method, holds } = places[subject];
  const samples = calls.map(({ name, facts }) => ({ name, ...worlds[subject](facts) }));
  const { answers } = mustRun(
    scriptsOf(mod),
    samples.map(({ name, set, argument }) => ({ class: name, set, method, args: [argument] })),
  );
  return samples.map(({ name, scene }, i) => {
    const outcome = runMethod(mod, name, method, { ...scene, moment });
    return {
      machine: answers[i].threw ? 'throws' : holds(answers[i].value),
      engine: outcome.known ? holds(outcome.value) : 'throws',
    };
  });
}

function meaningOf(rule, facts) {
  try {
    return meant(rule, facts);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return 'throws';
  }
}

describeWithCompiler('seeded rules', () => {
  it.each([
    ['character', 600, { day: 70, season: 'Winter' }],
    ['character', 600, { day: 1000, season: 'Summer' }],
    ['settlement', 600, { day: 0, season: 'Spring' }],
    ['army', 200, { day: 0, season: 'Autumn' }],
  ])(
    'on a %s: %d mean the same as rows, as text, in the engine and in the real machine',
    (subject, count, moment) => {
      const place = places[subject];
      const key = `${subject} ${moment.day}`;
      const drawn = draw(rulesOn(subject), Math.round(count * scale * 1.1), key);
      const cases = drawn.flatMap((rule, i) => {
        const made = written(`UCase${i}`, place, place.form(rule));
        return made ? { ...made, rule } : [];
      });
      expect(cases.length).toBeGreaterThanOrEqual(count * scale);
      const mod = boundMod(cases, moment);
      // The edit wrote each from its text, so this is text to script and back.
      for (const { name, rule } of cases)
        expect(viewOf(mod, mod.find(name), place.method).form).toEqual(place.form(rule));

      const calls = cases.flatMap((one) =>
        draw(factsFor(subject, thresholdsOf(one.rule)), 12, key + one.name).map((facts) => ({
          ...one,
          facts: { ...facts, ...moment },
        })),
      );
      const answers = answersTo(mod, subject, calls, moment).map((answer, i) => ({
        ...answer,
        meant: meaningOf(calls[i].rule, calls[i].facts),
        ...calls[i],
      }));
      const differing = answers.filter((one) => one.machine !== one.meant || one.engine !== one.meant);
      const shortest = differing.toSorted((a, b) => a.text.length - b.text.length).slice(0, 3);
      expect(
        shortest.map(({ rule: _rule, ...rest }) => show(rest)),
        `${differing.length} differ`,
      ).toEqual([]);

      const namesWith = (value) =>
        new Set(answers.filter(({ machine }) => machine === value).map(({ name }) => name));
      const sometimesNot = namesWith(false);
      expect([...namesWith(true)].filter((name) => sometimesNot.has(name)).length).toBeGreaterThan(
        cases.length / 3,
      );
    },
  );

  it('typed by hand open as rule text only where script written from that text behaves the same', () => {
    const place = places.settlement;
    const typed = draw(typedConditions(), 600 * scale, 'typed').map((code, i) => ({
      name: `UTyped${i}`,
      path: `Script/Typed${i}.as`,
      code,
      text: `class UTyped${i} : UBuilding { UFUNCTION(BlueprintOverride) FBuildButtonInfo GetBuildButtonInfo(APopulationCentre T) const {
        FBuildButtonInfo B; if (${code}) B.State = EBuildButtonState::Hidden; return B; } }`,
    }));
    const all = modOf(Object.fromEntries(typed.map(({ path, text }) => [path, text])));
    const pairs = typed.flatMap((original, i) => {
      const text = ruleTextOf(all, all.find(original.name), place.method);
      return text === undefined ? [] : [[original, written(`UAgain${i}`, place, text)]];
    });
    expect(pairs.length).toBeGreaterThan(typed.length / 3);
    expect(pairs.length).toBeLessThan(typed.length * 0.9);

    const moment = { day: 0, season: 'Spring' };
    const calls = pairs.flatMap((pair) =>
      draw(factsFor('settlement', thresholdsIn(pair[0].code)), 12, pair[0].name).flatMap((facts) =>
        pair.map((one) => ({ ...one, facts })),
      ),
    );
    const answers = answersTo(boundMod(pairs.flat(), moment), 'settlement', calls, moment);
    const differing = calls.flatMap((call, i) =>
      i % 2 === 0 && answers[i].machine !== answers[i + 1].machine
        ? `${call.code} => ${calls[i + 1].text} on ${show(call.facts)}`
        : [],
    );
    expect(differing.slice(0, 3)).toEqual([]);
  });
});

/** A mod that uses every kind of form, and every word. */
function everyForm(id) {
  const rules = {
    trait: {
      CanBeGained:
        'age < 99 and fame < 1 and honour < 1 and sex is Male and role is Courtier and not has_trait(Timid) and religion is not UTestFaith and not at_war and treasury < 9 and day >= 0 and season is Winter',
      CanBeLost: 'culture is not UTestPeople',
      Apply: 'fame +50',
    },
    building: {
      OnAdd: 'food_production +30% per level; tax -2.5% per level; road_level +1',
      GetBuildButtonInfo:
        'grey if not has_port because "No \\"sea\\""; hide if has_building(UTestMill) or at_war',
      CanBuild:
        'population > 100 and construction_speed + training_speed + corruption_reduction + disease_resistance >= 0 because "Too few"',
    },
    'battle-action': { CanUseAction: 'army_strength > 1 and army_morale > 1 and tactics > 1' },
    culture: {
      FormatPersonName: '"[{title} ]{first_name}" if short_form; "{first_name} {last_name}[, {epithet}]"',
    },
  };
  const edits = Object.entries(rules).flatMap(([type, methods]) => {
    const name = `U${id}${type.replace('-', '')}`;
    return [
      { kind: 'add-class', type, name },
      ...Object.entries(methods).map(([method, rule]) => ({ kind: 'set-rule', class: name, method, rule })),
    ];
  });
  return edited(modOf({ 'mod.json': JSON.stringify({ id: id.toLowerCase() }) }), ...edits);
}

const named = 'class UTestFaith : UReligion {} class UTestMill : UBuilding {} ';
const people = { 'Script/People.as': 'class UTestPeople : UCulture {}' };

describeWithCompiler('the bridge', () => {
  it('with no bindings compiles against the documented API, beside another mod’s, and does nothing', () => {
    const mods = ['Amber', 'Birch'].map(everyForm);
    const scripts = mods.flatMap((mod, i) =>
      Object.entries(scriptsOf(mod)).map(([path, text]) => [`Mod${i}/${path}`, text]),
    );
    const [person, town] = [{ class: 'UPerson' }, { class: 'APopulationCentre' }];
    const { answers, classes } = mustRun(
      { ...Object.fromEntries(scripts), ...people, 'Script/Named.as': named },
      [
        { class: 'UAmbertrait', method: 'CanBeGained', args: [person] },
        { class: 'UBirchtrait', method: 'CanBeLost', args: [person] },
        { class: 'UAmberbuilding', method: 'GetBuildButtonInfo', args: [town] },
        { class: 'UAmberbuilding', method: 'GetEffectsText' },
        { class: 'UAmberbattleaction', method: 'CanUseAction', args: [{ class: 'AMilitary' }] },
        { class: 'UBirchbuilding', method: 'OnAdd', args: [town] },
      ],
    );
    expect(answers.slice(0, -1).map(({ value }) => value)).toEqual([
      false,
      false,
      { State: 'Visible', Reason: '' },
      '',
      true,
    ]);
    expect(answers.at(-1).arguments).toEqual([{ Population: 0, Modifiers: { FoodProduction: 0 } }]);
    expect(classes.get('UAmberculture').methods).toContainEqual(
      expect.objectContaining({ name: 'FormatPersonName', declaredBy: 'UCulture' }),
    );
    expect(mods.map((mod) => bridgeOf(mod).namespace)).toEqual(['AmberBridge', 'BirchBridge']);
  });

  it('once bound does in the real machine what the preview shows', () => {
    const texts = ['FirstName', 'LastName', 'Epithet', 'Title'].map((name) => [name, `"${name}"`]);
    const bindings = [
      ...Object.entries(bindingsOn({ day: 3, season: 'Winter' })),
      ...texts,
      ['ShortForm', 'false'],
    ];
    const mod = edited(
      everyForm('Amber'),
      ...bindings.map(([name, code]) => ({ kind: 'set-binding', name, code })),
    );
    const [town, person] = [worlds.settlement({ level: 3 }), worlds.character({ fame: 0.5, age: 1 })];
    const call = (name, method, { set, argument }, args = [argument]) => ({ class: name, set, method, args });
    const { answers, classes } = mustRun({ ...scriptsOf(mod), ...gameScripts, ...people }, [
      call('UAmberbuilding', 'OnAdd', town),
      call('UAmberbuilding', 'OnRemove', town),
      call('UAmberbuilding', 'GetEffectsText', town, []),
      call('UAmberbuilding', 'GetBuildButtonInfo', town),
      call('UAmbertrait', 'Apply', person),
      call('UAmbertrait', 'CanBeGained', person),
    ]);
    const preview = (name, method, { scene }) => runMethod(mod, name, method, scene).value;
    for (const [i, method] of ['OnAdd', 'OnRemove'].entries()) {
      const { Modifiers, tax, road_level } = preview('UAmberbuilding', method, town);
      expect(answers[i].arguments).toMatchObject([{ Modifiers, Levy: tax, Roads: road_level }]);
      expect(road_level).toBe(1 - 2 * i);
    }
    const shown = ['GetEffectsText', 'GetBuildButtonInfo'].map((method) =>
      preview('UAmberbuilding', method, town),
    );
    expect(shown).toEqual([
      '+90% food production\n-7.5% tax\n+1 road level',
      { State: 'GreyedOut', Reason: 'No "sea"' },
    ]);
    expect([answers[2].value, answers[3].value]).toEqual(shown);
    expect([answers[4].arguments[0].Renown, preview('UAmbertrait', 'Apply', person).fame]).toEqual([
      50.5, 50.5,
    ]);
    expect([answers[5].value, preview('UAmbertrait', 'CanBeGained', person)]).toEqual([true, true]);
    expect(missingBindings(mod, mod.find('UAmberculture'), 'FormatPersonName')).toEqual([]);
    expect(classes.get('UAmberculture').methods).toContainEqual(
      expect.objectContaining({ name: 'FormatPersonName', declaredBy: 'UAmberculture' }),
    );
  });
});
