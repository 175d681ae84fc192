import { rename } from 'node:fs/promises';
import { expect, pair, pairPath, test } from './studio-fixture.js';

/** Takes the semicolon from Bold's Tactics, which leaves the file a draft. */
async function breakScript(page, ui) {
  await ui.tab('Script').click();
  await ui.cursorAfter('Tactics = 4;');
  await page.keyboard.press('Backspace');
  await expect(ui.saveState).toHaveText('Draft');
}

test('an outside change is loaded, and the cursor stays where it was', async ({ page, studio, ui }) => {
  await ui.open();
  await ui.tab('Script').click();
  await ui.cursorAfter('Tactics = 4;');
  const outside = pair.replace('Two traits', 'Two\r\n// fine traits').replace('Loyalty = 2', 'Loyalty = 9');
  await studio.write(pairPath, outside);
  await expect(ui.script).toContainText('Loyalty = 9');
  await page.keyboard.type(' // here');
  await ui.onDisk().toBe(outside.replace('Tactics = 4;', 'Tactics = 4; // here'));
});

test('undo leaves outside work standing, and asks where it cannot', async ({ page, studio, ui }) => {
  const mine = 'Script/Traits/Mine.as';
  await ui.open();
  await ui.field('Cunning').fill('6');
  await ui.field('Tactics').fill('7');
  await ui.onDisk().toContain('Tactics = 7');
  const outside = pair.replace('Cunning = 1', 'Cunning = 9');
  await studio.write(mine, '// mine\n');
  await studio.write(pairPath, outside.replace('Tactics = 4', 'Tactics = 7'));
  await expect(ui.item('Mine.as')).toBeVisible();
  await expect(ui.field('Cunning')).toHaveValue('9');
  await page.keyboard.press('ControlOrMeta+z');
  await ui.onDisk().toBe(outside);

  await page.keyboard.press('ControlOrMeta+z');
  await expect(ui.dialog).toContainText('“Change Cunning”, cannot be undone alone');
  await expect(ui.button('Keep it')).toBeFocused();
  await page.keyboard.press('Enter');
  await ui.field('Tactics').fill('8');
  await ui.onDisk().toBe(outside.replace('Tactics = 4', 'Tactics = 8'));
  expect(await studio.read(mine)).toBe('// mine\n');
});

test('an outside change is merged into a draft', async ({ page, studio, ui }) => {
  await ui.open();
  await breakScript(page, ui);
  const outside = pair.replace('Cunning = 1', 'Cunning = 8');
  await studio.write(pairPath, outside);
  await expect(ui.script).toContainText('Cunning = 8');
  await page.keyboard.type('5;');
  await ui.onDisk().toBe(outside.replace('Tactics = 4', 'Tactics = 45'));
});

test('a clash shows both sides, and nothing is overwritten until the user chooses', async ({
  page,
  studio,
  ui,
}) => {
  await ui.open();
  await breakScript(page, ui);
  const outside = pair.replace('Tactics = 4', 'Tactics = 9').replace('Loyalty = 2', 'Loyalty = 3');
  await studio.write(pairPath, outside);
  await expect(ui.dialog.locator('pre')).toHaveText(['default Tactics = 4', 'default Tactics = 9;']);
  await expect(ui.dialog.locator('mark')).toHaveText(['4', '9;']);
  await page.keyboard.type(' \n');
  await ui.button('Decide later').click();
  await page.keyboard.type('5;');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(ui.saveState).toHaveText('Conflict');

  await ui.button('Compare and choose').click();
  await expect(ui.dialog.locator('pre').first()).toHaveText('default Tactics = 45;');
  expect(await studio.read(pairPath)).toBe(outside);
  await ui.button('Keep mine').click();
  await ui.onDisk().toBe(outside.replace('Tactics = 9', 'Tactics = 45'));
  await ui.button('Undo').click();
  await ui.onDisk().toBe(outside);
});

test('a brace deleted outside gives its line, and the other class still works', async ({ studio, ui }) => {
  await ui.open();
  const broken = pair.replace('}\r\n', '');
  await studio.write(pairPath, broken);
  await expect(ui.item(/Bold.*1 error/)).toBeVisible();
  await ui.button('1 error').click();
  await expect(ui.problems.getByRole('button', { name: /^Pair\.as:\d+$/ })).toBeVisible();
  await ui.item('Calm').click();
  await ui.field('Loyalty').fill('6');
  await ui.onDisk().toBe(broken.replace('Loyalty = 2', 'Loyalty = 6'));
});

test('broken script stays off the disk and out of the zip until it is saved on purpose', async ({
  page,
  studio,
  ui,
}) => {
  await ui.open();
  await breakScript(page, ui);
  await expect(ui.editor.locator('.cm-lint-marker-error')).toBeVisible();
  await ui.button('Package').click();
  await expect(ui.dialog).toContainText(`${pairPath} does not parse`);
  await page.keyboard.press('Escape');
  expect(await studio.read(pairPath)).toBe(pair);
  await page.keyboard.press('ControlOrMeta+s');
  await ui.onDisk().toBe(pair.replace('Tactics = 4;', 'Tactics = 4'));
  await expect(ui.saveState).toHaveText('Saved');
});

test('a draft is offered back after a reload and after a crash, until it is discarded', async ({
  page,
  studio,
  ui,
}) => {
  await ui.open();
  const stored = page.waitForResponse(/saveDrafts/);
  await breakScript(page, ui);
  await stored;
  await page.reload();
  await ui.button('Restore').click();
  await expect(ui.saveState).toHaveText('Draft');
  await expect(ui.script).not.toContainText('Tactics = 4;');

  await studio.start();
  await expect(ui.dialog.locator('pre')).toHaveText(['default Tactics = 4', 'default Tactics = 4;']);
  const cleared = page.waitForResponse(/saveDrafts/);
  await ui.button('Discard them').click();
  await cleared;
  await page.reload();
  await expect(ui.title).toHaveText('Bold');
  await expect(ui.dialog).toHaveCount(0);
  expect(await studio.read(pairPath)).toBe(pair);
});

test('a lost connection is shown, leaving is asked about, and the edit lands afterwards', async ({
  page,
  studio,
  ui,
}) => {
  studio.allowError(/net::ERR_/);
  await ui.open();
  await page.route('**/api/*', (route) => route.abort());
  await ui.field('Tactics').fill('7');
  await expect(ui.saveState).toHaveText('Not saved');
  await expect(page.getByRole('alert').filter({ hasText: 'does not answer' })).toBeVisible();

  await ui.run('Close the mod');
  await ui.button('Stay').click();
  const warning = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await (await warning).dismiss();

  await page.unroute('**/api/*');
  await ui.onDisk().toBe(pair.replace('Tactics = 4', 'Tactics = 7'));
  await expect(ui.saveState).toHaveText('Saved');
});

test('a folder that goes away is noticed, and edits outlast it', async ({ page, studio, ui }) => {
  await ui.open();
  await rename(studio.folder, `${studio.folder} moved`);
  await expect(page.getByRole('alert').filter({ hasText: 'does not exist' })).toBeVisible();
  await ui.field('Tactics').fill('7');
  await expect(ui.saveState).toHaveText('Not saved');
  await expect(page.getByRole('button', { name: 'Try again' })).toBeVisible();
  await rename(`${studio.folder} moved`, studio.folder);
  await ui.onDisk().toBe(pair.replace('Tactics = 4', 'Tactics = 7'));
  await studio.write(pairPath, pair.replace('Tactics = 4', 'Tactics = 8'));
  await expect(ui.field('Tactics')).toHaveValue('8');
});
