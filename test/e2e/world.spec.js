import { expectAccessible } from './accessible.js';
import { expect, test } from './studio-fixture.js';

const castPath = 'Studio/cast.json';
const bridgePath = 'Script/Generated/Bridge.as';

async function enter(input, text) {
  await input.fill(text);
  await input.press('Enter');
}

test('a world is edited, generated and undone, and a newer file is left alone', async ({
  page,
  studio,
  ui,
}) => {
  const characters = [
    { name: 'Ada', stats: { Tactics: 5 }, faction: 'Red', notes: 'mine' },
    { name: 'Bo', stats: {}, faction: 'Gone' },
  ];
  const original = JSON.stringify({ version: 1, characters, factions: [{ name: 'Red' }, { name: 'Blue' }] });
  await ui.open({ [castPath]: original });
  await ui.button('Sample world').click();
  const screen = page.getByRole('region', { name: 'Sample world' });
  const cell = (name) => screen.getByLabel(name, { exact: true });
  const tab = (name) => screen.getByRole('tab', { name });
  const saved = (part) => expect.poll(async () => part(JSON.parse(await studio.read(castPath))));

  await expect(screen.getByRole('alert')).toContainText('Bo: there is no faction called Gone');
  await expectAccessible(page, { within: '[aria-label="Sample world"]' });
  await ui.button('Go to it').click();
  await expect(cell('Faction of Bo')).toBeFocused();
  await cell('Faction of Bo').selectOption('Blue');
  await expect(screen.getByRole('alert')).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(cell('Faction of Bo')).toHaveValue('Gone');
  await ui.onDisk(castPath).toBe(original);

  await enter(cell('Age of Ada'), '-3');
  await expect(page.getByText('It must be at least 0.')).toBeVisible();
  await cell('Age of Ada').fill('61');
  await page.keyboard.press('ArrowDown');
  await expect(cell('Age of Bo')).toBeFocused();
  await ui.button('Traits of Ada: None').click();
  await page.getByPlaceholder('Add one').fill('Bol');
  await page.getByRole('option', { name: 'Bold' }).click();

  await tab('Factions').click();
  await enter(cell('Name of Red'), 'Blue');
  await expect(page.getByText('Another is already called Blue.')).toBeVisible();
  await enter(cell('Name of Red'), 'Rose');
  await tab('Settlements').click();
  await enter(cell('Tax of Saltgate'), '15');
  await cell('Season').selectOption('Summer');
  await saved(({ characters: [ada], settlements, day }) => [ada, settlements?.[1], day]).toEqual([
    { ...characters[0], age: 61, traits: ['UAshBold'], faction: 'Rose' },
    expect.objectContaining({ name: 'Saltgate', tax: 0.15, faction: 'Rose' }),
    140,
  ]);

  await tab('Presets and generator').click();
  await ui.button('Use A realm at war').click();
  await expect(cell('Tactics of Severa Kast')).toHaveValue('93');
  await tab('Presets and generator').click();
  await cell('How many characters').fill('500');
  await screen.getByRole('slider', { name: 'Spread' }).press('Home');
  await expect(screen.getByRole('figure').first()).toContainText('Tactics 50 ± 0, from 50 to 50');
  await expectAccessible(page, { within: '[aria-label="Sample world"]' });
  await ui.button('Replace the world').click();
  await ui.button('Add character').click();
  await expect(cell('Name of Newcomer')).toBeFocused();
  expect(await screen.getByRole('row').count()).toBeLessThan(60);
  // What is typed in a row must not be lost when the row scrolls away.
  await page.keyboard.type('Zed');
  await screen.getByRole('table').evaluate((table) => table.parentElement.parentElement.scrollTo(0, 0));
  await saved((cast) => cast.characters[500]?.name).toBe('Zed');

  await studio.write(castPath, '{\n"version": 2}');
  await expect(screen.getByRole('alert')).toContainText('line 2: It is in format 2');
  await expect(screen.getByRole('tab')).toHaveCount(0);
});

const elder = `UCLASS()
class UAshElder : UTrait
{
    UFUNCTION(BlueprintOverride)
    bool CanBeGained(UPerson Character) const
    {
        if (!AshBridge::bAgeBound || !AshBridge::bFameBound) return false;
        return AshBridge::Age(Character) > 60.0f && AshBridge::Fame(Character) > 5.0f;
    }
}
`;

test('a word is bound, reported, saved in a set and edited by hand', async ({ page, studio, ui }) => {
  await ui.open({ 'Script/Elder.as': elder });
  await ui.button('Game API').click();
  const screen = page.getByRole('region', { name: 'Game API' });
  const binding = (name) => screen.getByLabel(`Binding of ${name}`, { exact: true });
  const first = screen.getByRole('listitem').first();

  await ui.button('Make it anew', screen).click();
  await expect(first).toContainText('Inactive in the game until bound: UAshElder.CanBeGained');
  await enter(binding('Age'), 'Character.Years +');
  await expect(first.getByRole('alert')).toContainText('Not written yet');
  await expectAccessible(page, { within: '[aria-label="Needed by this mod"]' });
  await enter(binding('Age'), 'Character.Years');
  await expect(screen.getByRole('status')).toHaveText('This mod needs 2 bindings, and lacks 1.');
  await expect(binding('Age')).toBeFocused();
  await ui.onDisk(bridgePath).toContain('return Character.Years;');

  await ui.button('Binding sets').click();
  await enter(ui.dialog.getByLabel('Save this mod’s 1 binding as'), 'Game 1.0');
  await expect(ui.dialog.getByRole('listitem')).toContainText('Game 1.0');
  await ui.button('Close', ui.dialog).click();

  await ui.run('Package');
  await ui.button('Package', ui.dialog).click();
  await ui.dialog.getByRole('button', { name: 'UAshElder.CanBeGained Bind Fame' }).click();
  await expect(binding('Fame')).toBeFocused();

  await studio.write(bridgePath, (await studio.read(bridgePath)).replace('Years', 'Winters'));
  await ui.button('Open it', screen).click();
  await expect(ui.editor.getByRole('alert')).toContainText('This generated file was changed by hand');
  await ui.button('Go to the bindings').click();
  await ui.button('Take its bodies as bindings', screen).click();
  await expect(binding('Age')).toHaveValue('Character.Winters');

  await ui.button('Binding sets').click();
  await ui.button('Apply…').click();
  await expect(ui.dialog.getByRole('listitem')).toContainText(
    /overwrites.*Character.Winters.*Character.Years/,
  );
  await expectAccessible(page, { within: '[aria-modal]' });
  await ui.button('Apply 1 binding').click();
  await ui.onDisk('Studio/bindings.json').toContain('"Age": "Character.Years"');
  await expect(binding('Age')).toHaveValue('Character.Years');

  // A binding that is still being typed is not lost with the window.
  await binding('Fame').fill('Character.Renown');
  await page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await ui.onDisk('Studio/bindings.json').toContain('"Fame": "Character.Renown"');
});
