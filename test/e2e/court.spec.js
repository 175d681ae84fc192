import { expectAccessibleInBothSchemes } from './accessible.js';
import { expect, test } from './studio-fixture.js';

const rule = (method, body) =>
  `    UFUNCTION(BlueprintOverride)\n    bool ${method}(UPerson Character) const\n    {\n        return ${body};\n    }\n`;
const trait = (name, rules) => `class ${name} : UTrait\n{\n    default bCanBeGained = true;\n${rules}}\n`;

const files = {
  'Script/Court.as':
    trait('UKeen', rule('CanBeGained', 'Character.Stats.GetTactics() > 70')) +
    trait('UOdd', rule('CanBeGained', 'Character.IsOld()')) +
    trait('UFickle', rule('CanBeGained', 'Math::RandBool()') + rule('CanBeLost', 'Math::RandBool()')),
  'Studio/cast.json': JSON.stringify({
    version: 1,
    characters: [{ name: 'Ada <b>Vane</b>', stats: { Tactics: 80 }, age: 70 }],
  }),
  'Studio/simulation.json':
    '{ "version": 1, "court": { "size": 20, "years": 1, "tickDays": 28, "lifespn": 9 } }',
};

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('a court is run in a worker, read, outdated and cancelled', async ({ page, studio, ui }) => {
  await ui.open(files);
  await ui.button('Court simulation').click();
  const screen = page.getByRole('region', { name: 'Court simulation' });
  const life = screen.getByRole('region', { name: 'One life' });
  const [years, size] = ['Years', 'Court size'].map((name) => screen.getByLabel(name, { exact: true }));
  const stale = screen.getByText('has changed since this result');

  await expect(screen).toContainText('"lifespn" is ignored. Did you mean "lifespan"?');
  await years.fill('0');
  await ui.button('Run').click();
  await expect(years).toBeFocused();
  await expect(screen).toContainText('a whole number from 1 to 200');
  await years.fill('30');
  await years.press('Enter');
  await expect(screen).toContainText('A court of 20 for 30 years');
  await expect.poll(async () => JSON.parse(await studio.read('Studio/simulation.json')).court.years).toBe(30);

  const lines = screen.getByRole('img', { name: /share of the court/ }).locator('.recharts-line');
  await expect(lines).toHaveCount(5);
  await screen.getByRole('checkbox', { name: 'Fickle' }).uncheck();
  await expect(lines).toHaveCount(4);
  await expect(screen.getByRole('row', { name: /Odd/ })).toContainText('partly unknown');
  await expect(screen.getByRole('row', { name: /flickers/ })).toContainText('Fickle');
  await expect(screen).toContainText('tick after tick: Fickle.');
  await expect(life).toContainText('Year 1, day 1, aged 70Gains Keen');
  await life.getByRole('listitem').last().getByRole('button').click();
  await expect(life).toContainText('the child of Ada <b>Vane</b>');
  await life.getByLabel('Find a character').first().fill('ada <');
  await page.getByRole('option', { name: /^Ada/ }).click();
  await expect(life.getByRole('heading', { level: 3 })).toHaveText('Ada <b>Vane</b> #1');

  await size.fill('20000');
  await expect(stale).toBeVisible();
  await size.blur();
  await expect(page.getByRole('tooltip')).toHaveCount(0);
  await expectAccessibleInBothSchemes(page);

  // This would take many minutes.
  await years.fill('200');
  await screen.getByLabel('Tick (days)').fill('1');
  await ui.button('Run').click();
  await expect(screen.getByRole('progressbar')).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(2);
  await ui.button('Cancel').click();
  await expect(screen.getByRole('progressbar')).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBe(1);
  await expect(screen).toContainText('A court of 20 for 30 years');

  for (let step = 0; step < 3; step++) await ui.button('Undo').click();
  await expect(size).toHaveValue('20');
  await expect(stale).toHaveCount(0);
  await ui.button('Court.as, line 16').click();
  await expect(ui.script).toBeVisible();
});
