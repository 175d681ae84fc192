import { expectAccessible } from './accessible.js';
import { expect, pair, pairPath, test } from './studio-fixture.js';

async function scan(page, label) {
  // What lies behind a dialog has had its own scan.
  const inDialog = await page.getByRole('dialog').count();
  await expectAccessible(page, { within: inDialog ? '[role="dialog"]' : undefined, label });
}

for (const colorScheme of ['light', 'dark']) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme, contextOptions: { reducedMotion: 'reduce' } });

    test('axe finds nothing on the welcome page and its dialogs', async ({ page, studio, ui }) => {
      await studio.write('mod.json', '{}');
      await studio.open();
      const newMod = page.getByRole('button', { name: 'New mod' });
      await expect(newMod).toBeVisible();
      await scan(page, 'welcome');
      await newMod.click();
      await expect(ui.dialog).toHaveCSS('opacity', '1');
      await scan(page, 'new mod');
      await ui.button('Change…').click();
      await ui.button('Moje módy').click();
      await expect(ui.dialog).toContainText('Čeští');
      await scan(page, 'folder picker');
      await page.keyboard.press('Escape');
      await expect(ui.dialog).toContainText('Start from');
    });

    test('axe finds nothing in the workbench and its dialogs', async ({ page, studio, ui }) => {
      await ui.open({ [pairPath]: pair.replace('Loyalty = 2', 'Loyalti = 2') });
      await scan(page, 'form');
      await ui.tab('Script').click();
      await scan(page, 'script');
      for (const opener of ['Add content', 'Delete', 'Silence', 'Package', /^Go to or run/]) {
        await ui.button(opener).click();
        await expect(ui.dialog).toHaveCSS('opacity', '1');
        await scan(page, String(opener));
        await page.keyboard.press('Escape');
        await expect(ui.dialog).toHaveCount(0);
      }
      await studio.write('Script/Outside.as', '');
      await expect(ui.item('Outside.as')).toBeVisible();
      await ui.button('Undo').click();
      await expect(ui.dialog).toHaveCSS('opacity', '1');
      await scan(page, 'undo of an outside change');
      await page.keyboard.press('Escape');
      await ui.cursorAfter('Tactics = 4;');
      await page.keyboard.press('Backspace');
      await studio.write(pairPath, pair.replace('Tactics = 4', 'Tactics = 9'));
      await expect(ui.button('Keep mine')).toBeVisible();
      await scan(page, 'conflict');
      await page.keyboard.press('Escape');
      await expect(ui.dialog).toHaveCount(0);
      await scan(page, 'banner');
    });
  });
}

test('the colour scheme can be changed', async ({ page, ui }) => {
  await ui.open();
  await ui.button('Use dark colours').click();
  await expect(page.locator('html')).toHaveAttribute('data-mantine-color-scheme', 'dark');
});
