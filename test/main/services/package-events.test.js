import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { packageMod } from '../../../main/services/package-mod.ts';
import { modOnDisk, readFolder } from '../../../main/services/read-folder.ts';
import { runChecks } from '../../../shared/checks/run-checks.ts';
import { bridgeOf } from '../../../shared/mod/bridge/bridge-state.ts';
import { eventScaffold, listeners } from '../../../shared/rules/scaffolds.ts';
import { eventMod } from '../../shared/events/events.js';
import { edited } from '../../shared/mods.js';
import { run } from '../cli/run.js';
import { scratch, valueOf, writeFiles } from '../scratch.js';

const gift = { id: 'take', effects: [{ do: 'change', what: 'realm.treasury', by: '5' }] };
const events = {
  UGift: { times: 1, pages: [{ id: 'start', speaker: 'ruler', options: [gift] }] },
  UOld: { times: 1, when: 'age > 60', pages: [{ id: 'start' }] },
};
const bindings = {
  Faction: 'URealm',
  AddTreasury: 'Faction.Gold += Amount',
  Player: 'MadeUp::Player()',
  Event: `// Émile’s "own"\n${eventScaffold.example}`,
  OnDay: listeners.day.example,
};

function onDisk(supplied) {
  const mod = eventMod(events, undefined, {
    'Studio/bindings.json': JSON.stringify({ version: 1, bindings: supplied }),
  });
  const { home, root } = scratch(
    Object.fromEntries(Object.entries(mod.files).map(([path, { text }]) => [path, text])),
  );
  return { mod, home, root, zip: join(home, 'tin.zip') };
}

const pack = async (root, zip) =>
  valueOf(await packageMod(root, zip, { includeStudio: false, overwrite: true }));

test('the report names what keeps each event inactive, and what only the preview shows', async () => {
  const { root, zip } = onDisk(bindings);
  const { inactive, previewOnly } = (await run('package', root, '--out', zip, '--json')).json();
  expect(inactive).toEqual([
    { binding: 'Age', methods: [], events: ['UOld'] },
    { binding: 'Ruler', methods: [], events: ['UOld'] },
    { binding: 'Event', methods: [], events: ['UOld'], holes: ['condition'] },
  ]);
  expect(previewOnly).toEqual([{ feature: 'speaker', label: 'A page’s speaker', events: ['UGift'] }]);
  expect((await run('package', root, '--out', zip)).stdout).toContain(
    '  Ruler: UOld\n  Event (lacks {{condition}}): UOld\nOnly the preview shows these, whatever is bound:\n  A page’s speaker: UGift\n',
  );
});

test('an unbound scaffold keeps every event inactive', async () => {
  const { root, zip } = onDisk({});
  expect((await pack(root, zip)).inactive.at(-1)).toEqual({
    binding: 'Event',
    methods: [],
    events: ['UGift', 'UOld'],
  });
});

test('an unzipped package opens, keeps its script, and gives back its bindings and scaffolds', async () => {
  const { mod, home, root, zip } = onDisk(bindings);
  await pack(root, zip);
  writeFiles(join(home, 'out'), unzipSync(readFileSync(zip)));
  const folder = join(home, 'out', 'tin');
  const opened = modOnDisk(valueOf(await readFolder(folder)));
  const scriptsOf = ({ scripts }) =>
    [...scripts].flatMap(([path, { text }]) => (path.includes('Generated') ? [[path, text]] : []));
  expect(scriptsOf(opened)).toEqual(scriptsOf(mod));
  expect(opened.find('UGift').values.BaseWeight).toBe(100);
  expect(bridgeOf(opened).supplied).toEqual(bindings);
  expect(runChecks(opened).map(({ severity, code }) => `${severity} ${code}`)).toEqual([
    'note generated-stale',
    'note generated-stale',
  ]);

  const again = join(home, 'again.zip');
  expect((await pack(folder, again)).inactive[0]).toEqual({ binding: 'Age', methods: [], events: ['UOld'] });
  expect(readFileSync(again).equals(readFileSync(zip))).toBe(true);

  const after = edited(opened, { kind: 'add-class', type: 'event', name: 'UNew' });
  expect(scriptsOf(after)).toEqual(expect.arrayContaining(scriptsOf(mod)));
  expect(JSON.parse(after.files['Studio/bindings.json'].text).bindings).toEqual(bindings);
});
