import { expectAccessibleInBothSchemes } from './accessible.js';
import { expect, test } from './studio-fixture.js';

const pikes = `class UAshPikes : UArmyUnit
{
    default UnitName = "Pikes";
    default Description = "Long.";
    default UnitType = EArmyUnitType::Infantry;
    default Tier = EMilitaryUnitTier::Tier1;
    default Price = 100;
    default MaxStrength = 60;
    default Strength = 60;
    default Speed = 100;
    default PierceDamage = 8;
}
`;

test('a problem shows at the field, in the tree, the panel and the script as one types', async ({
  page,
  studio,
  ui,
}) => {
  await ui.open({ 'Script/Pikes.as': pikes });
  await ui.button('1 note').click();
  await expect(ui.problems).toContainText('cannot be recruited');
  await studio.write('Content/Ash.pak', '');
  await expect(ui.problems).toContainText('The checks found nothing wrong');

  await ui.item('Pikes').click();
  await ui.field('Strength').fill('80');
  const words = 'is raised with 80 troops';
  const row = ui.editor.locator('[data-field="Strength"]');
  await expect(row).toContainText(words);
  await expect(ui.field('Strength')).toBeFocused();
  await expect(ui.item('Pikes')).toContainText('1 warning');
  await expect(ui.problems).toContainText(words);

  await ui.tab('Script').click();
  const marked = ui.script.locator('.cm-lintRange-warning');
  await expect(marked.first()).toContainText('default');
  await ui.cursorAfter('MaxStrength');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type(' + 20');
  await expect(marked).toHaveCount(0);
  await expect(ui.item('Pikes')).not.toContainText('warning');
  await expect(ui.problems).toContainText('The checks found nothing wrong');
});

test('the baseline hides what it accepts, and its stale entry is marked and removed', async ({
  page,
  ui,
}) => {
  const message = 'Pikes has no price, so anyone can have it for nothing.';
  const accepted = [
    { code: 'free-content', class: 'UAshPikes', field: 'Price', message },
    { code: 'name-missing', class: 'UAshGone', message: 'It is long gone.' },
  ];
  await ui.open({
    'Script/Pikes.as': pikes.replace('Price = 100', 'Price = 0'),
    'Content/Ash.pak': '',
    'Studio/baseline.json': JSON.stringify({ version: 1, accepted }, null, 2),
  });
  await expect(ui.button('0 warnings')).toBeVisible();
  await ui.button('1 accepted').press('Enter');
  await expect(ui.problems).toContainText('free-content, accepted');
  await ui.button('baseline.json:10').click();
  await expect(ui.script.locator('.cm-lintRange-info')).toHaveText('{');
  await expectAccessibleInBothSchemes(page, { within: '[aria-label="Problems"]' });
  await ui.button('Remove the entry').click();
  await ui.onDisk('Studio/baseline.json').not.toContain('UAshGone');
  await expect(ui.button('0 notes')).toBeVisible();
});
