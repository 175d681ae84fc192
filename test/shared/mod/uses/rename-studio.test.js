import { expect, test } from 'vitest';
import { castVersion } from '../../../../shared/cast/cast-schema.ts';
import { applyEdits, withGenerated } from '../../../../shared/mod/apply-edits.ts';
import { outputsOf } from '../../../../shared/mod/events/outputs.ts';
import { withFiles } from '../../../../shared/mod/read-mod.ts';
import { savedFormat } from '../../../../shared/mod/uses/blind-spots.ts';
import { usesOf } from '../../../../shared/mod/uses/find-uses.ts';
import { Playthrough } from '../../../../shared/play/playthrough.ts';
import { setupFor } from '../../../../shared/play/saved/make-setup.ts';
import { scenarioFile } from '../../../../shared/play/saved/scenario-schema.ts';
import { loadSnapshot, saveSnapshot } from '../../../../shared/play/saved/snapshots.ts';
import { snapshotOf, snapshotVersion } from '../../../../shared/play/snapshot.ts';
import { builtInBindings } from '../../../../shared/rules/bindings.ts';
import { isUntouched } from '../../../../shared/rules/generated.ts';
import { dropReferences } from '../../../../shared/workspace/drop-references.ts';
import { inputsOf } from '../../../../shared/workspace/inputs.ts';
import { inputsAfter } from '../../../../shared/workspace/renamed-inputs.ts';
import { edited, lines, modOf } from '../../mods.js';

const rename = (from, name) => ({ kind: 'rename-class', class: from, name });
const json = (value) => JSON.stringify({ version: 1, ...value });
const feast = 'Studio/events/UFeast.json';
const script = lines(
  'class UShy : UTrait { default TraitName = FText::FromString("Mouse Heart"); }',
  'class UShyHeir : UTrait { default TraitName = FText::FromString("Heir"); }',
  'class UOldWay : UReligion {}',
);
const story = json({
  variables: [{ name: 'Shy', type: 'int' }],
  conditions: [{ name: 'marked', parameters: [{ name: 'By', type: 'trait' }], when: 'has_trait(By)' }],
  effects: [{ name: 'mark', parameters: [{ name: 'By', type: 'trait' }] }],
});
const modWith = (files) =>
  withGenerated(modOf({ 'Script/All.as': script, 'Studio/story.json': story, ...files }));
const event = (more) => json({ pages: [{ id: 'start' }], ...more });

test.each([
  ['has_trait(Shy) and not has_trait(ShyHeir)', 'has_trait(Meek) and not has_trait(ShyHeir)'],
  ['ruler.has_trait( UShy )\nhas_trait(shy)', 'ruler.has_trait( UMeek )\nhas_trait(Meek)'],
  ['has_trait("Shy")', 'has_trait(Meek)'],
  ['has_trait("Mouse Heart")', 'has_trait("Mouse Heart")'],
  ['Shy > 1 and marked(Shy)', 'Shy > 1 and marked(Meek)'],
  ['ghost.has_trait(Shy) and (', 'ghost.has_trait(Meek) and ('],
])('rule text %j becomes %j', (when, after) => {
  const mod = edited(modWith({ [feast]: event({ when }) }), rename('UShy', 'UMeek'));
  expect(mod.files[feast].text).toBe(event({ when: after }));
});

test('a compared class follows, in full where its short name is a word', () => {
  const when = (name) => event({ when: `religion is not ${name} or (${name}) == ruler.religion` });
  const mod = modWith({ [feast]: when('OldWay') });
  expect(edited(mod, rename('UOldWay', 'UDeep')).files[feast].text).toBe(when('Deep'));
  expect(edited(mod, rename('UOldWay', 'UFame')).files[feast].text).toBe(when('UFame'));
});

test('a name that would take over another class’s display name is refused', () => {
  const mod = modWith({ [feast]: event({ when: 'has_trait(Heir)' }) });
  expect(applyEdits(mod, [rename('UShy', 'UHeir')]).refusal.message).toContain(
    'would no longer mean UShyHeir',
  );
});

// @ stands for the class, and % for its short name.
const everywhere = {
  [feast]: event({
    title: 'UShy',
    trigger: { on: 'trait_gained', class: '@', filter: 'has_trait(%)' },
    pages: [
      {
        id: 'start',
        text: 'Rats again 🐀, has_trait(Shy), {Said} and UShy',
        enter: [
          { do: 'add_trait', who: 'ruler', class: '@' },
          { do: 'random_trait', who: 'ruler', among: ['UShyHeir', '@'] },
          { do: 'run', name: 'mark', with: { By: '%' } },
        ],
      },
    ],
  }),
  'Studio/story.json': story.replace('Shy', 'Said').replace('"type":"trait"', '"type":"trait","default":"%"'),
  'Studio/bindings.json': json({
    bindings: { Age: 'Log("é\\"🐀 UShy"); // UShy\nreturn @::Age(Character);' },
  }).replace('é', '\\u00e9'),
  'Studio/baseline.json': json({
    accepted: [{ code: 'class-prefix', class: '@', message: '@ is not UShyHeir.' }],
  }),
  'Studio/cast.json': json({ characters: [{ name: 'UShy', stats: {}, traits: ['UShyHeir', '@'] }] }),
  'Studio/scenarios/a.json': json({
    name: 'UShy',
    steps: [
      {
        do: 'trait_gained',
        who: 'UShy',
        class: '@',
        expect: [
          { fact: 'traits', of: 'UShy', is: ['@'] },
          { variable: 'Said', is: 'UShy' },
        ],
      },
    ],
    start: {},
  }),
};
const spelt = (name) =>
  Object.fromEntries(
    Object.entries(everywhere).map(([path, text]) => [
      path,
      text.replaceAll('@', `U${name}`).replaceAll('%', name),
    ]),
  );

test('every kind of place is listed and follows, prose stays, and script is made anew', () => {
  const mod = modWith(spelt('Shy'));
  expect(usesOf(mod, 'UShy').map(({ kind, field }) => `${kind} ${field}`)).toEqual([
    'binding bindings.Age',
    'world characters.0.traits.1',
    'event pages.0.enter.0.class',
    'event pages.0.enter.1.among.1',
    'event pages.0.enter.2.with.By',
    'event trigger.class',
    'event trigger.filter',
    'scenario steps.0.class',
    'scenario steps.0.expect.0.is.0',
    'story conditions.0.parameters.0.default',
  ]);
  const after = edited(mod, rename('UShy', 'UMeek'));
  for (const [path, text] of Object.entries(spelt('Meek'))) expect(after.files[path].text).toBe(text);
  expect(after.files['Script/Generated/Events/UFeast.as'].text).toContain('UMeek::StaticClass()');
  expect(outputsOf(after).map(({ state }) => state)).toEqual(['current', 'current']);
  expect(edited(after, rename('UMeek', 'UShy')).files).toEqual(mod.files);
});

test('generated script whose source is gone follows, and is not taken for a hand edit', () => {
  const { [feast]: _source, ...files } = modWith(spelt('Shy')).files;
  const { text } = edited(withFiles(modOf({}), files), rename('UShy', 'UMeek')).files[
    'Script/Generated/Events/UFeast.as'
  ];
  expect([text.includes('UShy::'), text.includes('UMeek::'), isUntouched(text)]).toEqual([false, true, true]);
});

const chain = (name, stem) => ({
  [`Studio/events/${name}.json`]: json({
    cooldown: 5,
    pages: [
      {
        id: 'start',
        options: [{ id: 'go', next: 'more', effects: [{ do: 'follow_up', event: name, after: '30' }] }],
      },
      { id: 'more', options: [{ id: 'later', answer: 'defer', after: '9' }] },
    ],
  }),
  'Studio/events/UWake.json': event({
    trigger: { on: 'finished', event: name },
    when: `has_seen(${stem}) and state(${name}) is Completed`,
  }),
  'Script/Mine.as': `auto A = ${name}::StaticClass();\nbool B = Tin${stem}Event::bActive;`,
  'Studio/scenarios/a.json': json({
    steps: [{ do: 'start', event: name, expect: [{ page: `${name}/start` }, { fired: name, is: 1 }] }],
    start: {},
  }),
});

test.each(['Revel', 'FEAST'])('the event UFeast becomes U%s, as if it had been made so', (stem) => {
  const after = edited(modWith(chain('UFeast', 'Feast')), rename('UFeast', `U${stem}`));
  expect(after.files).toEqual(modWith(chain(`U${stem}`, stem)).files);
});

function withSnapshots(mod, name) {
  const game = new Playthrough(mod, setupFor(mod, {}).setup);
  const inputs = [
    { do: 'start', event: name },
    { do: 'choose', option: 'go' },
    { do: 'choose', option: 'later' },
  ];
  return inputs.reduce((current, input, i) => {
    expect(game.do(input)).toBeUndefined();
    return edited(current, ...saveSnapshot(current, `s${i}`, snapshotOf(game.play)).edits);
  }, mod);
}

test('a snapshot’s popup, cooldowns and queue follow an event', () => {
  const after = edited(
    withSnapshots(modWith(chain('UFeast', 'Feast')), 'UFeast'),
    rename('UFeast', 'URevel'),
  );
  const fresh = withSnapshots(modWith(chain('URevel', 'Revel')), 'URevel');
  expect(fresh.files['Studio/snapshots/s2.json'].text).toMatch(/follow\.Revel[^]*Revel\.Resume/);
  for (const path of [0, 1, 2].map((i) => `Studio/snapshots/s${i}.json`))
    expect(loadSnapshot(after, path)).toEqual(loadSnapshot(fresh, path));
});

test('an event is not renamed over another, nor over a hand edit of its script', () => {
  const mod = modWith(chain('UFeast', 'Feast'));
  const file = 'Script/Generated/Events/UFeast.as';
  const touched = edited(mod, { kind: 'write-file', file, text: `${mod.files[file].text}// Mine\n` });
  expect(applyEdits(mod, [rename('UFeast', 'UWAKE')]).refusal.code).toBe('class-duplicate');
  expect(applyEdits(touched, [rename('UFeast', 'URevel')]).refusal.code).toBe('generated');
});

test('an extension’s word follows the function that its script calls', () => {
  const files = (name) => ({
    'Script/A.as': `float ${name}(UPerson Who) { return 1; }`,
    'Studio/extensions/a.json': json({
      words: [{ name: 'piety', help: 'Zeal', of: 'character', type: 'number', script: `${name}({it})` }],
    }),
  });
  expect(edited(modOf(files('Zeal')), rename('Zeal', 'Piety')).files).toEqual(modOf(files('Piety')).files);
});

test('a declared word’s class follows in rule text, and in the sample world under a key that is otherwise prose', () => {
  const files = (name) => ({
    'Script/A.as': `class ${name} : UTrait {}`,
    'Studio/extensions/a.json': json({
      words: [{ name: 'kind', of: 'character', type: 'class', base: 'UTrait' }],
    }),
    'Studio/cast.json': json({ characters: [{ name: 'UShy', stats: {}, kind: name }] }),
    'Studio/story.json': json({ conditions: [{ name: 'ranked', when: `kind is ${name}` }] }),
  });
  expect(edited(modOf(files('UShy')), rename('UShy', 'UMeek')).files).toMatchObject(
    modOf(files('UMeek')).files,
  );
});

test('a constant leaves alone the sample world’s and an extension’s values that spell it', () => {
  const files = (name) => ({
    'Script/A.as': `const int ${name} = 1;`,
    'Studio/cast.json': json({ settlements: [{ name: 'Ys', type: 'Town' }] }),
    'Studio/extensions/a.json': json({
      properties: [{ of: 'UTrait', name: 'Home', type: 'FName', default: 'Town' }],
    }),
  });
  expect(edited(modOf(files('Town')), rename('Town', 'City')).files).toEqual(modOf(files('City')).files);
});

test.each([
  ['a call’s parameter', 'Amount', 'call', 'Log(Amount, ::@);'],
  ['a template’s hole', 'options', 'scaffold', 'class {{class}} { {{#options}} int A = @; {{/options}} }'],
])('%s is not the constant of that name', (_what, from, kind, pattern) => {
  const { name } = builtInBindings.find(
    (one) => one.kind === kind && (kind !== 'call' || one.parameters.some((own) => own.name === from)),
  );
  const stored = (word) => json({ bindings: { [name]: pattern.replace('@', word) } });
  const mod = modOf({ 'Script/A.as': `const int ${from} = 1;`, 'Studio/bindings.json': stored(from) });
  expect(edited(mod, rename(from, 'Fee')).files['Studio/bindings.json'].text).toBe(stored('Fee'));
});

test('the formats whose places are known are the newest', () => {
  expect([castVersion, scenarioFile.version, snapshotVersion]).toEqual([
    savedFormat,
    savedFormat,
    savedFormat,
  ]);
});

test('dropping a class takes it from the sample world, and leaves the layout', () => {
  const cast = (traits, more) =>
    `{ "version": 1, "characters": [{ "name": "A", "stats": {}, "traits": [${traits}]${more} }] }`;
  const after = (text, name) =>
    dropReferences(modOf({ 'Studio/cast.json': text }), name).mod.files['Studio/cast.json'].text;
  expect(after(cast('"UShy", "UB", "UShy"', ''), 'UShy')).toBe(cast('"UB"', ''));
  expect(after(cast('"UShy"', ''), 'UShy')).toBe(cast('', ''));
  expect(after(cast('', ', "religion": "UOldWay"'), 'UOldWay')).toBe(cast('', ''));
});

test('unwritten input keeps its owner, and follows the name', () => {
  const inputsWith = (name) => [
    {
      key: `rule-1 U${name} CanBeLost`,
      owner: { file: `Script/${name}.as`, class: `U${name}` },
      value: {
        typed: { text: `has_trait(${name}) and` },
        rows: [{ word: 'has_trait', value: name, reason: 'Shy' }],
      },
    },
    { key: 'binding-1 Age', owner: null, value: { text: `U${name}::Age("UShy"`, over: '' } },
  ];
  const before = modOf({ 'Script/Shy.as': 'class UShy : UTrait {}' });
  const after = edited(before, rename('UShy', 'UMeek'));
  expect(inputsAfter(inputsOf(inputsWith('Shy')), { from: 'UShy', to: 'UMeek' }, before, after)).toEqual(
    inputsOf(inputsWith('Meek')),
  );
});
