import { expect, test } from 'vitest';
import { choice, gold, notice } from '../../shared/campaign/batches.js';
import { eventFiles } from '../../shared/events/events.js';
import { contentsOf, modFolder, run } from './run.js';

const files = {
  ...eventFiles({
    UGift: choice({ take: [gold(10)], leave: [] }, { cooldown: 336 }),
    ULate: notice({ firstDay: 9000 }),
  }),
  'Studio/campaigns.json': '{ "version": 1, "runs": 12, "years": 5, "compareEvery": 1 }',
};
// Worker threads need the build: see built.test.js.
const campaign = (folder, ...flags) => run('campaign', folder, '--workers', '1', ...flags);

test('flags overrule what is saved, and nothing is written', async () => {
  const folder = modFolder(files);
  const before = contentsOf(folder);
  const { status, json } = await campaign(
    folder,
    '--years',
    '2',
    '--measure',
    'gold',
    '--preset',
    'rich-court',
    '--json',
  );
  expect(status).toBe(0);
  expect(json()).toMatchObject({
    settings: { runs: 12, years: 2, policy: 'greedy', preset: 'rich-court' },
    events: [{ name: 'UGift', firings: 24, perDecade: 10 }, { perDecade: 0 }],
    neverChosen: [{ event: 'UGift', page: 'start', option: 'leave' }],
  });
  const { stdout } = await campaign(folder);
  expect(stdout).toMatch(/^UGift +10\.00 +100%$/m);
  expect(stdout).toContain('Pages never reached\n  ULate/start\n');
  expect(stdout).toContain('UGift/start › take: Never worse in 12 comparisons, and ahead on gold.');
  expect(contentsOf(folder)).toEqual(before);
});

test('a campaign that is stuck fails the command, and its seed tells the story', async () => {
  const folder = modFolder({ ...files, ...eventFiles({ UDoor: choice({ shut: { when: 'day < 0' } }) }) });
  const { status, stdout } = await campaign(folder, '--seed', '7');
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /Stuck in 12 campaigns\..*\n +First at UDoor\/start on day \d+\. See it with --replay 7\./,
  );
  expect(stdout).toMatch(/^ULate +unknown +unknown$/m);
  expect((await campaign(folder, '--replay', '7')).stdout).toMatch(
    /The popup UDoor\/start opens\.\nDay \d+ +The campaign ends early\. Its popup has no option/,
  );
});

test.each([
  [['--runs', '0'], 'a whole number from 1 to 1000000'],
  [['--workers', 'many'], 'a whole number from 1 to 64'],
  [['--policy', 'wise'], 'random, first, last, greedy'],
  [['--preset', 'moon'], 'rich-court'],
  [['--ruler', 'Nobody'], 'no character called “Nobody”'],
])('%j is bad usage', async (flags, cause) => {
  expect(await campaign(modFolder(files), ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});

test('a broken settings file is named, with its line', async () => {
  const folder = modFolder({ ...files, 'Studio/campaigns.json': '{ "version": 1,\n"years": 0 }' });
  expect(await campaign(folder)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Studio\/campaigns.json:2: error/),
  });
});
