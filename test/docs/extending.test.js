import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contentsOf, modFolder, run } from '../main/cli/run.js';

const page = readFileSync(new URL('../../docs/extending.md', import.meta.url), 'utf8').replaceAll(
  '\r\n',
  '\n',
);
const blocks = (language) =>
  [...page.matchAll(/^```(\w+)\n(.*?)\n```$/gms)].flatMap(([, kind, text]) =>
    kind === language ? text : [],
  );
const [shipped, festival] = blocks('sh');

/** Gives what the last command printed. */
async function runAll(commands, folder) {
  let last;
  for (const line of commands.split('\n')) {
    const [, ...args] = line
      .match(/'[^']*'|"[^"]*"|\S+/g)
      .map((word) => word.replace(/^(['"])(.*)\1$/, '$2'));
    last = await run(...args.map((word) => (word === 'MyMod' ? folder : word)));
    expect(last, line).toMatchObject({ status: 0, stderr: '' });
  }
  return last.stdout;
}

test('the commands for interactions make one, and list the extension', async () => {
  const folder = modFolder({});
  expect(await runAll(shipped, folder)).toMatch(/property +USpyInteraction\.Cost +int32/);
  expect(contentsOf(folder)['Script/Interactions/TinSabotage.as']).toMatch(
    /class UTinSabotage : USpyInteraction\s+{\s+default Cost = 250;\s+}/,
  );
});

test('the festival is declared, written and checked', async () => {
  const folder = modFolder({});
  mkdirSync(join(folder, 'Studio/extensions'), { recursive: true });
  writeFileSync(join(folder, 'Studio/extensions/festival.json'), blocks('json')[0]);
  await runAll(festival, folder);
  expect((await run('show', folder, '--json')).json().classes.UTinHarvest).toMatchObject({
    base: 'UFestival',
    file: 'Script/Festivals/TinHarvest.as',
    properties: { Title: 'Harvest home', Supplies: { Salt: 5 }, Venue: 'UGranary', Blessing: { Days: 30 } },
    methods: ['CanHost'],
  });
  const { problems } = (await run('check', folder, '--json')).json();
  expect(problems.map(({ code }) => code)).toEqual(['binding-missing']);
});
