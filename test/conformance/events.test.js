import { fileURLToPath } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { effectIds } from '../../shared/events/schema/effect.ts';
import { triggerKinds, triggerOf } from '../../shared/events/schema/event.ts';
import { offersOf, topOf } from '../../shared/events/graph.ts';
import { withGenerated } from '../../shared/mod/apply-edits.ts';
import { eventsOf } from '../../shared/mod/events/built.ts';
import { eventCalls } from '../../shared/rules/event-calls.ts';
import { eventMod } from '../shared/events/events.js';
import { awkwardText, halfBuilt, typed } from './generators/events.js';
import { scriptsOf } from './judge/compare.js';
import { beyondTheDialect } from './judge/engine-api.js';
import { mustRun } from './judge/machine.js';
import { openMod } from './judge/packaged.js';
import { draw, scale } from './judge/seeds.js';
import { describeWithCompiler } from './judge/suite.js';
import { bindingSets } from './tabletop/bindings.js';
import { machineGames, onTable, previewGame, previewState } from './tabletop/games.js';
import { sagaClasses, sagaEvents, sagaStory } from './tabletop/saga.js';

const bound = (bindings) => ({ 'Studio/bindings.json': JSON.stringify({ version: 1, bindings }) });
const saga = (files) => eventMod(sagaEvents, sagaStory, { ...sagaClasses, ...files });
const under = (folder, scripts) =>
  Object.fromEntries(Object.entries(scripts).map(([path, text]) => [`${folder}/${path}`, text]));
const generatedOf = (mod) =>
  Object.fromEntries(Object.entries(scriptsOf(mod)).filter(([path]) => path.includes('Generated')));
const example = async () =>
  withGenerated(await openMod(fileURLToPath(new URL('../../templates/example', import.meta.url))));

/** The weight of every event class that the compiler finds. */
function weightsIn(scripts) {
  const names = [...mustRun(scripts).classes.values()]
    .filter(({ parent }) => parent === 'UScriptedEvent')
    .map(({ name }) => name);
  const { answers } = mustRun(
    scripts,
    names.map((name) => ({ class: name })),
  );
  return Object.fromEntries(names.map((name, i) => [name, answers[i].value.BaseWeight]));
}

describeWithCompiler('events with no bindings', () => {
  it('compile in the example mod against the documented API alone, and are never drawn', async () => {
    const mod = await example();
    const weights = weightsIn(scriptsOf(mod));
    expect(weights).toMatchObject({ ULanternFalseLight: 0, ULanternInquest: 0 });
    expect(new Set(Object.values(weights))).toEqual(new Set([0]));
    expect(beyondTheDialect(generatedOf(mod))).toEqual([]);
  });

  it('compile beside another mod’s, with no warning', async () => {
    const scripts = { ...under('Lantern', scriptsOf(await example())), ...under('Tin', scriptsOf(saga())) };
    const weights = weightsIn(scripts);
    expect(weights).toMatchObject({ ULanternFalseLight: 0, UTinAudit: 0, UTinAudit_caught: 0 });
    expect(new Set(Object.values(weights))).toEqual(new Set([0]));
    // The stock language wants `is` for a handle, which the game's dialect lacks.
    const warnings = mustRun(scripts).warnings.filter(
      ({ file, message }) => file.includes('Generated') && !/implicitly converted to handle/.test(message),
    );
    expect(warnings).toEqual([]);
  });

  it('keep to the documented engine API, and to the fork’s stricter rules', () => {
    expect(beyondTheDialect(generatedOf(saga()))).toEqual([]);
    const wrong =
      'namespace A {\nint N = 0;\nvoid F(FString T, int event) {\nT += T.ToLower();\nMath::Sin(1.0); } }';
    expect(beyondTheDialect({ A: wrong })).toEqual([
      'A:2: the global N is not const',
      'A:3: event is reserved',
      'A:4: the parameter T is const',
      'A:4: the method ToLower is not documented',
      'A:5: Math::Sin is not documented',
    ]);
  });

  it('compile with namesakes, and with classes that are gone or of another kind', () => {
    const parameters = [
      { name: 'who', type: 'number', default: '1' },
      { name: 'Who', type: 'character', default: 'ruler' },
    ];
    const story = { conditions: [{ name: 'twice', parameters, when: 'who.age > 1' }] };
    const enter = ['UGone', 'UTinMill'].map((name) => ({ do: 'add_trait', who: 'ruler', class: name }));
    const event = { when: 'twice and religion is UGone', pages: [{ id: 'p', enter }, { id: 'q' }] };
    const mod = eventMod({ UTinA: event, UTinA_q: event }, story, sagaClasses);
    expect(weightsIn(scriptsOf(mod))).toEqual({ UTinA: 0, UTinA_q: 0 });
  });

  it('compile while they are half built', () => {
    for (const { events, story } of draw(halfBuilt, 25 * scale, 'half built'))
      expect(mustRun(scriptsOf(eventMod(events, story, sagaClasses))).ok).toBe(true);
  });
});

describeWithCompiler('events bound to a made-up game', () => {
  const seeds = Array.from({ length: 4 * scale }, (_, i) => i + 1);
  const [byList] = Object.values(bindingSets);
  let [playthroughs, previews, games] = [];
  beforeAll(() => {
    const mod = saga();
    playthroughs = seeds.map((seed) => previewGame(mod, seed));
    previews = playthroughs.map(previewState);
    games = seeds.map((seed, i) => ({ seed, dice: previews[i].rolls + 300 }));
  });

  it.each(Object.entries(bindingSets))(
    'end in the real machine as in the preview, with %s',
    (_, bindings) => {
      const mod = saga(bound(bindings));
      const { faults, built } = eventsOf(mod);
      expect([faults, built.flatMap(({ missing }) => missing)]).toEqual([[], []]);
      const { states, calls } = machineGames(scriptsOf(mod), games);
      for (const [i, state] of states.entries()) expect(state).toEqual(previews[i]);
      expect(states).toHaveLength(seeds.length);
      expect(eventCalls.map(({ name }) => name).filter((name) => !calls.has(name))).toEqual([]);
    },
  );

  it('ran every page, option, effect kind and trigger kind in those games', () => {
    const trace = playthroughs.flatMap((one) => one.trace);
    const ran = new Set(
      trace.map(({ kind, event, page, option }) => [kind, event, page, option].join(' ').trim()),
    );
    const live = Object.entries(sagaEvents).filter(([, { disabled }]) => !disabled);
    const places = live.flatMap(([name, { pages }]) =>
      pages.flatMap((page) => [
        [`page ${name} ${page.id}`, page.enter],
        ...offersOf(page, topOf({ name }), sagaStory).map(({ id, option }) => [
          `option ${name} ${page.id} ${id}`,
          option.effects,
        ]),
      ]),
    );
    expect(places.map(([place]) => place).filter((place) => !ran.has(place))).toEqual([]);
    expect(new Set(places.flatMap(([, effects = []]) => effects.map((effect) => effect.do)))).toEqual(
      new Set(effectIds),
    );
    const begun = trace.filter(({ kind }) => kind === 'begin');
    expect(new Set(begun.map(({ event }) => triggerOf(sagaEvents[event]).on))).toEqual(new Set(triggerKinds));
    expect(ran.has('begin UTinNever')).toBe(false);

    const views = trace.flatMap(({ view }) => view ?? []);
    const offered = views.flatMap(({ options }) => options);
    const shows = (pattern) => views.some(({ body }) => pattern.test(body));
    const has = (entry) =>
      trace.some((one) => Object.entries(entry).every(([key, value]) => one[key] === value));
    const signs = {
      'an empty optional slot': shows(/Heir: nobody, no\./),
      'an unset variable': shows(/\{reeve\.Grudge\}/),
      'a local handed on': shows(/repays \d+\./),
      'a typed name': shows(/^Gull \{ruler\} \d+ leaves Porth/),
      'a text by arrival': shows(/^Once more/),
      'a text by condition': shows(/^Visit \d/),
      'texts in sequence':
        shows(/^New stalls/) && shows(/^Older stalls, \{ruler\}/) && shows(/^The same stalls/),
      'texts by weight': shows(/^Stones/) && shows(/^Pots/),
      'a pool': shows(/in rain/) && shows(/in fog/),
      'gendered forms': shows(/his books/) && shows(/her books/),
      'a hidden option': offered.some(({ shown }) => !shown),
      'a reason': offered.some(({ reason }) => reason === 'Morwen cannot wait.'),
      'a cost too high': offered.some(({ reason }) => reason === 'It costs 300 gold.'),
      'effects of a failed condition': trace.some(({ text }) => text?.includes('owed only')),
      'a named effect’s arguments': trace.some(({ text }) => / gets [1-4] in /.test(text)),
      'a key moved': has({ kind: 'queue', change: 'moved' }),
      'a key cancelled': has({ kind: 'queue', change: 'cancelled' }),
      'a failed step': has({ kind: 'finish', state: 'Failed' }),
      'a loop cut off': has({ kind: 'loop' }),
    };
    expect(Object.keys(signs).filter((sign) => !signs[sign])).toEqual([]);
  });

  it.each([
    ['world', 'Events/UTinHumbled.as', '-3.0', '-4.0'],
    ['popups', 'Events/UTinAudit.as', 'CooldownDays = 20', 'CooldownDays = 22'],
    ['numbers', 'Events/UTinOmen.as', 'Begin(S);', 'Begin(S); TinBridge::Remember("Stray", 1.0);'],
    ['rolls', 'Events/UTinQuiet.as', 'void Drawn()\n    {', 'void Drawn()\n    { Math::FRand();'],
  ])('show a difference that is planted in their %s', (part, file, from, to) => {
    const [scripts, path] = [scriptsOf(saga(bound(byList))), `Script/Generated/${file}`];
    expect(scripts[path]).toContain(from);
    const { states } = machineGames(
      { ...scripts, [path]: scripts[path].replace(from, to) },
      games.slice(0, 1),
    );
    expect(states[0][part]).not.toEqual(previews[0][part]);
  });

  it('keep a modder’s text as text', () => {
    const texts = draw(awkwardText, 12 * scale, 'texts');
    const events = texts.map((text, i) => {
      const say = typed(text);
      const enter = [
        { do: 'set', what: 'Said', to: say },
        { do: 'chronicle', text: say },
        { do: 'follow_up', event: 'UTinEnd', after: '9 years', key: say },
      ];
      const options = [
        { id: 'a', text: say },
        { id: 'b', text: `${say}{Said}`, when: 'day < 0', reason: say },
      ];
      return [
        `UTinT${100 + i}`,
        { title: `{ruler}${say}`, times: 1, pages: [{ id: 'p', text: say, enter, options }] },
      ];
    });
    const all = {
      ...Object.fromEntries(events),
      UTinEnd: { trigger: { on: 'follow_up' }, pages: [{ id: 'p' }] },
    };
    const mod = eventMod(all, { variables: [{ name: 'Said', type: 'text' }] }, bound(byList));
    const preview = previewState(previewGame(mod, 1));
    const [state] = machineGames(scriptsOf(mod), [{ seed: 1, dice: preview.rolls }]).states;
    expect(state).toEqual(preview);
    expect(state.popups.length).toBeGreaterThanOrEqual(12);
    for (const { title, body } of state.popups)
      expect([texts.includes(body), title]).toEqual([true, `Queen Ysolde${body}`]);
  });

  it('compile in the example mod, and are then drawn', async () => {
    const { files } = await example();
    const sources = Object.entries(files)
      .filter(([path]) => !path.includes('Generated'))
      .map(([path, { text }]) => [path, text]);
    const mod = eventMod({}, undefined, { ...Object.fromEntries(sources), ...bound(byList) });
    const { answers } = mustRun(onTable(scriptsOf(mod)), [{ class: 'ULanternFalseLight' }]);
    expect(answers[0].value).toMatchObject({
      BaseWeight: 100,
      CooldownDays: 672,
      EventTitle: 'A False Light',
    });
  });
});
