import { cp, mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { dist } from './fixtures.js';
import { expect, pairPath, pair, test } from './studio-fixture.js';

test('open a mod, change a trait, see the preview follow, and package it', async ({ page, studio, ui }) => {
  const keeper = 'Script/Traits/LanternKeeper.as';
  await cp(join(dist, 'templates/example'), studio.folder, { recursive: true });
  const before = await studio.read(keeper);
  await studio.open();

  await page.getByRole('button', { name: 'Open a mod' }).click();
  await ui.button('Moje módy', ui.dialog).click();
  await ui.button('Čeští #1 100% Mod', ui.dialog).click();
  await ui.item('Keeper of the Light').click();
  await expect(ui.editor).toContainText('ULanternKeeper : UTrait');

  const preview = page.getByRole('complementary', { name: 'Preview' });
  await expect(preview).toContainText('+6');
  await ui.field('Governance').fill('37');
  await expect(preview).toContainText('+37');

  // No wait for the autosave: packaging has to save first.
  await ui.button('Package').click();
  await ui.button('Package', ui.dialog).click();
  await expect(ui.dialog).toContainText('The mod is packaged');
  const zipPath = join(studio.folder, '..', 'lantern_coast-1.0.0.zip');
  await expect(ui.dialog).toContainText(zipPath);
  const zip = unzipSync(await readFile(zipPath));
  const entries = Object.keys(zip);
  const packed = strFromU8(zip[entries.find((entry) => entry.endsWith(keeper))]);
  expect(packed).toBe(before.replace('Governance = 6.0f', 'Governance = 37.0f'));
  expect(entries.filter((entry) => /^[^/]+\/mod\.json$/.test(entry))).toHaveLength(1);
  expect(entries.filter((entry) => entry.includes('Studio/'))).toEqual([]);

  const first = await readFile(zipPath);
  await ui.button('Done').click();
  await ui.button('Package').click();
  await ui.dialog.getByLabel('Include the Studio folder').check();
  await ui.button('Package', ui.dialog).click();
  await expect(ui.dialog).toContainText('is already there');
  expect(await readFile(zipPath)).toEqual(first);
  await ui.button('Replace it').click();
  await expect(ui.dialog).toContainText('The mod is packaged');
  expect(Object.keys(unzipSync(await readFile(zipPath))).join()).toContain('Studio/cast.json');
});

test('make a blank mod, add its first trait, close it, and find it among the recent', async ({
  page,
  studio,
  ui,
}) => {
  await studio.open();
  await page.getByRole('button', { name: 'New mod' }).click();
  await ui.dialog.getByLabel('Name', { exact: true }).fill('476 <b>Collapse</b>');
  await page.keyboard.press('Enter');
  await expect(ui.editor).toContainText('This mod has no content yet');

  await ui.button('Trait', ui.editor).click();
  await ui.dialog.getByLabel('Display name').fill('Siege-Wise');
  await expect(ui.dialog.getByLabel('Class name')).toHaveValue(/^U\w*SiegeWise$/);
  await page.keyboard.press('Enter');
  await expect(ui.title).toHaveText('Siege-Wise');

  await ui.run('Close the mod');
  await page
    .getByRole('region', { name: 'Recent' })
    .getByRole('button', { name: '476 <b>Collapse</b>' })
    .click();
  await expect(ui.title).toHaveText('Siege-Wise');
});

test('the example opens with no problems, and a second copy of one name is refused', async ({
  page,
  studio,
  ui,
}) => {
  await studio.open();
  for (const outcome of [ui.button('0 errors'), ui.dialog.getByRole('alert')]) {
    await page.getByRole('button', { name: 'Try the example' }).click();
    await ui.button('Create').click();
    await expect(outcome).toBeVisible();
    if (await ui.saveState.isVisible()) await ui.run('Close the mod');
  }
  await expect(ui.dialog.getByRole('alert')).toContainText(/already/);
});

test('the folder picker explains a path that is missing or no mod, and opens a pasted one', async ({
  page,
  studio,
  ui,
}) => {
  await cp(join(dist, 'templates/example'), studio.folder, { recursive: true });
  await mkdir(join(studio.home, 'Empty'));
  await studio.open();
  await page.getByRole('button', { name: 'Open a mod' }).click();
  const enter = async (path) => {
    await ui.dialog.getByLabel('Folder path').fill(path);
    await page.keyboard.press('Enter');
  };
  await enter(join(studio.home, 'Nowhere'));
  await expect(ui.dialog.getByRole('alert')).toContainText('Nowhere');
  await enter(join(studio.home, 'Empty'));
  await expect(ui.dialog.getByRole('alert')).toContainText('no mod.json');
  await enter(join(studio.folder, 'Script'));
  await expect(ui.dialog.getByRole('alert')).toContainText(`Did you mean ${studio.folder}?`);
  await enter(`"${join(studio.folder, 'mod.json')}"`);
  await expect(page).toHaveTitle(/The Lantern Coast/);
});

test('packaging is refused while there is an error, and leads to it', async ({ ui }) => {
  await ui.open({ [pairPath]: pair.replace('Loyalty = 2', 'Heritability = 15') });
  await ui.button('Package').click();
  await expect(ui.button('Package', ui.dialog)).toHaveCount(0);
  await ui.dialog.getByRole('list', { name: 'Errors' }).getByRole('button').click();
  await expect(ui.title).toHaveText('Calm');
  await expect(ui.field('Heritability')).toBeFocused();
});
