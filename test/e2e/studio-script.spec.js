import { expect, manifest, pair, pairPath, test } from './studio-fixture.js';

test('script and form stay in step, and typing keeps every other byte', async ({ page, ui }) => {
  await ui.open();
  await ui.field('Tactics').fill('7');
  await ui.tab('Script').click();
  await expect(ui.script).toContainText('default Tactics = 7;');

  await ui.cursorAfter('Cunning = 1;');
  await page.keyboard.type('\ndefault Authority = 30 * 6;');
  await ui.cursorAfter('Loyalty = 2;');
  await page.keyboard.type('\n// calm');
  await expect(ui.title).toHaveText('Calm');
  await ui
    .onDisk()
    .toBe(
      pair
        .replace('Tactics = 4', 'Tactics = 7')
        .replace('Cunning = 1;', 'Cunning = 1;\r\n\tdefault Authority = 30 * 6;')
        .replace('Loyalty = 2;', 'Loyalty = 2;\n\t// calm'),
    );
  await ui.item('Bold').click();
  await ui.tab('Form').click();
  await expect(ui.editor.locator('[data-field="Authority"]')).toContainText('180');
});

test('one undo serves forms, script, new classes and outside changes, back to the first bytes', async ({
  page,
  studio,
  ui,
}) => {
  await ui.open();
  await ui.field('Tactics').focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('123');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(ui.field('Tactics')).toHaveValue('4');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(ui.field('Tactics')).toHaveValue('123');

  await ui.item('Mod details').click();
  await ui.field('name').fill('Ashes');
  await ui.onDisk('mod.json').toContain('Ashes');
  await studio.write('Script/Outside.as', '// made outside\n');
  await expect(ui.item('Outside.as')).toBeVisible();
  await ui.item('Calm').click();
  await ui.button('Delete').click();
  await ui.button('Delete', ui.dialog).click();
  await ui.tab('Script').click();
  await ui.cursorAfter('Two traits');
  await page.keyboard.type(' and a half');
  await ui.onDisk().toContain('and a half');
  const edited = await studio.read(pairPath);

  while ((await ui.dialog.count()) === 0) await page.keyboard.press('ControlOrMeta+z');
  await ui.onDisk().toBe(pair);
  await ui.onDisk('mod.json').toBe(manifest);
  await expect(ui.dialog).toContainText('Script/Outside.as will be deleted');
  expect(await studio.read('Script/Outside.as')).toBe('// made outside\n');
  await ui.button('Undo the outside change').click();
  await expect(ui.button('Undo')).toBeDisabled();
  await ui.onDisk('Script/Outside.as').toBeUndefined();
  while (await ui.button('Redo').isEnabled()) await page.keyboard.press('ControlOrMeta+y');
  await ui.onDisk().toBe(edited);
  await ui.onDisk('Script/Outside.as').toBe('// made outside\n');
});

test('search boxes and dialogs keep their own undo', async ({ page, ui }) => {
  await ui.open();
  await ui.field('Tactics').fill('7');
  const search = page.getByRole('searchbox', { name: 'Search the content' });
  await search.pressSequentially('c');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(search).toHaveValue('');
  await ui.button('Add content').click();
  await ui.dialog.getByLabel('Display name').pressSequentially('x');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(ui.dialog.getByLabel('Display name')).toHaveValue('');
  await page.keyboard.press('Escape');
  await expect(ui.button('Add content')).toBeFocused();
  await expect(ui.field('Tactics')).toHaveValue('7');
});

test('the selection and the cursor survive a rename, a clash of names and a broken class', async ({
  page,
  ui,
}) => {
  await ui.open();
  await ui.item('Calm').click();
  await ui.tab('Script').click();
  await ui.cursorAfter('class UAshCalm');
  const press = async (key, times) => {
    for (let count = 0; count < times; count++) await page.keyboard.press(key);
  };
  await press('ArrowLeft', ' : UTrait'.length);
  await press('Backspace', 'Calm'.length);
  await page.keyboard.type('Bold');
  await expect(ui.button('0 errors')).toHaveCount(0);
  await expect(ui.title).toHaveText('Calm');
  await press('Backspace', 'class UAshBold'.length);
  await expect(ui.saveState).toHaveText('Draft');
  await page.keyboard.type('class UAshStill');
  await expect(ui.title).toHaveText('Calm');
  await expect(ui.item('Calm')).toHaveAttribute('aria-selected', 'true');
  await ui.onDisk().toBe(pair.replace('UAshCalm', 'UAshStill'));
});

test('two classes of one name can each be opened, and neither form takes edits', async ({ ui }) => {
  await ui.open({ [pairPath]: pair.replace('UAshCalm', 'UAshBold') });
  for (const label of ['Calm', 'Bold']) {
    await ui.item(label).click();
    await expect(ui.title).toHaveText(label);
    await expect(ui.editor).toContainText('is also called UAshBold');
    await expect(ui.field('Tactics')).toBeDisabled();
  }
});

test('the script opens at its class, and can be searched', async ({ page, ui }) => {
  await ui.open({
    [pairPath]: pair.replace('UCLASS()\nclass', `${'// filler\n'.repeat(300)}UCLASS()\nclass`),
  });
  await ui.item('Calm').click();
  await ui.tab('Script').click();
  await expect(ui.script.getByText('UAshCalm')).toBeInViewport();
  await ui.cursorAfter('UAshCalm');
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('Goes first\n');
  await expect(ui.script.getByText('Goes first')).toBeInViewport();
});
