import { expectAccessible } from './accessible.js';
import { expect, test } from './studio-fixture.js';

const monk = 'class UAshMonk : UTrait\n{\n}\n';
const cast = JSON.stringify({ version: 1, characters: [{ name: 'Ada', stats: {} }] });

test('a word is declared by form, stated in the sample world, and used in a rule', async ({
  page,
  studio,
  ui,
}) => {
  await studio.open({
    files: { 'mod.json': '{ "id": "ash" }', 'Script/Monk.as': monk, 'Studio/cast.json': cast },
  });
  await ui.button('Extensions').click();
  await ui.button('Rule word').click();
  const field = (name) => ui.dialog.getByLabel(name, { exact: true });
  await field('Name in rule text').fill('kill');
  await expect(ui.dialog).toContainText('the binding Kill');
  await field('Name in rule text').fill('piety');
  await field('Most').fill('lots');
  await page.keyboard.press('Enter');
  await expect(field('Most')).toHaveAttribute('aria-invalid', 'true');
  await field('Most').fill('100');
  await field('Sample').fill('40');
  await field('May be added to by').selectOption('Traits and events');
  await expect(ui.dialog).toContainText('through the bindings Piety and AddPiety');
  await expectAccessible(page, { within: '[role="dialog"]' });
  await ui.button('Declare', ui.dialog).click();
  await expect(page.getByRole('row', { name: /piety/ })).toContainText('number up to 100');

  await ui.button('Sample world').click();
  const cell = page.getByLabel('Piety of Ada', { exact: true });
  await expect(cell).toHaveAttribute('placeholder', '40');
  await cell.fill('55');
  await cell.press('Enter');
  await ui.onDisk('Studio/cast.json').toContain('"piety": 55');

  await ui.item(/Monk/).click();
  const card = page.locator('[data-field="CanBeGained"]');
  await card.getByRole('button', { name: /^Add/ }).first().click();
  await card.getByLabel('Word of row 1', { exact: true }).fill('pie');
  await page.keyboard.press('Enter');
  await page.keyboard.type('60');
  await ui.onDisk('Script/Monk.as').toContain('AshBridge::Piety(Character) > 60');
  await expect(card).toContainText('inactive in the game until bound');
  await expect(page.getByText('Piety 55').first()).toBeVisible();
});
