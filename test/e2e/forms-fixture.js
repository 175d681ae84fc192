import { test as base, expect } from './fixtures.js';

export { expect };

export const scriptPath = 'Script/Subject.as';
const manifest = '{\n  "id": "test_mod",\n  "name": "Test"\n}\n';

export const test = base.extend({
  /** A mod of one script. The studio opens on the first of its classes, by type and then by name. */
  form: async ({ page, studio }, provide) => {
    const row = (path) => page.locator(`[data-field="${path}"]`);
    await provide({
      row,
      input: (path) => row(path).locator('input, textarea, select').first(),
      named: (label) =>
        page
          .getByLabel(label, { exact: true })
          .and(page.locator('input, textarea, select, button, .cm-content')),
      open: (script) => studio.open({ files: { 'mod.json': manifest, [scriptPath]: script } }),
      /** The script on disk, to be matched once autosave has caught up. */
      saved: () => expect.poll(() => studio.read(scriptPath)),
      /** Replaces an input's text key by key, as a person would. */
      async type(input, text) {
        await input.focus();
        await input.press('ControlOrMeta+a');
        await input.pressSequentially(text);
      },
      async paste(input, text) {
        await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
        await input.focus();
        await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
        await input.press('ControlOrMeta+v');
      },
    });
  },
});
