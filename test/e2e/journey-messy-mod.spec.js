import { execFileSync } from 'node:child_process';
import { expectAccessibleInBothSchemes } from './accessible.js';
import { messyMod, paths } from './messy-mod.js';
import { expect, test } from './studio-fixture.js';

test('take over a messy mod without damaging it', async ({ page, studio, ui }) => {
  // The user's own settings could convert line ends, or ask for a signature.
  const env = { PATH: process.env.PATH, HOME: studio.home, GIT_CONFIG_NOSYSTEM: '1' };
  const git = (...args) => execFileSync('git', args, { cwd: studio.folder, env, encoding: 'utf8' });
  const status = () => expect.poll(() => git('status', '--porcelain'));
  const row = (path) => ui.editor.locator(`[data-field="${path}"]`);
  const preview = page.getByRole('complementary', { name: 'Preview' });
  const coward = 'Script/Coward.as';

  await test.step('it opens under git, and saving changes nothing', async () => {
    for (const [path, text] of Object.entries(messyMod)) await studio.write(path, text);
    git('init', '--quiet');
    git('add', '.');
    git('-c', 'user.name=M', '-c', 'user.email=m@example.com', 'commit', '--quiet', '-m', 'Inherit');
    await studio.start();
    for (const label of ['Craven', "Craven's Heir", 'Steady', 'Eel Weir', 'Smokehouse'])
      await expect(page.getByRole('tree').getByText(label, { exact: true })).toBeVisible();
    await expect(ui.item(/Gutless|Old Weir/)).toHaveCount(0);
    await page.keyboard.press('ControlOrMeta+s');
    await expect(ui.saveState).toHaveText('Saved');
    await status().toBe('');
  });

  await test.step('a price changes one line, and a sum shows as typed', async () => {
    await ui.item('Eel Weir').click();
    await ui.field('Price').fill('95');
    await ui.onDisk(paths.buildings).toBe(messyMod[paths.buildings].replace('Price=120', 'Price=95'));
    expect(git('diff', '--numstat')).toBe(`1\t1\t${paths.buildings}\n`);
    await expect(ui.field('BuildTime')).toHaveValue('30 * 6');
    await expect(row('BuildTime')).toContainText('= 180');
  });

  await test.step('an inherited value is marked, overridden and reverted', async () => {
    await ui.item("Craven's Heir").click();
    await expect(row('Tactics')).toContainText('Inherited from UMireCraven');
    await ui.field('Tactics').fill('-1');
    await ui.onDisk(paths.traits).toContain('\tdefault Tactics = -1;\r\n');
    await expect(row('Tactics')).not.toContainText('Inherited from');
    await ui.button('Revert Tactics').click();
    await expect(ui.field('Tactics')).toHaveValue('-4');
    await ui.onDisk(paths.traits).toBe(messyMod[paths.traits]);
  });

  await test.step('a rule with a loop shows as code, and previews', async () => {
    await ui.item('Steady').click();
    await expect(row('CanBeGained').locator('.cm-content')).toContainText('for (int Bar = 20;');
    await expect(preview).toContainText(/Aldith\s*Can gain[^]*Cenric\s*Does not qualify/);
  });

  await test.step('references follow a rename, and strings do not', async () => {
    await page.getByRole('tree').getByText('Craven', { exact: true }).click();
    await ui.button('Rename').click();
    await ui.dialog.getByLabel('New name').fill('UMireSTEADY');
    await expect(ui.dialog.getByRole('alert')).toContainText('already has UMireSteady');
    await ui.dialog.getByLabel('New name').fill('UMireCoward');
    await expect(ui.dialog.locator('ins mark')).toHaveText(Array(5).fill('UMireCoward'));
    await expect(ui.dialog).toContainText('becomes Coward.as');
    await expectAccessibleInBothSchemes(page, { within: '[role="dialog"]' });
    expect(await studio.read(paths.craven)).toBe(messyMod[paths.craven]);
    await page.keyboard.press('Enter');

    await expect(ui.editor).toContainText('UMireCoward : UTrait');
    await ui.onDisk(coward).toBe(messyMod[paths.craven].replace(/UMireCraven(?= :|\()/g, 'UMireCoward'));
    await ui.onDisk(paths.craven).toBeUndefined();
    await ui
      .onDisk(paths.traits)
      .toBe(messyMod[paths.traits].replace(/UMireCraven(?= \{|::)/g, 'UMireCoward'));
    await ui.onDisk(paths.cast).toBe(messyMod[paths.cast].replace('UMireCraven', 'UMireCoward'));
    await ui.button('Undo').click();
    await expect(ui.editor).toContainText('UMireCraven : UTrait');
    await ui.button('Redo').click();
    await expect(ui.editor).toContainText('UMireCoward : UTrait');
    await expect(ui.field('Description')).toHaveValue(/Internally UMireCraven/);
  });

  await test.step('an outside edit reloads, and a lost brace gets its line', async () => {
    await expect(ui.saveState).toHaveText('Saved');
    await studio.write(coward, (await studio.read(coward)).replace('Tactics = -4', 'Tactics = -6'));
    await expect(ui.field('Tactics')).toHaveValue('-6');
    await studio.write(paths.traits, (await studio.read(paths.traits)).replace('\r\n};', '\r\n;'));
    await ui.item("Craven's Heir").click();
    await expect(ui.editor).toContainText('Line 8: This { is never closed');
    await ui.item('Steady').click();
    await expect(preview).toContainText(/Aldith\s*Can gain/);
    await ui.field('Loyalty').fill('3');
    await ui.onDisk(paths.traits).toContain('default Loyalty = 3.0f;');
  });

  await test.step('undoing everything gives the original bytes', async () => {
    while (await ui.button('Undo').isEnabled()) {
      await page.keyboard.press('ControlOrMeta+z');
      if ((await ui.dialog.count()) > 0) await ui.button('Undo the outside change').click();
    }
    await status().toBe('');
    for (const [path, text] of Object.entries(messyMod)) expect(await studio.read(path)).toBe(text);
  });
});

test('names lead to their definitions and uses, and a search to its field', async ({ page, studio, ui }) => {
  const activeLine = ui.script.locator('.cm-activeLine');
  const rule = ui.editor.locator('[data-field="CanBeLost"]');
  const search = async (query, result) => {
    await page.keyboard.press('ControlOrMeta+k');
    await page.keyboard.type(query);
    await ui.dialog.getByRole('button', { name: result }).first().click();
  };
  await studio.open({ files: messyMod });
  await expect(ui.saveState).toHaveText('Saved');

  await search('smoked', 'Description: Smoked eels.');
  await expect(ui.field('Description')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.press('Escape');
  await expect(ui.field('Description')).toBeFocused();
  await search('miremonth', /buildings v2.as:20/);
  await page.keyboard.press('End');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('F12');
  await expect(activeLine).toHaveText('const int MireMonth = 30;');
  await page.keyboard.press('F2');
  await ui.dialog.getByLabel('New name').fill('MireMoon');
  await ui.button('Rename', ui.dialog).click();
  await ui.onDisk(paths.buildings).toBe(messyMod[paths.buildings].replaceAll('MireMonth', 'MireMoon'));

  await search('rats again', /traits_ALL.as:21/);
  await activeLine.getByText('UMireCraven').click({ modifiers: ['ControlOrMeta'] });
  await expect(activeLine).toHaveText('class UMireCraven : UTrait');
  await page.keyboard.press('Shift+F12');
  await expect(ui.dialog).toContainText('UMireCraven is used in 3 places');
  await expectAccessibleInBothSchemes(page, { within: '[role="dialog"]' });
  await ui.dialog.getByRole('button', { name: /Bertil/ }).click();
  await expect(page.locator('[data-key="traits"]:focus-within')).toContainText('Craven');

  await search('conflicting steady', /ConflictingTraits: UMireSteady/);
  await expect(ui.field('ConflictingTraits')).toBeFocused();
  await page.keyboard.press('F12');
  await expect(ui.title).toHaveText('Steady');

  // Half a rule is in no file, and follows a rename all the same, there and back.
  await ui.button('Add CanBeLost').click();
  await rule.getByText('Text', { exact: true }).click();
  await rule.locator('.cm-content').fill('has_trait(MireSteady) and');
  await ui.run('Rename this trait');
  await ui.dialog.getByLabel('New name').fill('UMireFirm');
  await ui.button('Rename', ui.dialog).click();
  await expect(rule.locator('.cm-content')).toHaveText('has_trait(MireFirm) and');
  await ui.button('Undo').click();
  await expect(rule.locator('.cm-content')).toHaveText('has_trait(MireSteady) and');
});
