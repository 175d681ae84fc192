import { expect, test } from './forms-fixture.js';

const manifest = '{\n\t"id": "salt",\n\t"webui": { "entry": "a.html" },\n\t"load_order": "late"\n}\n';

test('the manifest is edited in place, and other keys are listed and kept', async ({
  page,
  studio,
  form,
}) => {
  await studio.open({ files: { 'mod.json': manifest } });
  await expect(page.locator('[data-section="Other keys"]')).toContainText('"webui"');
  await expect(form.row('load_order')).toContainText('The file holds "late"');
  await form.type(form.input('load_order'), '1.5');
  await expect(form.row('load_order').getByRole('alert')).toContainText('whole number');
  await form.type(form.input('load_order'), '150');
  await form.type(form.input('id'), 'salt_roads');
  const edited = manifest.replace('"late"', '150').replace('"salt"', '"salt_roads"');
  await expect.poll(() => studio.read('mod.json')).toBe(edited);

  await form.type(form.named('Add to Needs'), 'base_lib\n');
  await expect.poll(async () => JSON.parse(await studio.read('mod.json')).dependencies).toEqual(['base_lib']);
  await form.named('Revert Needs').click();
  await expect.poll(() => studio.read('mod.json')).toBe(edited);
});

test('broken JSON gets its line, its cause and a jump', async ({ page, studio }) => {
  await studio.open({ files: { 'mod.json': '{\n  "id": "salt"\n  "name": "Salt"\n}\n' } });
  await expect(page.locator('[data-field="id"]')).toContainText(/Line 2:.*a comma is missing/);
  await page.getByRole('button', { name: 'Go to line 2' }).click();
  await expect(page.locator('.cm-activeLine')).toContainText('"id"');
});

test('a missing manifest can be made', async ({ page, studio, form }) => {
  await studio.open({ files: { 'Script/Notes.as': '// Nothing yet.\n' } });
  await page.locator('[data-field="id"]').getByRole('button', { name: 'Create mod.json' }).click();
  await expect(form.input('name')).toHaveValue('Čeští #1 100%');
  await expect.poll(() => studio.read('mod.json').catch(() => '')).toMatch(/"id": "[a-z][a-z0-9_]*"/);
});
