import { expect, pair, pairPath, test } from './studio-fixture.js';

test('faulty rule text and bindings outlast a crash, and a rule goes with its class', async ({
  page,
  studio,
  ui,
}) => {
  await ui.open();
  const rule = page.getByLabel('Rule of CanBeGained', { exact: true });
  const binding = page.getByLabel('Binding of Age', { exact: true });
  await ui.button('Add CanBeGained').click();
  await ui.button('Text', page.locator('[data-field="CanBeGained"]')).click();
  await rule.fill('tactics > > 7');
  await ui.run('Game API');
  await binding.fill('Character.Years +');
  await expect.poll(studio.unwritten).toMatch(/tactics > > 7.*Character\.Years \+/);

  await studio.start();
  await expect(rule).toHaveText('tactics > > 7');
  await studio.write(pairPath, 'class UAshCalm : UTrait {}');
  await expect.poll(studio.unwritten).not.toContain('tactics');
  await studio.write(pairPath, pair);
  await ui.item('Bold').click();
  await expect(ui.button('Add CanBeGained')).toBeVisible();

  await ui.run('Game API');
  await expect(binding).toHaveValue('Character.Years +');
  await binding.fill('Character.Years // whole years');
  await binding.press('Enter');
  await ui.onDisk('Studio/bindings.json').toContain('Character.Years // whole years');
  await expect.poll(studio.unwritten).toBe('');
});
