import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { applyEdits } from '../../shared/mod/apply-edits.ts';
import { modOf } from '../shared/cast/sample-mod.js';
import { expectAccessibleInBothSchemes } from './accessible.js';
import { expect, test } from './fixtures.js';

const stat = (name) => `Character.Stats.Get${name}()`;
const method = (name, body) =>
  `UFUNCTION(BlueprintOverride)\nbool ${name}(UPerson Character) const\n{\nreturn ${body};\n}\n`;
const files = {
  'mod.json': '{ "id": "tin", "name": "Tin" }',
  'Script/Siege.as': `class USiegeWise : UTrait {
default TraitName = FText::FromString("Siege-Wise");
default Tactics = 8;
${method('CanBeGained', `${stat('Tactics')} > 60 && (${stat('Cunning')} > 50 || ${stat('Authority')} > 70)`)}
${method('CanBeLost', `${stat('Tactics')} < 40 && Math::FRand() < 0.05`)}
}`,
};

const button = (within, name) => within.getByRole('button', { name, exact: true });
const deciding = (within) => within.locator('[data-decides]');

test.use({ viewport: { width: 1280, height: 720 } });

test('Tactics goes from 60 to 61, the deciding clause flips, and nothing is saved until it is kept', async ({
  page,
  studio,
}) => {
  await studio.open({ files });
  await button(page, 'Dobrava Vesk').click();
  const why = page.getByRole('article', { name: 'Reasons for Dobrava Vesk' });
  const slider = why.getByRole('slider', { name: 'What if Tactics' });
  await expect(why.getByRole('slider')).toHaveCount(3);
  await expect(why).toBeInViewport({ ratio: 1 });

  await slider.press('ArrowRight');
  await slider.press('ArrowRight');
  await expect(deciding(why)).toHaveText(['False: Tactics 60, needs above 60 decides']);
  await expect(why.getByRole('status')).toHaveText('Does not qualify');
  await slider.press('ArrowRight');
  await expect(deciding(why)).toHaveText([/True: Tactics 61/, /True: Cunning 68/]);
  await expect(why.getByRole('status')).toHaveText('Off: “Can be gained in play”');
  await expectAccessibleInBothSchemes(page, { within: 'aside[aria-label="Preview"]' });
  await button(why, 'Switch it on').click();
  await expect(why.getByRole('status')).toHaveText('Can gain');
  await expect.poll(() => studio.read('Script/Siege.as')).toContain('bCanBeGained = true');
  expect(existsSync(join(studio.folder, 'Studio/cast.json'))).toBe(false);

  await button(why, 'Reset').click();
  await button(why, 'Tactics 58 → 61').click();
  await button(why, 'Keep').click();
  await expect(page.getByRole('region', { name: 'Sample characters' })).toContainText('2 of 6 can gain it');
  await expect.poll(() => studio.read('Studio/cast.json').catch(String)).toContain('"Tactics": 61');

  await button(page, 'Give Siege-Wise to Dobrava Vesk').click();
  await button(why, 'Base Tactics 61 → 31').click();
  await expect(why.getByRole('status')).toHaveText('May lose it, 5% a tick');
});

test('a large grid draws only what is in view, counts all of it, and is walked by keyboard', async ({
  page,
  studio,
}) => {
  const traits = Array.from(
    { length: 40 },
    (_, i) =>
      `class UT${i + 10} : UTrait { default bCanBeGained = true; ${method('CanBeGained', `${stat('Tactics')} > ${i + 10}`)} }`,
  );
  const characters = Array.from({ length: 100 }, (_, i) => ({ name: `P${i}`, stats: { Tactics: i } }));
  await studio.open({
    files: {
      'mod.json': files['mod.json'],
      'Script/Many.as': traits.join('\n'),
      'Studio/cast.json': JSON.stringify({ version: 1, characters }),
    },
  });
  const cast = page.getByRole('region', { name: 'Sample characters' });
  await expect(cast).toContainText('89 of 100 can gain it');
  expect(await cast.getByRole('rowheader').count()).toBeLessThan(50);
  await button(cast, 'P0').hover();
  await page.mouse.wheel(0, 10_000);
  await button(cast, 'P99').click();
  await expect(page.getByRole('article', { name: 'Reasons for P99' })).toContainText('Tactics 99');

  await button(page, 'Who gets what').click();
  const grid = page.getByRole('grid');
  const side = page.getByRole('complementary', { name: 'The chosen cell' });
  const chosen = grid.locator('[aria-selected="true"]');
  await expect(page.getByLabel('Totals')).toContainText('2,780 to gain');
  await expect(grid.getByRole('columnheader').nth(1)).toContainText('89 to gain');
  expect(await grid.getByRole('gridcell').count()).toBeLessThan(400);

  await grid.press('Control+End');
  await grid.press('ArrowUp');
  await expect(chosen).toBeInViewport({ ratio: 0.9 });
  await expect(chosen).toHaveAccessibleName('Can gain');
  await expect(deciding(side)).toContainText('Tactics 98, needs above 49');
  await expectAccessibleInBothSchemes(page, { within: 'section[aria-label="Who gets what"]' });

  await button(side, 'Tactics 98 → 49').click();
  await expect(chosen).toHaveText('Gains');
  await button(side, 'Keep').click();
  await expect(chosen).toHaveText('No');
  await expect(page.getByLabel('Totals')).toContainText('2,779 to gain');

  await page.getByLabel('Filter characters').fill('nobody');
  await expect(page.getByText('Nothing matches the filter.')).toBeVisible();
  await page.getByLabel('Filter characters').fill('p12');
  await expect(grid.getByRole('rowheader')).toHaveText(['P122 to gain']);
});

test('a building, a battle action and a culture are run on the sample world', async ({ page, studio }) => {
  const lookedUp = 'FText::FromString(Localization::GetText("Tin", "Few").ToString().Replace("{N}", "900"))';
  let mod = modOf({
    'mod.json': files['mod.json'],
    'Script/A.as':
      'class UFarm : UBuilding { default MaxLevel = 3; }\nclass URush : UBattleAction {}\nclass UFolk : UCulture {}\nclass UMill : UBuilding {}',
  });
  for (const [name, what, rule] of [
    ['UFarm', 'OnAdd', 'food_production +0.3 per level'],
    ['UFarm', 'GetBuildButtonInfo', 'grey if population < 12000 because "Too few hands."'],
    ['UMill', 'GetBuildButtonInfo', `grey if population < 900 because script(${JSON.stringify(lookedUp)})`],
    ['URush', 'CanUseAction', 'army_morale >= 80 and sex is Female'],
    ['UFolk', 'FormatPersonName', '"{last_name}, {first_name}"'],
  ])
    mod = applyEdits(mod, [{ kind: 'set-rule', class: name, method: what, rule }]).mod;
  const world = {
    version: 1,
    characters: [{ name: 'Ada Vesk', stats: {}, sex: 'Male' }],
    settlements: [{ name: 'Ostia', population: 800 }],
    armies: [{ name: 'First', commander: 'Ada Vesk', army_morale: 90 }],
  };
  const texts = Object.entries(mod.files).map(([path, { text }]) => [path, text]);
  await studio.open({ files: { ...Object.fromEntries(texts), 'Studio/cast.json': JSON.stringify(world) } });
  const why = page.getByRole('article', { name: /^Reasons for/ });

  await page.getByRole('treeitem', { name: 'Farm' }).click();
  const editCast = page.getByRole('tab', { name: 'Edit cast' });
  await expect(editCast).toBeVisible();
  await page.getByRole('tab', { name: 'Settlements' }).click();
  await expect(editCast).toHaveCount(0);
  await expect(page.getByRole('tab', { name: 'Settlements' })).toBeFocused();
  await expect(why).toContainText(/Greyed out.*Too few hands/);
  await why.getByRole('slider', { name: 'What if Level' }).press('End');
  await expect(why).toContainText(/Food production 0% → 90%.*\+90% food production/);
  await expect(button(why, 'Keep')).toBeDisabled();
  await button(why, 'Population 800 → 12,000').click();
  await expect(why.getByRole('status')).toHaveText('Offered');
  await expectAccessibleInBothSchemes(page, { within: 'aside[aria-label="Preview"]' });

  await page.getByRole('treeitem', { name: 'Mill' }).click();
  await expect(why.getByRole('status')).toHaveText('Greyed out');
  await expect(why).toContainText(/Unknown: The text behind the key Tin\/Few.*Population 800 → 900/);

  await page.getByRole('treeitem', { name: 'Rush' }).click();
  await expect(deciding(why)).toContainText('Sex Male, needs Female');
  await expect(editCast).toHaveCount(0);
  await why.getByLabel('What if Sex').selectOption('Female');
  await expect(why.getByRole('status')).toHaveText('Condition met');
  await expect(why).toContainText('Inactive in the game');

  await page.getByRole('treeitem', { name: 'Folk' }).click();
  await why.getByLabel('What if First name').fill('<i>Oda');
  await expect(why.getByRole('status')).toHaveText('“Vesk, <i>Oda”');
});
