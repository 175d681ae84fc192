import Ajv from 'ajv';
import { format, resolveConfig } from 'prettier';
import { describe, expect, test } from 'vitest';
import { playAssumptionEdits, playFile } from '../../../../shared/play/saved/play-file.ts';
import { proposeScenario } from '../../../../shared/play/saved/propose.ts';
import { scenarioFile } from '../../../../shared/play/saved/scenario-schema.ts';
import { saveScenario } from '../../../../shared/play/saved/scenarios.ts';
import { saveSnapshot, snapshotFile } from '../../../../shared/play/saved/snapshots.ts';
import { snapshotOf } from '../../../../shared/play/snapshot.ts';
import { played } from '../../events/events.js';
import { startToll, tollMod } from './toll.js';

const mod = tollMod();
const game = () => played(mod, [startToll, 'pay', 10]);

describe.each([
  ['play', playFile, () => playAssumptionEdits(mod, { income: 5 })],
  ['snapshot', snapshotFile, () => saveSnapshot(mod, 'A', snapshotOf(game().play)).edits],
  ['scenario', scenarioFile, () => saveScenario(mod, 'A', proposeScenario(game())).edits],
])('%s', (name, { schema }, edits) => {
  test('the published schema is current (`npx vitest run saved/schemas -u` renews it)', async () => {
    const style = await resolveConfig(import.meta.filename);
    const text = await format(JSON.stringify(schema), { ...style, parser: 'json' });
    await expect(text).toMatchFileSnapshot(`../../../../docs/schemas/${name}.schema.json`);
  });

  test('ajv compiles it, and agrees with what the studio writes', () => {
    const fits = new Ajv().compile(JSON.parse(JSON.stringify(schema)));
    const content = JSON.parse(edits()[0].text);
    expect([content, { ...content, version: 2 }, { ...content, stray: 1 }].map((one) => fits(one))).toEqual([
      true,
      false,
      false,
    ]);
  });
});
