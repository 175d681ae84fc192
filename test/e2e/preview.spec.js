import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expectAccessible } from './accessible.js';
import { expect, test } from './fixtures.js';

const bold = `class UBold : UTrait
{
    UBold()
    {
        ConflictingTraits.Add(UTimid::StaticClass());
    }

    default TraitName = FText::FromString("Bold");
    default Description = Localization::GetText("Tin", "Bold_Description");
    default bCanBeGained = true;
    default Tactics = 10.0f;

    UFUNCTION(BlueprintOverride)
    bool CanBeGained(UPerson Character) const
    {
        return Character.Stats.GetTactics() > 70.0f;
    }

    UFUNCTION(BlueprintOverride)
    bool CanBeLost(UPerson Character) const
    {
        return Character.Stats.GetTactics() < 40.0f;
    }
}
`;
const files = {
  'mod.json': '{ "id": "tin", "name": "Tin" }',
  'Script/Bold.as': bold,
  'Script/Faith.as':
    'class UFaith : UReligion { default ReligionName = "Faith"; default TacticsBonus = 13; }',
  'Script/Mill.as':
    'class UMill : UBuilding { default Name = FText::FromString("Mill"); default Price = 30 * 6; ' +
    'default DefaultEffects = FText::FromString("<colour green>More</> flour"); }',
};

const cast = (page) => page.getByRole('region', { name: 'Sample characters' });
const row = (page, name) =>
  cast(page).locator('tbody', { has: page.getByRole('button', { name, exact: true }) });
const tactics = (page, name) => row(page, name).locator('[data-stat="Tactics"]');
const field = (page, path) =>
  page.locator(`[data-field="${path}"]`).locator('input, textarea, .cm-content').first();
const button = (page, name) => page.getByRole('button', { name, exact: true });
const tab = (page, name) => page.getByRole('tab', { name, exact: true });
const choose = (page, name) =>
  page.getByRole('navigation', { name: 'Content' }).getByText(name, { exact: true }).click();
const savedCast = (studio) => studio.read('Studio/cast.json').then(JSON.parse, () => undefined);
const hasCast = (studio) => existsSync(join(studio.folder, 'Studio/cast.json'));

test.use({ viewport: { width: 1280, height: 720 } });

test('a change to a bonus or a rule shows on the whole cast, with no set-up or scrolling', async ({
  page,
  studio,
}) => {
  await studio.open({ files });
  await expect(tactics(page, 'Hathuwulf')).toHaveText('72→82');
  await expect(row(page, 'Hathuwulf')).toContainText('Can gain');
  await expect(row(page, 'Young Tullus')).toContainText('Blocked by Timid');
  await expect(row(page, 'Young Tullus')).toBeInViewport({ ratio: 1 });
  const card = page.getByRole('article', { name: 'Card of Bold' });
  await expect(card).toBeInViewport({ ratio: 1 });
  await expect(card).toContainText('Tin/Bold_Description');

  await field(page, 'Tactics').fill('15');
  await expect(tactics(page, 'Hathuwulf')).toHaveText('72→87');
  await expect(card).toContainText('Tactics+15');

  await expect(cast(page)).toContainText('2 of 6 can gain it');
  await page.locator('[data-field="CanBeGained"]').getByLabel('Value of row 1').fill('72');
  await expect(row(page, 'Hathuwulf')).toContainText('Does not qualify');
  await expect(cast(page)).toContainText('1 of 6 can gain it');

  await expect.poll(() => studio.read('Script/Bold.as')).toContain('72.0f');
  expect(hasCast(studio)).toBe(false);
});

test('one click gives the trait, the sheet itemises it, and undo removes the file again', async ({
  page,
  studio,
}) => {
  await studio.open({ files });
  await button(page, 'Give Bold to Aulus Severan').click();
  await expect(row(page, 'Aulus Severan')).toContainText('Would lose it');
  await expect.poll(async () => (await savedCast(studio))?.characters[3].traits).toEqual(['UBold']);

  await button(page, 'Aulus Severan').click();
  await tab(page, 'Stats').click();
  const sheet = page.getByRole('article', { name: 'Stats of Aulus Severan' });
  await expect(sheet.locator('[data-stat="Tactics"]')).toContainText(
    'Tactics37Base 27Bold +10Damage as commander+74%',
  );
  await expect(sheet).toContainText('CanBeGained returns false and CanBeLost returns true');

  await page.getByRole('checkbox', { name: /Assume that rules see/ }).uncheck();
  await expect
    .poll(async () => (await savedCast(studio))?.assumptions)
    .toEqual({ gettersIncludeBonuses: false });

  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(row(page, 'Aulus Severan')).toContainText('Does not qualify');
  await expect.poll(() => hasCast(studio)).toBe(false);
});

test('the cast is edited beside its results, and saved', async ({ page, studio }) => {
  const first = { name: 'Ada', stats: { Tactics: 5 }, age: 40 };
  await studio.open({
    files: { ...files, 'Studio/cast.json': JSON.stringify({ version: 1, characters: [first] }) },
  });
  await tab(page, 'Edit cast').click();
  await button(page, 'Add a character').click();
  await page.getByLabel('Character’s name').fill('<b>Župan</b>');
  const base = page.getByRole('textbox', { name: 'Base Tactics' });
  await base.clear();
  await base.pressSequentially('-2,5');
  await expect(tactics(page, '<b>Župan</b>')).toHaveText('−2.5');

  await base.fill('70');
  await expect(row(page, '<b>Župan</b>')).toContainText('Does not qualify');
  await page.getByRole('slider', { name: 'Slide base Tactics' }).press('ArrowRight');
  await expect(row(page, '<b>Župan</b>')).toContainText('Can gain');

  await page.getByRole('combobox', { name: 'Religion followed' }).click();
  await page.getByRole('option', { name: 'Faith' }).click();
  await expect(tactics(page, '<b>Župan</b>')).toHaveText('84→94');
  await page.getByRole('combobox', { name: 'Traits held' }).fill('tim');
  await page.getByRole('option', { name: 'Timid (base game)' }).click();
  await expect(row(page, '<b>Župan</b>')).toContainText('Blocked by Timid');
  await page.keyboard.press('Escape');

  await button(page, 'Duplicate <b>Župan</b>').click();
  await button(page, '<b>Župan</b>').click();
  await button(page, 'Remove <b>Župan</b> from the cast').click();
  await expect
    .poll(async () => (await savedCast(studio)).characters)
    .toEqual([
      first,
      {
        name: '<b>Župan</b> 2',
        stats: expect.objectContaining({ Tactics: 71 }),
        traits: ['UTimid'],
        religion: 'UFaith',
      },
    ]);

  await button(page, 'Remove <b>Župan</b> 2 from the cast').click();
  await button(page, 'Remove Ada from the cast').click();
  await button(page, 'Add a character').click();
  await expect(row(page, 'Newcomer')).toBeVisible();
});

test('a popup comes forward as it is typed, with the game’s markup and no other', async ({
  page,
  studio,
}) => {
  await studio.open({ files });
  await field(page, 'LostEvent.Message').fill('Nerve <colour red>fails</>. <img src=x>');
  const popup = page.getByRole('article', { name: 'Popup when lost' });
  await expect(popup).toContainText('Nerve fails. <img src=x>');
  await expect(popup.locator('[data-colour="red"]')).toHaveText('fails');
  await expect(popup.locator('img')).toHaveCount(0);
});

test('a rule that cannot be run is unknown, and leads to its line', async ({ page, studio }) => {
  await studio.open({
    files: {
      ...files,
      'Script/Bold.as': bold.replace('Character.Stats.GetTactics() > 70.0f', '!Character.IsOld()'),
    },
  });
  await expect(row(page, 'Hathuwulf')).toContainText('Unknown');
  await expect(cast(page)).not.toContainText('can gain');
  await expect(cast(page)).toContainText('IsOld');
  await button(page, 'Bold.as, line 16').click();
  await expect(page.locator('.cm-activeLine')).toContainText('IsOld');
});

test('a broken cast is explained, left alone, and used once mended', async ({ page, studio }) => {
  const broken = '{"version": 1,\n"characters": [{"name": "Ada", "stats": {"Tatics": 80}}]}';
  await studio.open({ files: { ...files, 'Studio/cast.json': broken } });
  await expect(page.getByRole('alert').filter({ hasText: 'The cast cannot be read' })).toContainText(
    'Studio/cast.json, line 2: "Tatics" is not a stat',
  );
  await field(page, 'Tactics').fill('12');
  await expect(page.getByRole('article', { name: 'Card of Bold' })).toContainText('+12');
  await expect.poll(() => studio.read('Script/Bold.as')).toContain('Tactics = 12');
  expect(await studio.read('Studio/cast.json')).toBe(broken);

  await studio.write('Studio/cast.json', broken.replace('Tatics', 'Tactics'));
  await expect(tactics(page, 'Ada')).toHaveText('80→92');
});

test('a religion shows its followers and what it leads to, and any other class its card', async ({
  page,
  studio,
}) => {
  await studio.open({ files });
  await choose(page, 'Faith');
  await expect(tactics(page, 'Dobrava Vesk')).toHaveText('58→71');
  await button(page, 'Dobrava Vesk').click();
  await expect(page.getByRole('region', { name: 'What Faith would lead to' })).toContainText('BoldCan gain');
  await button(page, 'Convert Dobrava Vesk to Faith').click();
  await expect(row(page, 'Dobrava Vesk')).toContainText('Follower');

  await choose(page, 'Mill');
  await expect(page.getByRole('article', { name: 'Card of Mill' })).toContainText('180');
  await expect(page.getByRole('article', { name: 'Card of Mill' })).toContainText('More flour');
  await expect(tactics(page, 'Dobrava Vesk')).toHaveText('71');
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in the ${colorScheme} preview`, async ({ page, studio }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await studio.open({ template: 'example' });
    await choose(page, 'Keeper of the Light');
    for (const name of ['Tooltip', 'Gained', 'Why', 'Stats', 'Edit cast']) {
      await tab(page, name).click();
      await expectAccessible(page, { within: 'aside[aria-label="Preview"]', label: name });
    }
  });
}
