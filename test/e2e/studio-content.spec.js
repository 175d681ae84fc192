import { expect, pair, pairPath, test } from './studio-fixture.js';

test('add, duplicate and delete', async ({ page, ui }) => {
  await ui.open();
  await ui.button('Add content').click();
  await ui.dialog.getByRole('radio', { name: 'Building' }).click();
  await ui.dialog.getByLabel('Display name').fill('Sea "Wall"');
  for (const refused of ['UAshbold', '9th Cohort']) {
    await ui.dialog.getByLabel('Class name').fill(refused);
    await expect(ui.dialog.getByLabel('Class name')).toHaveAttribute('aria-invalid', 'true');
    await expect(ui.button('Add building', ui.dialog)).toBeDisabled();
  }
  await ui.dialog.getByLabel('Class name').fill('UAshWall');
  await page.keyboard.press('Enter');
  await expect(ui.title).toHaveText('Sea "Wall"');
  await ui.onDisk('Script/Buildings/AshWall.as').toContain('class UAshWall : UBuilding');

  await ui.button('Duplicate').click();
  await ui.dialog.getByLabel('Class name').fill('UAshDyke');
  await page.keyboard.press('Enter');
  await expect(ui.editor).toContainText('UAshDyke : UBuilding');
  await expect(ui.title).toHaveText('Sea "Wall" Copy');
  await ui.onDisk('Script/Buildings/AshDyke.as').toContain('class UAshDyke : UBuilding');

  await ui.button('Delete').click();
  await expect(ui.dialog).toContainText('Nothing else in this mod uses UAshDyke');
  await ui.button('Delete', ui.dialog).click();
  await ui.onDisk('Script/Buildings/AshDyke.as').toBeUndefined();
  await expect(ui.editor).toContainText('UAshWall : UBuilding');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(ui.editor).toContainText('UAshDyke : UBuilding');
});

test('a copy takes its own display name, in its original’s namespace, as one undo step', async ({
  page,
  ui,
}) => {
  const inner =
    'namespace Ash\n{\nclass UAshDeep : UTrait\n{\n  default TraitName = Localization::GetText("Ash", "Deep");\n}\n}\n';
  await ui.open({ 'Script/Deep.as': inner });
  await ui.run('UAshDeep');
  await ui.button('Duplicate').click();
  await expect(ui.dialog.getByLabel('Display name')).toBeFocused();
  await page.keyboard.type('Shallow\n');
  await expect(ui.title).toHaveText('Shallow');
  await ui.onDisk('Script/Deep.as').toMatch(/GetText\("Ash", "Deep"\).*FromString\("Shallow"\)/s);
  await page.keyboard.press('ControlOrMeta+z');
  await ui.onDisk('Script/Deep.as').toBe(inner);
});

test('deleting a class takes it out of lists in the same step, unless told not to', async ({ page, ui }) => {
  const rival = (entry) => `class UAshRival : UTrait\n{\n${entry}}\n`;
  const listing = rival('\tdefault ConflictingTraits.Add(UAshBold::StaticClass());\n');
  await ui.open({ 'Script/Rival.as': listing });
  await ui.item('Bold').click();
  await ui.button('Delete').click();
  await expect(ui.dialog).toContainText('until the mod is closed');
  await ui.button('Delete', ui.dialog).click();
  await ui.onDisk('Script/Rival.as').toBe(rival(''));
  await page.keyboard.press('ControlOrMeta+z');
  await ui.onDisk().toBe(pair);
  await ui.onDisk('Script/Rival.as').toBe(listing);

  await ui.button('Delete').click();
  await ui.dialog.getByRole('checkbox').uncheck();
  await ui.button('Delete anyway').click();
  await ui.onDisk().not.toContain('UAshBold');
  await ui.onDisk('Script/Rival.as').toBe(listing);
});

test('deleting a class in use shows its uses first, and each leads there', async ({ studio, ui }) => {
  await ui.open({ 'Script/Heir.as': 'class UAshHeir : UAshBold\n{\n}\n' });
  await ui.run('UAshBold');
  await ui.button('Delete').click();
  await expect(ui.button('Delete anyway')).toBeVisible();
  await ui.dialog.getByRole('region', { name: 'Uses' }).getByRole('button', { name: 'Heir.as:1' }).click();
  await expect(ui.script).toContainText('class UAshHeir');
  await expect(ui.script).toBeFocused();
  expect(await studio.read(pairPath)).toBe(pair);
});

test('a problem leads to its field or its line, and its fix is one undo step', async ({ page, ui }) => {
  const faulty = pair.replace('Loyalty = 2', 'Heritability = 15.0f');
  await ui.open({ [pairPath]: faulty });
  const problem = ui.problems.getByRole('listitem').filter({ hasText: 'range-unit' });
  await problem.getByRole('button', { name: 'range-unit' }).click();
  await expect(ui.title).toHaveText('Calm');
  await expect(ui.field('Heritability')).toBeFocused();
  await expect(ui.field('Heritability')).toBeInViewport();

  await ui.button('Pair.as:18', problem).click();
  await expect(ui.script).toBeFocused();
  await expect(ui.script.locator('.cm-activeLine')).toContainText('Heritability');

  await problem.getByRole('button').nth(1).click();
  await ui.onDisk().toBe(faulty.replace('15.0f', '0.15f'));
  await expect(ui.problems).toContainText('The checks found nothing wrong');
  await page.keyboard.press('ControlOrMeta+z');
  await ui.onDisk().toBe(faulty);
});

test('a warning can be filtered out, or silenced with a reason', async ({ page, ui }) => {
  await ui.open({ [pairPath]: pair.replace('Loyalty = 2', 'Loyalti = 2') });
  await ui.button('1 warning').click();
  await expect(ui.problems).toContainText('The filter hides 1 problem');
  await ui.button('1 warning').click();
  await ui.button('Silence').click();
  await expect(ui.button('Silence', ui.dialog)).toBeDisabled();
  await ui.dialog.getByLabel('Reason').fill('the game has it');
  await page.keyboard.press('Enter');
  await expect(ui.button('0 warnings')).toBeVisible();
  await ui.onDisk().toContain('prop-unknown: the game has it');
});

test('the tree lists plain classes and files, and works by keyboard and by search', async ({ page, ui }) => {
  await ui.open({
    'Script/Law.as': 'class UAshLaw : UPolicy {}\n',
    'Script/Čísla.as': 'const int Ten = 10;\n',
  });
  await page.getByRole('tree').focus();
  await page.keyboard.press('ArrowDown');
  await expect(ui.title).toHaveText('Calm');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await expect(ui.item('Bold')).toHaveCount(0);
  await ui.item('Ash Law').click();
  await expect(ui.script).toContainText('UPolicy');

  await page.keyboard.press('ControlOrMeta+Shift+f');
  await page.keyboard.type('cisla\n');
  await expect(page.getByRole('treeitem')).toHaveText([/Other files/, 'Čísla.as']);
  await expect(ui.script).toContainText('Ten');
});

test('a big mod draws only the rows in view, and the last can be reached', async ({ page, ui }) => {
  const many = Array.from({ length: 1000 }, (_, i) => `class UAshRow${i} : UTrait {}\n`);
  await ui.open({ 'Script/Many.as': many.join('') });
  expect(await page.getByRole('treeitem').count()).toBeLessThan(100);
  expect(await ui.problems.getByRole('listitem').count()).toBeLessThan(100);
  await ui.run('UAshRow999');
  await expect(page.getByRole('treeitem', { selected: true })).toContainText('999');
  await expect(page.getByRole('treeitem', { selected: true })).toBeInViewport();
});

test('a pane can be resized', async ({ page, ui }) => {
  await ui.open();
  const width = async () => (await page.getByRole('tree').boundingBox()).width;
  const before = await width();
  const { x } = await page.getByRole('separator', { name: 'Resize the content tree' }).boundingBox();
  await page.mouse.move(x, 400);
  await page.mouse.down();
  await page.mouse.move(x + 60, 400, { steps: 3 });
  await page.mouse.up();
  await expect.poll(width).toBeCloseTo(before + 60, -1);
});

test('nothing scrolls sideways, even with a long line of script', async ({ page, ui }) => {
  await ui.open({ [pairPath]: pair.replace('Goes first.', 'Goes first. '.repeat(40)) });
  await ui.tab('Script').click();
  await expect(ui.script).toContainText('Goes first.');
  const sideways = await page.evaluate(() =>
    [...document.querySelectorAll('main *')]
      .filter(
        (box) => /auto|scroll/.test(getComputedStyle(box).overflowX) && box.scrollWidth > box.clientWidth,
      )
      .map((box) => box.className),
  );
  expect(sideways).toEqual([]);
});

test('opening and deleting follow the order of the tree', async ({ ui }) => {
  const ranks = [10, 3, 2].map(
    (rank) => `class UAshRank${rank} : UTrait { default TraitName = FText::FromString("A ${rank}"); }\n`,
  );
  await ui.open({ 'Script/Ranks.as': ranks.join('') });
  for (const label of ['A 2', 'A 3', 'A 10']) {
    await expect(ui.title).toHaveText(label);
    await ui.button('Delete').click();
    await ui.button('Delete', ui.dialog).click();
  }
  await expect(ui.title).toHaveText('Bold');
});

test('a pane that crashes leaves the rest working, and comes back', async ({ page, studio, ui }) => {
  studio.allowError(/Sabotage/);
  await ui.open();
  // The script editor cannot start without it, and nothing else on the page makes a new one.
  await page.evaluate(() => {
    window.kept = MutationObserver;
    window.MutationObserver = function () {
      throw new Error('Sabotage');
    };
  });
  await ui.tab('Script').click();
  await expect(ui.editor).toContainText('The editor stopped working');
  await expect(ui.item('Calm')).toBeVisible();
  await page.evaluate(() => void (window.MutationObserver = window.kept));
  await ui.button('Try again').click();
  await expect(ui.script).toContainText('UAshBold');
});
