import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from './studio-fixture.js';

const rules = `
    UFUNCTION(BlueprintOverride)
    bool CanBeGained(UPerson Character) const
    {
        return Character.Stats.GetTactics() > 60.0f
            && (Character.Stats.GetCunning() > 50.0f || Character.Stats.GetAuthority() > 70.0f);
    }

    UFUNCTION(BlueprintOverride)
    bool CanBeLost(UPerson Character) const
    {
        return Character.Stats.GetTactics() < 70.0f;
    }
`;

test('from nothing to a zip, typing no code', async ({ page, studio, ui }) => {
  const row = (path) => ui.editor.locator(`[data-field="${path}"]`);
  const preview = page.getByRole('complementary', { name: 'Preview' });

  async function addTrait(name, opener) {
    await opener.click();
    await ui.dialog.getByLabel('Display name').fill(name);
    await expect(ui.dialog.getByLabel('Class name')).toHaveValue(`USieges${name.replace('-', '')}`);
    await page.keyboard.press('Enter');
    await expect(ui.title).toHaveText(name);
  }

  async function fillRow(method, number, word, value) {
    await row(method).getByLabel(`Word of row ${number}`, { exact: true }).click();
    await page.getByRole('listbox').getByText(word, { exact: true }).click();
    await page.keyboard.type(value);
  }

  await test.step('create a mod and a trait', async () => {
    await studio.open();
    await page.getByRole('button', { name: 'New mod' }).click();
    await ui.dialog.getByLabel('Name', { exact: true }).fill('Sieges');
    await page.keyboard.press('Enter');
    await addTrait('Siege-Wise', ui.button('Trait', ui.editor));
    await ui.field('Tactics').fill('8');
    await expect(ui.field('Tactics')).toHaveAccessibleDescription(/\w+ \w+/);
  });

  await test.step('too much honour is warned of, and mended', async () => {
    await ui.field('HonourDread').fill('0.5');
    await row('HonourDread').locator('[data-severity="warning"]').getByRole('button').click();
    await expect(row('HonourDread').locator('[data-severity]')).toHaveCount(0);
    await expect(ui.field('HonourDread')).toHaveValue(/^0\.(1|05)$/);
  });

  await test.step('build the gain rule by clicking', async () => {
    await ui.button('Add CanBeGained').click();
    await fillRow('CanBeGained', '1', 'Tactics', '60');
    await ui.button('Add a group to the rule').click();
    await fillRow('CanBeGained', '2.1', 'Cunning', '50');
    await ui.button('Add a condition to group 2').click();
    await fillRow('CanBeGained', '2.2', 'Authority', '70');
    await ui.button('Text', row('CanBeGained')).click();
    await expect(ui.editor.getByLabel('Rule of CanBeGained')).toHaveText(
      'tactics > 60 and (cunning > 50 or authority > 70)',
    );
    await expect(ui.field('bCanBeGained')).toBeChecked();
  });

  await test.step('a loss rule that overlaps it is shown to flicker', async () => {
    await ui.button('Add CanBeLost').click();
    await fillRow('CanBeLost', '1', 'Tactics', '70');
    await row('CanBeLost').getByLabel('Comparison of row 1').selectOption('is below');
    // With the trait's own +8, only a character of 61 falls between the two rules.
    await expect(ui.editor.locator('[data-severity="warning"]')).toContainText(/Tactics 61/i);
    await expect(preview.locator('[data-decides]')).toContainText('Tactics 92, needs below 70');
  });

  await test.step('a conflict is offered its reverse link', async () => {
    await addTrait('Rash', ui.button('Add content'));
    await ui.editor.getByLabel('Add to Conflicts with').fill('siege-w');
    await page.keyboard.press('Enter');
    await row('ConflictingTraits').locator('[data-severity="warning"]').getByRole('button').click();
    await ui.item('Siege-Wise').click();
    await expect(ui.field('ConflictingTraits')).toHaveValue('USiegesRash');
  });

  await test.step('write the popup and see it', async () => {
    await ui.field('GainedEvent.Title').fill('A Student of Walls');
    await ui.field('GainedEvent.Message').fill('No gate looks shut to them now.');
    await ui.field('GainedEvent.Option').fill('Bring up the rams');
    await expect(preview).toContainText(/A Student of Walls.*No gate looks shut.*Bring up the rams/);
  });

  await test.step('drag Tactics from 60 to 61, and the deciding clause flips', async () => {
    await ui.button('Dobrava Vesk').click();
    await preview.getByRole('tab', { name: 'Why' }).click();
    const slider = preview.getByRole('slider', { name: 'What if Tactics' });
    const deciding = preview.locator('[data-decides]').first();
    await slider.hover();
    const track = await slider.locator('../..').boundingBox();
    const dragTo = (value) => page.mouse.move(Math.round(track.x + (track.width * value) / 100), track.y);
    await page.mouse.down();
    await dragTo(60);
    await expect(deciding).toContainText('False: Tactics 60');
    await dragTo(61);
    await expect(deciding).toContainText('True: Tactics 61');
    await page.mouse.up();
  });

  await test.step('package it, and open the zip', async () => {
    await ui.button('Package').click();
    await ui.button('Package', ui.dialog).click();
    await expect(ui.dialog).toContainText('The mod is packaged');
    const [name] = /sieges-[\d.]+\.zip/.exec(await ui.dialog.innerText());
    const zip = unzipSync(await readFile(join(studio.home, name)));
    const files = Object.keys(zip).filter((path) => !path.endsWith('/'));
    // Documented words need no bridge.
    expect(files.map((path) => path.replace(/^[^/]+\//, '')).sort()).toEqual([
      'Script/Traits/SiegesRash.as',
      'Script/Traits/SiegesSiegeWise.as',
      'mod.json',
    ]);
    const script = strFromU8(zip[files.find((path) => path.endsWith('SiegeWise.as'))]);
    expect(script).toContain('    default Tactics = 8.0f;\n');
    expect(script).toContain('ConflictingTraits.Add(USiegesRash::StaticClass());');
    expect(script).toContain('GainedEvent.Title = FText::FromString("A Student of Walls");');
    expect(script).toContain(rules);
  });
});
