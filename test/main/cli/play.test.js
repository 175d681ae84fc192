import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { expect, onTestFinished, test, vi } from 'vitest';
import { eventFiles } from '../../shared/events/events.js';
import { tollEvents, tollStory } from '../../shared/play/saved/toll.js';
import { contentsOf, freshFolder, modFolder, run } from './run.js';

const toll = (files) => modFolder({ ...eventFiles(tollEvents, tollStory), ...files });

function typing(text) {
  const spy = vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([text]));
  onTestFinished(() => spy.mockRestore());
}

test('by hand, a slip is told and play goes on to the end of the input, writing nothing', async () => {
  const folder = toll();
  const before = contentsOf(folder);
  typing('3\r\n2\r\nwiat\r\n1\r\nvariables\r\nwhy UReceipt\r\nback\r\npay\r\nwait');
  const { status, stdout, stderr } = await run('play', folder, 'UToll');
  expect(status).toBe(0);
  expect(stderr).toMatch(/no option 3.*\n.*greyed.*Too soon.*\n.*Did you mean wait\?\n$/);
  expect(stdout).toContain('  1. Pay.  [pay]\n  2. Bribe.  [bribe]  (greyed: Too soon.)\n>');
  expect(stdout).toMatch(/Treasury 6000 → 5900.*Paid +1\n.*queued for day 10.*Taken back.*Paid 1\.\n/s);
  expect(contentsOf(folder)).toEqual(before);
});

test('a list of choices gives JSON that follows the seed and the ruler', async () => {
  const folder = toll();
  const play = async (...flags) =>
    (await run('play', folder, 'UToll', '--choices', '1,wait', '--json', ...flags)).json();
  const tip = ({ variables }) => variables.find(({ name }) => name === 'Tip').value;
  const first = await play();
  expect(first).toMatchObject({
    day: 10,
    ruler: 'Marcia Valens',
    open: { event: 'UReceipt', body: 'Paid 1.' },
  });
  expect(await play('--seed', '1')).toEqual(first);
  expect(tip(await play('--seed', '2'))).not.toBe(tip(first));
  expect(await play('--ruler', 'Hathuwulf')).toMatchObject({ faction: 'The Marches' });
  expect((await play('--preset', 'rich-court')).ruler).not.toBe(first.ruler);
});

test.each([
  [['UToll', '--choices', 'pay,pay'], 1, /Choice 2 \(pay\)/],
  [['UToll', '--choices', '1 more'], 1, /takes no text/],
  [['--choices', 'wait 1e9'], 1, /whole number from 1/],
  [['--choices', 'back'], 1, /no step to take back/],
  [['UTol', '--choices', ''], 1, /Did you mean UToll/],
  [['--load', '../../mod', '--choices', ''], 1, /no snapshot/],
  [['--seed', '-1'], 2, /whole number/],
  [['--preset', 'moon'], 2, /rich-court/],
  [['--ruler', 'Nero'], 2, /Marcia Valens/],
  [['--load', 'a', '--seed', '2'], 2, /cannot be used with/],
])('play %j exits with %i', async (args, status, cause) => {
  const result = await run('play', toll(), ...args, '--json');
  expect([result.status, result.json().error.message]).toEqual([status, expect.stringMatching(cause)]);
});

test('an option may have the id of an order, and may ask for a text', async () => {
  const options = [{ id: 'back', text: 'Name it.', ask: 'Ship', next: 'named' }];
  const pages = [
    { id: 'yard', text: 'A hull.', options },
    { id: 'named', text: 'Hail, <bold>{Ship}</>!' },
  ];
  const folder = modFolder(eventFiles({ UShip: { pages } }, { variables: [{ name: 'Ship', type: 'text' }] }));
  const { stdout } = await run('play', folder, 'UShip', '--choices', 'back Sea  Wren,/back');
  expect(stdout).toMatch(/Hail, Sea {2}Wren!.*Taken back.*A hull/s);
  expect((await run('play', folder, 'UShip', '--choices', '1')).stderr).toContain('asks for a text');
});

test.each([[[]], [['--json']]])('no control character reaches the terminal %j', async (flags) => {
  const text = 'a\u001b[2J\u009b\u0007\u007f\r\u202eb';
  const folder = modFolder(
    eventFiles({ UOmen: { title: text, pages: [{ id: 'p', text, options: [{ id: 'o', text }] }] } }),
  );
  const { stdout, json } = await run('play', folder, 'UOmen', '--choices', 'trace', ...flags);
  expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  if (flags.length > 0) expect(json().open.body).toBe(text);
  else expect(stdout).toContain(String.raw`a\x1b[2J\x9b\x07\x7f\x0d\u202eb`);
});

test('a snapshot and a scenario are saved, and test finds a later edit', async () => {
  const folder = toll();
  const play = (choices, ...flags) => run('play', folder, ...flags, '--choices', choices);
  expect((await play('pay,save Before ../it,wait,scenario Paying', 'UToll')).status).toBe(0);
  expect((await play('wait', '--load', 'before ../IT')).stdout).toContain('Paid 1.');
  expect((await play('scenario paying', 'UToll')).stderr).toContain('scenario --replace paying');
  expect(await run('test', folder)).toMatchObject({ status: 0, stdout: expect.stringContaining('1 passed') });

  const event = join(folder, 'Studio/events/UToll.json');
  writeFileSync(event, readFileSync(event, 'utf8').replace('10 days', '12 days'));
  const { status, stdout } = await run('test', folder, 'paying');
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^Studio\/scenarios\/paying.json:\d+: error: “Paying” diverged at step 2 \(Choose pay\)\.\n {2}expected: UReceipt is queued for day 10\n {2}actual: {3}UReceipt is queued for day 12\n/,
  );
  expect((await run('test', folder, '--json')).json()).toMatchObject({
    failed: 1,
    scenarios: [{ name: 'Paying', status: 'diverged', step: 2 }],
  });
});

test('test fails without scenarios, on an unknown name and on a broken file', async () => {
  const broken = toll({ 'Studio/scenarios/a.json': '{\n"version": 9}' });
  expect(await run('test', toll())).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no scenarios'),
  });
  expect(await run('test', broken, 'b')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('has: a.'),
  });
  expect(await run('test', broken)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/a.json:2: .*format 9/),
  });
});

test('a broken story stops play, and another event’s broken file is left out aloud', async () => {
  expect(await run('play', toll({ 'Studio/story.json': '[' }), '--choices', '')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Studio\/story.json:1: error/),
  });
  expect(await run('play', toll({ 'Studio/events/UBad.json': '[' }), '--choices', '')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('UBad.json:1 is left out'),
  });
});

test.each(['Lantern', 'Čeští 2 & co', '7'])(
  'the example’s scenarios pass in a mod called %s',
  async (name) => {
    const folder = freshFolder();
    await run('new', folder, '--template', 'example', '--name', name);
    expect((await run('test', folder, '--json')).json()).toMatchObject({ passed: 3, failed: 0 });
  },
);

test('the manual’s assumptions and scenario work in the example', async () => {
  const manual = readFileSync(new URL('../../../docs/playing.md', import.meta.url), 'utf8');
  const [assumptions, scenario] = Array.from(manual.matchAll(/```json\n(.*?)```/gs), ([, text]) => text);
  const folder = freshFolder();
  await run('new', folder, '--template', 'example');
  writeFileSync(join(folder, 'Studio/play.json'), assumptions);
  writeFileSync(join(folder, 'Studio/scenarios/paying.json'), scenario);
  expect((await run('test', folder, 'paying')).stdout).toContain('passed: Paying the boatmen');
  expect((await run('play', folder, '--preset', 'own', '--choices', 'wait')).stdout).toContain('1400 → 1450');
});
