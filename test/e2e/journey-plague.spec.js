import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from './studio-fixture.js';

const path = 'Studio/events/UPlagueFeverInPort.json';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('a plague with a story', async ({ page, studio, ui }) => {
  test.slow();
  const preview = page.getByRole('complementary', { name: 'Preview' });
  const popup = preview.getByRole('article', { name: 'Event popup' });
  const panel = preview.getByRole('tabpanel');
  const graph = ui.editor.getByRole('region', { name: 'Graph' });
  const box = (name) => ui.editor.getByRole('textbox', { name, exact: true });
  const combo = (name) => ui.editor.getByRole('combobox', { name, exact: true });
  const press = (name) => ui.button(name).first().click();
  const openTab = (name) => preview.getByRole('tab', { name }).click();
  const written = (file = path) =>
    expect.poll(async () =>
      JSON.parse(await readFile(join(studio.home, 'Plague', file), 'utf8').catch(() => '{}')),
    );
  const choose = (name) => page.getByRole('listbox').getByRole('option', { name }).first().click();

  async function pick(opener, name) {
    await press(opener);
    await choose(name);
  }

  async function add(opener, name) {
    await press(opener);
    await ui.dialog.getByLabel('Display name').fill(name);
    await page.keyboard.press('Enter');
    await expect(ui.title).toHaveText(name);
  }

  await test.step('create a port disease and, from its form, its temporary trait', async () => {
    await studio.open();
    await page.getByRole('button', { name: 'New mod' }).click();
    await ui.dialog.getByLabel('Name', { exact: true }).fill('Plague');
    await page.keyboard.press('Enter');
    await add('Disease', 'Harbour Fever');
    await ui.field('bRequiresPort').press('Space');
    await press('Create its temporary trait');
    await expect(ui.title).toHaveText('Sick with Harbour Fever');
    await expect(ui.field('bIsTemporary')).toBeChecked();
  });

  await test.step('create an event on the outbreak, with settlement, governor and optional heir', async () => {
    await add('Add event', 'Fever in Port');
    await ui.tab('Settings').click();
    await combo('Fires').selectOption('When a disease breaks out');
    await combo('Disease').click();
    await choose('Harbour Fever');
    for (const slot of ['slot “town”', 'governor', 'heir']) await press(`Add the ${slot}`);
    await expect(panel).toContainText(
      'Fever in Port begins (town: Thornwick, governor: Aulus Severan, heir: Young Tullus)',
    );
  });

  await test.step('write gendered text', async () => {
    await ui.tab('Pages').click();
    await box('Text').fill('Fever in {town}. {governor} says that ');
    await pick('Insert into Text', 'governor: he or she');
    await expect(box('Text')).toBeFocused();
    await page.keyboard.insertText(' needs help.');
    await expect(popup).toContainText('Fever in Thornwick. Aulus Severan says that he needs help.');
  });

  await test.step('offer to pay 200, a Governance check, or to defer', async () => {
    for (const text of ['Pay for physicians', 'Trust the governor', 'Decide later']) {
      await press('Add an option');
      await page.keyboard.insertText(text);
    }
    await pick('More for option 1', /^Cost/);
    await box('Cost in gold').fill('200');
    await pick('More for option 3', 'defer');
    await combo('Answer').selectOption('Defer');
    await pick('More for option 2', 'Stat check');
    await box('Check').fill('governor.governance');
    await box('Against').fill('86');
    for (const [way, text] of [
      ['success', 'The quarantine holds.'],
      ['failure', 'The fever spreads.'],
    ]) {
      await press(`On ${way}: a new page`);
      await expect(box('Page name')).toHaveValue(way);
      await box('Text').fill(text);
      await press(`Play to the page in the form (${way})`);
      await expect(popup).toContainText(text);
      await combo('Page in the form').selectOption('start');
    }
  });

  await test.step('schedule a follow-up in 20 to 40 days that carries a variable', async () => {
    await pick('Add an effect: Effects', 'Set a variable');
    await combo('Variable').fill('Spent');
    await choose('Whole number, carried');
    await box('To').fill('200');
    await pick('Add an effect: Effects', /^Follow up/);
    await combo('Event').fill('The Bill');
    await choose('New follow-up');
    await box('After').fill('20 to 40 days');
    await expect(graph).toContainText('Follow-up in 20 to 40 days');
    await press('Open UPlagueTheBill');
    await expect(ui.title).toHaveText('The Bill');
    await box('Text').fill('{town} is well, for {Spent} gold.');
    await ui.item('Fever in Port').click();
    await written('Studio/story.json').toMatchObject({
      variables: [{ name: 'Spent', type: 'int', scope: 'local' }],
    });
    await written().toMatchObject({
      trigger: { on: 'outbreak', class: 'UPlagueHarbourFever' },
      slots: [{ pick: 'given' }, { of: 'town' }, { optional: true }],
      pages: [
        {
          options: [
            { cost: '200', effects: [{ do: 'set' }, { event: 'UPlagueTheBill', after: '20 to 40 days' }] },
            { check: { value: 'governor.governance', success: 'success', failure: 'failure' } },
            { answer: 'defer' },
          ],
        },
        { id: 'success' },
        { id: 'failure' },
      ],
    });
  });

  await test.step('delete a page, see the broken link, and undo', async () => {
    const broken = graph.getByRole('button', { name: 'leads to missing page failure' });
    await combo('Page in the form').selectOption('failure');
    await press('Delete this page');
    await expect(broken).toBeInViewport();
    await expect(ui.button('1 error')).toBeVisible();
    await press('Undo');
    await expect(broken).toHaveCount(0);
    await expect(graph).toContainText('The fever spreads.');
  });

  await test.step('play on a poor ruler, and ask why the follow-up did not fire', async () => {
    await press('Restart');
    await press('Play as a poor ruler');
    await expect(popup.getByRole('button', { name: 'Pay for physicians' })).toBeDisabled();
    await ui.button('Trust the governor', popup).click();
    await ui.button('Continue', popup).click();
    await openTab('Why not?');
    await expect(panel.getByLabel('Reasons')).toHaveText(
      'It is started by the option “Pay for physicians” on the page start of Fever in Port, which was greyed: It costs 200 gold.',
    );
    await press('Give the gold back');
    await press('Restart');
  });

  await test.step('snapshot, choose, restore and choose again: the same rolls', async () => {
    const due = preview.getByText(/^The Bill starts on day \d+\.$/);
    await press('Quick save');
    await ui.button('Pay for physicians', popup).click();
    const rolled = await due.innerText();
    const day = Number(/\d+/.exec(rolled));
    expect(day).toBeGreaterThanOrEqual(20);
    expect(day).toBeLessThanOrEqual(40);
    await press('Quick load');
    await expect(preview).toContainText('with 6000 gold');
    await ui.button('Pay for physicians', popup).click();
    await expect(due).toHaveText(rolled);
    await press('Wait until a popup');
    await expect(preview.getByLabel('Clock')).toContainText(`Day ${day}`);
    await expect(popup).toContainText('Thornwick is well, for 200 gold.');
  });

  await test.step('run 1,000 campaigns', async () => {
    await press('Campaigns');
    await page.getByRole('textbox', { name: 'Years' }).fill('1');
    await press('Run');
    await expect(page.getByText('1,000 campaigns of 1 year')).toBeVisible({ timeout: 60_000 });
    const endings = page.getByRole('region', { name: 'Endings' });
    for (const name of ['start › “Pay for physicians”', 'success ›', 'failure ›'])
      await expect(endings.getByRole('row', { name })).toContainText(/%[1-9]\d*$/);
    await expect(page.getByRole('region', { name: 'Pages never reached' })).toContainText('None.');
  });

  await test.step('save the playthrough as a test', async () => {
    await ui.item('Fever in Port').click();
    await openTab('Tests');
    await press('Save as a test');
    await expect(panel.getByLabel('the option “Decide later” is enabled')).toBeChecked();
    await panel.getByLabel('Name of the test').fill('Paid');
    await press('Save test');
    await expect(panel).toContainText('1 of 1 passing');
    await written('Studio/scenarios/paid.json').toMatchObject({
      steps: [{ do: 'start' }, { do: 'choose', option: 'option' }, { do: 'wait' }],
    });
  });

  await test.step('package, and be told which bindings are missing', async () => {
    await press('Package');
    await ui.button('Package', ui.dialog).click();
    const missing = ui.dialog.getByRole('list', { name: 'Missing bindings' });
    for (const name of [
      'Fever in Port Bind OnOutbreak',
      'Fever in Port Bind AddTreasury',
      'Fever in Port, The Bill Bind Event',
    ])
      await expect(ui.button(name, missing)).toBeAttached();
  });
});
