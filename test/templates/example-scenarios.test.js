import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { modOnDisk, readFolder } from '../../main/services/read-folder.ts';
import { runScenario } from '../../shared/play/saved/run-scenario.ts';
import { scenariosIn } from '../../shared/play/saved/scenarios.ts';
import { edited } from '../shared/mods.js';

test('the example’s scenarios pass beside a modder’s first periodic event', async () => {
  const folder = await readFolder(fileURLToPath(new URL('../../templates/example', import.meta.url)));
  const text = JSON.stringify({ version: 1, weight: 1000, pages: [{ id: 'start' }] });
  const mod = edited(modOnDisk(folder.value), {
    kind: 'write-file',
    file: 'Studio/events/UFirst.json',
    text,
  });
  expect(scenariosIn(mod).map((one) => runScenario(mod, one).status)).toEqual(['passed', 'passed', 'passed']);
});
