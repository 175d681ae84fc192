import { describe, expect, test } from 'vitest';
import {
  completeCondition,
  completeValue,
  rowsFor,
  textOfRows,
} from '../../../renderer/events/inputs/condition-text.ts';
import { newFollowUp, variableFor } from '../../../renderer/events/inputs/declaring.ts';
import { effectChoices, firstWanting, newEffect } from '../../../renderer/events/inputs/new-effects.ts';
import { partsIn, withoutPart, withPart } from '../../../renderer/events/inputs/option-parts.ts';
import { insertsIn, withInsert } from '../../../renderer/events/inputs/text-inserts.ts';
import { searched, wordChoices } from '../../../renderer/rules/model/choices.ts';
import { blankClause, readClause, withWord } from '../../../renderer/rules/model/clause.ts';
import { groupOf } from '../../../renderer/rules/model/group.ts';
import { itemNameFault, renameItem, renameParameter } from '../../../renderer/screens/story/renaming.ts';
import { sections } from '../../../renderer/screens/story/sections.ts';
import { contextIn } from '../../../shared/events/words/context.ts';
import { readCondition } from '../../../shared/events/words/read.ts';
import { eventScope } from '../../../shared/events/words/scope.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { eventsOf, realmOf } from '../../../shared/mod/events/built.ts';
import { findEvent, storyOf } from '../../../shared/mod/events/sources.ts';
import { eventMod } from '../../shared/events/events.js';

const slots = [
  { name: 'heir', kind: 'character', optional: true },
  { name: 'town', kind: 'settlement' },
  { name: 'host', kind: 'army' },
];
const story = {
  variables: [
    { name: 'Deaths', type: 'int' },
    { name: 'Grudge', type: 'bool', scope: 'character' },
    { name: 'Motto', type: 'text' },
  ],
  conditions: [
    {
      name: 'is_old',
      help: 'Past their prime.',
      parameters: [
        { name: 'who', type: 'character' },
        { name: 'least', type: 'number', default: '50' },
      ],
      when: 'who.age > least',
    },
  ],
  effects: [
    {
      name: 'reward',
      help: 'Fame for a deed.',
      parameters: [
        { name: 'who', type: 'character' },
        { name: 'amount', type: 'number', default: '5' },
      ],
      effects: [
        { do: 'change', what: 'who.fame', by: 'amount' },
        { do: 'set', what: 'Motto', to: 'who but {who}' },
      ],
    },
  ],
  ignore: [{ code: 'var-never-set', name: 'Grudge', reason: 'Later.' }],
  pools: [{ name: 'Deaths', texts: [{ text: 'many' }] }],
};
const feud = {
  chain: 'feud',
  slots,
  when: 'deaths < 3\nnot heir.Grudge and is_old(heir)',
  pages: [
    {
      id: 'start',
      text: '{Deaths} Deaths, {@Deaths}',
      enter: [
        { do: 'set', what: 'Deaths', to: 'Deaths + 1' },
        { do: 'run', name: 'reward', with: { who: 'heir' } },
      ],
    },
  ],
};
const mod = eventMod({ UTinFeud: feud }, story);
const scope = eventScope(realmOf(mod), slots);
const context = contextIn(scope);

const faultsWith = (page) =>
  eventsOf(eventMod({ UTinFeud: { ...feud, pages: [{ id: 'start', ...page }] } }, story)).faults;

describe('a condition’s rows', () => {
  const rowsOf = (text) => groupOf(readCondition(text, context).value, 'r', context);
  const choices = wordChoices({ context, isBound: () => true });

  test.each([
    ['heir.age > 40', 'heir.age'],
    ['heir exists', 'heir.exists'],
    ['heir is not ruler', 'heir'],
    ['not heir.Grudge', 'heir.Grudge'],
    ['heir.stage is "in exile"', 'heir.stage'],
    ['has_seen(TinFeud)', 'has_seen'],
    ['days_since(TinFeud) > 7', '#formula'],
    ['is_old(heir, 50)', '#text'],
  ])('%s is a row of %s, and reads back', (text, word) => {
    expect(rowsOf(text).rows.map((row) => row.word)).toEqual([word]);
    expect(textOfRows(rowsOf(text), context, '')).toBe(text);
  });

  test('a line that is not changed keeps its spelling', () => {
    const text = 'days_since(TinFeud) > 3 months\nDeaths < 3';
    const root = rowsOf(text);
    const changed = { ...root, rows: root.rows.with(1, { ...root.rows[1], value: '4' }) };
    expect(textOfRows(changed, context, text)).toBe('days_since(TinFeud) > 3 months\nDeaths < 4');
  });

  test('a half-built row outlasts a change to the others, and shares no id with them', () => {
    const half = { ...blankClause('r.1'), word: 'heir.age', value: '4 +' };
    const old = { ...rowsOf('Deaths < 3'), rows: [...rowsOf('Deaths < 3').rows, half] };
    expect(rowsFor(undefined, old, context).rows).toEqual([half]);
    const { rows } = rowsFor(readCondition('Deaths < 2\nheir exists', context).value, old, context);
    expect(rows.map(({ word }) => word)).toEqual(['Deaths', 'heir.exists', 'heir.age']);
    expect(new Set(rows.map(({ id }) => id)).size).toBe(3);
    expect(rowsFor(undefined, rowsOf('Deaths < 3'), context)).toBeUndefined();
  });

  test('the mod’s own words are offered first, with their help', () => {
    expect(choices[0].group).toBe('Variables');
    expect(searched(choices, 'is old')[0]).toMatchObject({ value: 'is_old', help: 'Past their prime.' });
    expect(searched(choices, 'heir age')[0].value).toBe('heir.age');
  });

  test('a word with several arguments starts a whole row', () => {
    const clause = withWord(blankClause('r'), 'is_old', context);
    expect(clause.formula).toBe('is_old(ruler, 50)');
    expect(readClause(clause, context)).toHaveProperty('value');
  });
});

test('completion starts afresh on each line, and offers units after a number', () => {
  const words = ({ options }) => options.map(({ text }) => text);
  expect(completeCondition('Deaths < 3\nhe', 13, context)).toMatchObject({ start: 11, end: 13 });
  expect(words(completeCondition('Deaths < 3\nhe', 13, context))).toContain('heir.age');
  expect(words(completeValue('3 m', 3, context))).toEqual(['days', 'weeks', 'months', 'years', 'to']);
  expect(words(completeValue('1 to D', 6, context))).toContain('Deaths');
  expect(words(completeValue('', 0, context))).not.toContain('heir.exists');
});

describe('a text’s inserts', () => {
  test('each is sound where it is offered', () => {
    const text = insertsIn(scope).map(({ value }) => value);
    expect(text).toEqual(
      expect.arrayContaining(['{heir}', '{heir:he|she}', '{town.population}', '{@Deaths}']),
    );
    expect(faultsWith({ text: text.join(' ') })).toEqual([]);
  });

  test('a tag goes around the selection, and a token takes its place', () => {
    expect(withInsert('a b', { start: 2, end: 3 }, '<bold></>')).toEqual({ text: 'a <bold>b</>', caret: 12 });
    expect(withInsert('a', { start: 1, end: 1 }, '<bold></>')).toEqual({ text: 'a<bold></>', caret: 7 });
    expect(withInsert('a b', { start: 0, end: 1 }, '{heir}')).toEqual({ text: '{heir} b', caret: 6 });
  });
});

describe('a new effect', () => {
  const effects = effectChoices(scope).map(({ value }) => newEffect(value, scope));

  test('is sound unless it waits for a choice', () => {
    expect(faultsWith({ enter: effects.filter((effect) => !firstWanting(effect)) })).toEqual([]);
    expect(effects.find((effect) => effect.do === 'add_trait')).toEqual({ do: 'add_trait', who: 'heir' });
  });

  test('may be a named one, which lists its parameters and leaves its defaults out', () => {
    expect(effectChoices(scope)[0].help).toBe('Fame for a deed. (who, amount = 5)');
    expect(effects[0]).toEqual({ do: 'run', name: 'reward', with: { who: 'heir' } });
  });
});

test('a variable is declared only under a name that will work', () => {
  expect(variableFor(mod, 'town.Riots', 'int', scope)).toEqual({
    name: 'Riots',
    type: 'int',
    scope: 'settlement',
  });
  for (const name of ['', 'deaths', 'heir', 'age', 'is_old', 'a b', 'host.Wins', 'nobody.Wins', 'heir.a.b'])
    expect(variableFor(mod, name, 'int', scope), name).toBeUndefined();
});

test('a variable is not declared under a name that another event or a named rule has taken', () => {
  const enter = [{ do: 'for_each', name: 'peer', kind: 'character' }];
  const other = { slots: [{ name: 'envoy', kind: 'character' }], pages: [{ id: 'p', enter }] };
  const both = eventMod({ UTinFeud: feud, UTinOther: other }, story);
  const declared = (one) => ['Envoy', 'Peer', 'Least'].filter((name) => variableFor(one, name, 'int', scope));
  expect(declared(mod)).toEqual(['Envoy', 'Peer']);
  expect(declared(both)).toEqual([]);
});

test('an option shows the parts that hold a value or unwritten input', () => {
  expect(partsIn({ id: 'a', cost: '5' }, [])).toEqual(['cost']);
  expect(partsIn({ id: 'a' }, ['attempts', 'id', 'effects'])).toEqual(['attempts', 'id']);
});

test('a new follow-up is given the slots at hand', () => {
  expect(newFollowUp('Later', 'feud', scope).slots).toEqual(
    slots.map((slot) => ({ optional: false, ...slot, pick: 'given' })),
  );
});

test('a stat check takes over an option’s link, and gives it back', () => {
  const option = { id: 'ask', next: 'yes' };
  expect(withPart(option, 'check')).toEqual({
    id: 'ask',
    check: { value: 'ruler.authority', against: '50', success: 'yes' },
  });
  expect(withoutPart(withPart(option, 'check'), 'check')).toEqual(option);
});

describe('a new name', () => {
  const section = (key) => sections.find((one) => one.key === key);

  function after(edits) {
    const { mod: edited } = applyEdits(mod, edits);
    expect(eventsOf(edited).faults).toEqual([]);
    const { when, pages } = findEvent(edited, 'UTinFeud').document;
    return { when, ...pages[0], story: storyOf(edited) };
  }

  test('reaches a variable’s uses, and leaves prose and namesakes alone', () => {
    expect(after(renameItem(mod, section('variables'), 0, 'Fallen'))).toMatchObject({
      when: 'Fallen < 3\nnot heir.Grudge and is_old(heir)',
      text: '{Fallen} Deaths, {@Deaths}',
      enter: [{ what: 'Fallen', to: 'Fallen + 1' }, { name: 'reward' }],
    });
    const spite = after(renameItem(mod, section('variables'), 1, 'Spite'));
    expect(spite.when).toContain('heir.Spite');
    expect(spite.story.ignore[0].name).toBe('Spite');
  });

  test.each([
    ['season is Winter and Winter', 'season is Winter and Cold'],
    ['Winter\nseason is not Winter', 'Cold\nseason is not Winter'],
    ['Winter and nonsense', 'Cold and nonsense'],
  ])('of the variable Winter turns %j into %j', (when, renamed) => {
    const variables = [{ name: 'Winter', type: 'bool' }];
    const cold = eventMod({ UTinA: { when, pages: [{ id: 'p' }] } }, { variables });
    const result = applyEdits(cold, renameItem(cold, section('variables'), 0, 'Cold'));
    expect(findEvent(result.mod, 'UTinA').document.when).toBe(renamed);
  });

  test('reaches the uses of a condition, an effect and a pool', () => {
    expect(after(renameItem(mod, section('conditions'), 0, 'aged')).when).toContain('aged(heir)');
    expect(after(renameItem(mod, section('effects'), 0, 'honour')).enter[1].name).toBe('honour');
    expect(after(renameItem(mod, section('pools'), 0, 'toll')).text).toBe('{Deaths} Deaths, {@toll}');
  });

  test('reaches a parameter’s rule and its arguments', () => {
    const renamed = after(renameParameter(mod, section('effects'), 0, 0, 'hero'));
    expect(renamed.enter[1].with).toEqual({ hero: 'heir' });
    expect(renamed.story.effects[0].effects).toEqual([
      { do: 'change', what: 'hero.fame', by: 'amount' },
      { do: 'set', what: 'Motto', to: 'who but {hero}' },
    ]);
  });

  test.each([
    ['variables', { variable: 'Cold' }],
    ['effects', { effect: 'Cold' }],
    ['pools', { pool: 'Cold' }],
    ['optionSets', { set: 'Cold' }],
  ])('among the %s reaches fields that are not in use', (key, renamed) => {
    const modOf = ({ variable = 'Winter', effect = 'Winter', pool = 'Winter', set = 'Winter' }) => {
      const when = `${variable} and season is Winter`;
      const options = [{ id: 'a', when, effects: [{ do: 'run', name: effect }] }];
      const page = { id: 'p', silent: true, text: `{${variable}} {@${pool}}`, optionSets: [{ name: set }] };
      return eventMod(
        { UTinA: { pages: [{ ...page, options }] } },
        {
          variables: [{ name: variable, type: 'bool' }],
          effects: [{ name: effect, parameters: [{ name: 'harsh', type: 'bool', default: variable }] }],
          pools: [{ name: pool, texts: [{ text: `Winter {${variable}}`, when }] }],
          optionSets: [{ name: set, options }],
        },
      );
    };
    const documents = (one) => [storyOf(one), findEvent(one, 'UTinA').document];
    const before = modOf({});
    const result = applyEdits(before, renameItem(before, section(key), 0, 'Cold'));
    expect(documents(result.mod)).toEqual(documents(modOf(renamed)));
  });

  test('of a character’s variable leaves a slot of that name alone, and events that do not name it', () => {
    const pages = [{ id: 'p', text: '{rival} {rival.Rival}' }];
    const before = eventMod(
      { UTinA: { slots: [{ name: 'rival', kind: 'character' }], pages }, UTinB: { pages: [{ id: 'p' }] } },
      { variables: [{ name: 'Rival', type: 'bool', scope: 'character' }] },
    );
    const edits = renameItem(before, section('variables'), 0, 'Foe');
    expect(edits.slice(1).map(({ document }) => document.pages[0].text)).toEqual(['{rival} {rival.Foe}']);
  });

  test.each([
    ['bool', 'winter', 'winter and season is Winter', 'other and season is Winter'],
    ['number', 'timid', 'timid > 1 and has_trait(Timid)', 'other > 1 and has_trait(Timid)'],
    ['trait', 'flaw', 'ruler.has_trait(flaw)', 'ruler.has_trait(other)'],
    ['trait', 'flaw', 'ruler.has_trait(flaw) and nonsense', 'ruler.has_trait(other) and nonsense'],
  ])('of the %s parameter %s turns %j into %j', (type, name, when, renamed) => {
    const before = eventMod({}, { conditions: [{ name: 'fits', parameters: [{ name, type }], when }] });
    const [{ story: edited }] = renameParameter(before, section('conditions'), 0, 0, 'other');
    expect(edited.conditions[0].when).toBe(renamed);
  });

  test('is refused where it would change what a rule means', () => {
    const faultOf = (name) => itemNameFault(mod, section('variables'), 'Deaths', name);
    for (const name of ['motto', 'town', 'least', 'is_old'])
      expect(faultOf(name), name).toContain('is taken');
    expect(faultOf('DEATHS')).toBeUndefined();
  });
});
