import { expectAccessible } from './accessible.js';
import { expect, test } from './studio-fixture.js';

const path = 'Studio/events/UAshGift.json';
const script = 'Script/Generated/Events/UAshGift.as';

test('a one-page event with two options, which then grows', async ({ page, studio, ui }) => {
  const form = ui.editor.getByRole('region', { name: 'Page', exact: true });
  const written = () => expect.poll(async () => JSON.parse(await studio.read(path).catch(() => '{}')));

  await test.step('it takes a title, a text and two options, and shows nothing else', async () => {
    await ui.open();
    await ui.run('Add event');
    await ui.dialog.getByLabel('Display name').fill('Gift');
    await page.keyboard.press('Enter');
    await expect(ui.field('pages.0.text')).toBeFocused();
    await page.keyboard.insertText('An envoy brings a hawk.');
    for (const text of ['Keep it.', 'Sell it.']) {
      await ui.button('Add an option').click();
      await page.keyboard.insertText(text);
    }
    await written().toMatchObject({
      title: 'Gift',
      pages: [{ text: 'An envoy brings a hawk.', options: [{ text: 'Keep it.' }, { text: 'Sell it.' }] }],
    });
    await ui.onDisk(script).toContain('An envoy brings a hawk.');
    await expect(form.getByRole('textbox')).toHaveCount(4);
    await expect(ui.button('Inactive until bound')).toBeVisible();
    await expect(ui.item('Gift')).toHaveCount(1);
    await expectAccessible(page, { within: '[aria-label="Editor"]' });
  });

  await test.step('a refused number stays in sight, and with its option when a move is undone', async () => {
    const attempts = (i) => ui.field(`pages.0.options.${i}.attempts`);
    await form.getByLabel('More for option 1').click();
    await page.getByRole('option', { name: /^Attempts/ }).click();
    await attempts(0).fill('');
    await attempts(0).blur();
    await attempts(0).fill('many');
    await ui.button('Move option 1').press('ArrowDown');
    await expect(attempts(1)).toHaveValue('many');
    await page.keyboard.press('ControlOrMeta+z');
    await expect(attempts(0)).toHaveValue('many');
    await attempts(0).press('Escape');
  });

  await test.step('a trigger offers its slot, and renaming that follows into the text', async () => {
    await ui.field('pages.0.text').fill('Fever in {town}.');
    await ui.tab('Settings').click();
    await expect(ui.editor).toContainText('Inactive in the game until its bindings are given');
    await ui.editor.getByLabel('Fires').selectOption('outbreak');
    await ui.button('Add the slot “town”').click();
    await ui.field('slots.0.name').fill('harbour');
    await page.keyboard.press('Enter');
    await written().toMatchObject({
      slots: [{ name: 'harbour', kind: 'settlement', pick: 'given' }],
      pages: [{ text: 'Fever in {harbour}.' }],
    });
    await expectAccessible(page, { within: '[aria-label="Editor"]' });
  });

  await test.step('an outside change loads, and its problem leads to the page and field', async () => {
    await expect(ui.saveState).toHaveText('Saved');
    const pages = [
      { id: 'start', text: 'Hm.', next: 'end' },
      { id: 'end', text: 'Says {nobody}.' },
    ];
    await studio.write(path, JSON.stringify({ version: 1, title: 'Hawk', pages }));
    await expect(ui.title).toHaveText('Hawk');
    await page.keyboard.press('ControlOrMeta+j');
    await ui.problems.getByRole('button', { name: /\{nobody\} is no slot/ }).click();
    await expect(ui.field('pages.1.text')).toBeFocused();
    await page.keyboard.insertText('So. ');
  });

  await test.step('deleting takes the script along, and undo returns to the event', async () => {
    await ui.button('Delete', ui.editor).click();
    await ui.button('Delete', ui.dialog).click();
    await ui.onDisk(script).toBeUndefined();
    await page.keyboard.press('ControlOrMeta+z');
    await expect(ui.title).toHaveText('Hawk');
    await ui.onDisk(script).toContain('So. ');
  });

  await test.step('a hand edit of the script can be discarded, and a newer file says what it is', async () => {
    await expect(ui.saveState).toHaveText('Saved');
    const generated = await studio.read(script);
    await studio.write(script, `${generated}// mine\n`);
    await ui.tab('Script').click();
    await ui.button('Discard the edits', ui.editor).click();
    await ui.onDisk(script).toBe(generated);
    await studio.write(path, '{\n"version": 2\n}');
    await ui.tab('Form').click();
    await expect(ui.editor).toContainText(`${path}, line 2:`);
    await ui.button('Go to line 2').click();
    await expect(ui.script).toContainText('"version": 2');
  });
});

test('a disease’s form makes its temporary trait in one step', async ({ page, ui }) => {
  const pox = 'class UAshPox : UDisease\n{\n}\n';
  await ui.open({ 'Script/Pox.as': pox });
  await ui.run('UAshPox');
  await ui.button('Create its temporary trait').click();
  await expect(ui.title).toHaveText(/^Sick with/);
  await expect(ui.field('bIsTemporary')).toBeChecked();
  await ui.onDisk('Script/Pox.as').toMatch(/AfflictionTraitClass = UAshSickWith\w+::StaticClass/);
  await page.keyboard.press('ControlOrMeta+z');
  await ui.onDisk('Script/Pox.as').toBe(pox);
});
