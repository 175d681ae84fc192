import { expectAccessible } from './accessible.js';
import { expect, test } from './studio-fixture.js';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('the example’s chain is played, explained, restored and saved as a test', async ({
  page,
  studio,
  ui,
}) => {
  await studio.open({ template: 'example' });
  const within = 'aside[aria-label="Preview"]';
  const pane = page.locator(within);
  const popup = pane.getByRole('article', { name: 'Event popup' });
  const boats = popup.getByRole('button', { name: 'Pay the boatmen' });
  const tab = (name) => pane.getByRole('tab', { name }).click();
  const panel = pane.getByRole('tabpanel');

  await ui.item('A False Light').click();
  await expect(popup).toContainText('a grain ship has broken');
  await expect(pane).toContainText('Inactive in the game until bound');
  await expect(pane).toContainText('option 1 costs 200 gold');
  await expect(popup).not.toContainText('200');

  await ui.button('Play as a poor ruler').click();
  await expect(boats).toBeDisabled();
  await tab('Why not?');
  await expect(panel).toContainText('greyed: It costs 200 gold');
  await expectAccessible(page, { within });
  await ui.button('Give the gold back').click();

  await tab('Saves');
  await pane.getByLabel('Name of the snapshot').pressSequentially('Wreck 1');
  await page.keyboard.press('Enter');
  await expect(boats).toBeEnabled();
  await ui.onDisk('Studio/snapshots/wreck-1.json').toContain('"name": "Wreck 1"');
  await tab('Trace');
  await page.keyboard.press('1');
  await expect(panel).toContainText('Treasury 1400 → 1200');
  const rolled = await popup.textContent();
  await tab('Saves');
  await ui.button('Load Wreck 1').click();
  await page.keyboard.press('1');
  await expect(popup).toHaveText(rolled);
  await page.keyboard.press('r');

  await page.keyboard.press('1');
  await page.keyboard.press('1');
  await expect(pane).toContainText('The Inquest starts on day');
  await ui.item('The Inquest').click();
  await ui.button('Wait until a popup').click();
  await expect(popup).toContainText('sailors stand in the hall');
  await ui.item('A False Light').click();
  await expect(popup).toContainText('sailors stand in the hall');

  await tab('Tests');
  await ui.button('Save as a test').click();
  await pane.getByLabel('Name of the test').fill('My rescue');
  await pane.getByLabel('Wrecks is 1').uncheck();
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-mantine-color-scheme', 'dark');
  await expectAccessible(page, { within });
  await ui.button('Save test').click();
  const saved = panel.getByRole('listitem').filter({ hasText: 'My rescue' });
  await expect(saved).toContainText('Passes');
  await ui.onDisk('Studio/scenarios/my-rescue.json').toContain('"variable": "Survivors"');
  expect(await studio.read('Studio/scenarios/my-rescue.json')).not.toContain('"variable": "Wrecks"');

  const file = 'Studio/events/ULanternFalseLight.json';
  await studio.write(file, (await studio.read(file)).replace('"cost": "200"', '"cost": "5000"'));
  await expect(pane).toContainText('Step 2 no longer fits.');
  await expect(saved).toContainText(
    'At step 1 (Start A False Light) it expects that the option “Pay the boatmen to row out.” is enabled',
  );
});
