import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { bytesIn, gameFolder } from '../fixtures/installed.js';
import { expectAccessible } from './accessible.js';
import { expect, test } from './studio-fixture.js';

const elder = `class UAshElder : UTrait
{
    UFUNCTION(BlueprintOverride)
    bool CanBeLost(UPerson Character) const
    {
        if (!AshBridge::bAgeBound) return false;
        return AshBridge::Age(Character) > 60.0f;
    }
}
`;

test('the game is found, read and borrowed from, and never changed', async ({ page, studio, ui }) => {
  test.skip(process.platform !== 'linux', 'Steam’s folder is laid out as on Linux.');
  const game = join(studio.home, '.steam/steam/steamapps/common/Fall of an Empire');
  await cp(gameFolder, game, { recursive: true });
  await ui.open({ 'Script/Elder.as': elder });
  await ui.button('Game and other mods').click();
  await ui.button(`Use ${game}`).click();
  await expect(page.getByRole('region', { name: 'What was read' })).toContainText(
    '8 scripts with 9 classes of the game',
  );

  await page.getByText('1 file not read in full').click();
  await ui.button('Broken.as:3').click();
  await expect(ui.dialog.locator('.cm-activeLine')).toContainText('default Tactics = ;');
  await page.keyboard.press('Escape');

  await page.getByLabel('Search installed classes').fill('base game trait');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(4);
  await page.getByRole('listbox').press('End');
  await page.keyboard.press('ArrowUp');
  const timid = page.getByRole('article', { name: 'Faint of Heart' });
  await expect(timid.locator('[data-value="Tactics"]')).toContainText('−8');
  await expectAccessible(page, { within: 'section[aria-label="Game and other mods"]' });

  await ui.button('Derive from it').click();
  await ui.dialog.getByLabel('Display name').fill('Meek');
  await page.keyboard.press('Enter');
  await expect(ui.field('Tactics')).toHaveValue('-TemperCost * 2');
  await ui.onDisk('Script/Traits/AshMeek.as').toContain('class UAshMeek : UTimid');
  await ui.button('UTimid', ui.editor.locator('[data-field="Tactics"]')).click();

  await ui.button('Copy into this mod', timid).click();
  await ui.button('Copy', ui.dialog).click();
  await ui.onDisk('Script/Traits/AshFaintOfHeart.as').toContain('const float TemperCost = 4.0f;');
  await page.keyboard.press('ControlOrMeta+z');
  await ui.onDisk('Script/Traits/AshFaintOfHeart.as').toBeUndefined();

  await ui.button('Game API').click();
  await expect(page.locator('[data-entry="authority"]')).toContainText('Installed');
  await expect(page.locator('[data-entry="Age"]')).toContainText('Temper.as:43 in the base game');
  await ui.button('Accept Character.GetAgeInYears() for Age').click();
  await expect(page.getByLabel('Binding of Age', { exact: true })).toBeFocused();
  await ui.onDisk('Script/Generated/Bridge.as').toContain('return Character.GetAgeInYears();');
  expect(bytesIn(game)).toEqual(bytesIn(gameFolder));
});
