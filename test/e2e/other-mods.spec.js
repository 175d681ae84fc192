import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { expectAccessibleInBothSchemes } from './accessible.js';
import { expect, test } from './studio-fixture.js';

test('depends on a mod at a given path, mends the order, and sees what clashes', async ({
  page,
  studio,
  ui,
}) => {
  await studio.write(
    '../Others/Salt/mod.json',
    '{ "id": "salt", "name": "Salt <b>Roads</b>", "load_order": 120 }',
  );
  await studio.write(
    '../Others/Salt/Script/Dealer.as',
    'class USaltDealer : UTrait { default Cunning = 7; }',
  );
  await studio.write(
    '../Others/Amber/mod.json',
    '{ "id": "amber", "name": "Amber", "dependencies": ["jet"] }',
  );
  await studio.write('../Others/Amber/Script/Calm.as', '// Theirs\nclass UAshCALM : UTrait {}');
  await ui.open({ 'Script/Heir.as': 'class UAshHeir : USaltDealer {}\n' });
  await expect(ui.problems).toContainText('base-unknown');

  await ui.button('Game and other mods').click();
  await page.getByRole('tab', { name: 'Other mods' }).click();
  await ui.button('Add a folder').click();
  const others = join(studio.folder, '../Others');
  await ui.dialog.getByLabel('Folder path').fill(others);
  await page.keyboard.press('Enter');

  const order = page.getByRole('table', { name: 'Load order' });
  await expect(order.getByRole('rowheader')).toHaveText([/^Amber/, /^Ash/, /^Salt <b>Roads<\/b>/]);
  await expect(order).toContainText('Amber needs jet, which was not found.');
  await expect(order).toContainText('USaltDealer comes from Salt <b>Roads</b>');
  await order.getByLabel('This mod and Salt').selectOption('Needs it');
  await expectAccessibleInBothSchemes(page);
  await ui.button('Set "load_order" to 121', order).click();
  await expect(order.getByRole('rowheader')).toHaveText([/^Amber/, /^Salt/, /^Ash/]);
  await ui.onDisk('mod.json').toContain('"dependencies": ["salt"],\r\n  "load_order": 121');

  const clashes = page.getByRole('region', { name: 'Clashing names' });
  await expect(clashes).toContainText('UAshCALM in Amber: Mods/Amber/Script/Calm.as, line 2');
  await order.getByLabel('This mod and Amber').selectOption('Cannot run with it');
  await expect(clashes).toContainText('None');
  await ui.onDisk('mod.json').toContain('"incompatible": ["amber"]');

  await page.reload();
  await ui.item(/Ash Heir/).click();
  await expect(ui.field('Cunning')).toHaveValue('7');

  await rm(join(others, 'Salt'), { recursive: true });
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await expect(ui.problems).toContainText('Ash needs salt, which was not found.');
});
