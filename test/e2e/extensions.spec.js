import { expectAccessibleInBothSchemes } from './accessible.js';
import { expect, test } from './studio-fixture.js';

test('declares by form and from a problem, and uses what is declared like a built-in', async ({
  page,
  ui,
}) => {
  const [script, own] = ['Script/Bribe.as', 'Studio/extensions/my-declarations.json'];
  await ui.open({
    [script]: 'class UAshBribe : USpyInteraction\n{\n\tdefault Cost = 100;\n\tdefault Stealth = 0.5;\n}\n',
  });
  await ui.item(/Ash Bribe/).click();
  await ui.button('Add interactions, policies and edicts').click();
  await ui.field('Cost').fill('250');
  await ui.onDisk(script).toContain('\tdefault Cost = 250;\n');

  await ui.button('Declare Stealth', ui.editor).click();
  await expect(ui.dialog.getByLabel('Type', { exact: true })).toHaveValue('float');
  await ui.dialog.getByLabel('Label').fill('<b>Stealth</b>');
  await ui.dialog.getByLabel('Read as').selectOption('A chance');
  await ui.dialog.getByLabel('Default').fill('half');
  await ui.button('Declare', ui.dialog).click();
  await expect(ui.dialog).toContainText('It takes a finite number, not "half".');
  await expectAccessibleInBothSchemes(page);
  await ui.dialog.getByLabel('Default').fill('0.1');
  await page.keyboard.press('Enter');
  await expect(ui.editor.getByLabel('<b>Stealth</b>').first()).toHaveValue('50');
  await expect(ui.button('Declare Stealth')).toBeHidden();

  await ui.button('Extensions').click();
  await ui.button('Method').click();
  await ui.dialog.getByLabel('Belongs to').selectOption('USpyInteraction');
  await ui.dialog.getByLabel('Name in script').fill('CanOrder');
  await ui.button('Add parameter').click();
  await ui.button('Declare', ui.dialog).click();
  await ui.onDisk(own).toContain('"type": "UPerson"');

  await ui.button('Remove USpyInteraction.Stealth').click();
  await expect(ui.dialog.getByRole('list', { name: 'Uses' })).toContainText('UAshBribe sets Stealth.');
  await ui.button('Remove anyway').click();
  await ui.onDisk(own).not.toContain('Stealth');
  await expectAccessibleInBothSchemes(page);
  await page.keyboard.press('ControlOrMeta+z');
  await ui.onDisk(own).toContain('Stealth');

  await ui.item(/Ash Bribe/).click();
  await ui.editor.locator('[data-field="CanOrder"]').getByRole('button').first().click();
  await page.keyboard.type('cunning');
  await page.keyboard.press('Enter');
  await page.keyboard.type('80');
  await ui
    .onDisk(script)
    .toMatch(/CanOrder\(UPerson Character\) const\s+{\s+return Character.Stats.GetCunning\(\) >=? 80/);
  await page.getByRole('tab', { name: 'Can order' }).click();
  const samples = page.getByRole('list', { name: 'Sample characters' }).getByRole('button');
  await expect(samples).toContainText([/Marcia Valens.*No/, /Zahra of Qartesh.*Yes/]);
});
