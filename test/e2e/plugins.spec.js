import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { bold, checker, houseStyle, marking } from '../main/plugins/plugin-files.js';
import { expectAccessibleInBothSchemes } from './accessible.js';
import { expect, test } from './studio-fixture.js';

test('plugins run only once trusted, check what is typed, and stop when they change', async ({
  page,
  studio,
  ui,
}) => {
  const marker = join(studio.home, 'marker');
  await ui.open({
    ...bold,
    ...houseStyle,
    ...marking(marker),
    ...checker('torn', `throw new Error('out of ink');`),
  });
  await ui.button('1 note', ui.problems).click();
  await ui.problems.getByRole('button', { name: /do not run untrusted/ }).click();
  const row = (id) => page.getByRole('listitem', { name: id });
  await ui.button('Read main.js', row('house-style')).click();
  await expect(page.getByRole('region', { name: /^Text of .*house-style/ })).toContainText('our cap is 15');
  await ui.button('Trust…').click();
  await expect(ui.dialog).toContainText('your full rights');
  expect(existsSync(marker)).toBe(false);

  await ui.button('Trust and run').click();
  await expect(row('house-style')).toContainText('Loaded');
  await ui.button('main.js:2', row('torn')).click();
  await expect(page.locator('[data-marked]')).toHaveText(`throw new Error('out of ink');`);
  await expectAccessibleInBothSchemes(page);

  await rm(marker);
  await page.reload();
  await ui.button('1 note', ui.problems).click();
  await expect(ui.problems).toContainText('opening a mod runs no JavaScript');
  expect(existsSync(marker)).toBe(false);
  await ui.field('Tactics').fill('30');
  await expect(ui.editor).toContainText('gives 30 Tactics');
  await ui.button('Lower it to 15', ui.editor).click();
  await expect(ui.field('Tactics')).toHaveValue('15');
  await expect(ui.editor).not.toContainText('our cap');

  await studio.write('Studio/plugins/torn/main.js', '');
  await expect(ui.problems).toContainText('have changed since you trusted them');
  await expect(ui.problems).not.toContainText('out of ink');
});
