import { test as base, expect } from './fixtures.js';

export { expect };

export const pairPath = 'Script/Pair.as';
/** Two classes in a file, with a BOM, tabs and mixed line ends. It has no problems. */
export const pair = [
  '\uFEFF// Two traits 🐀\r\n',
  'UCLASS()\r\nclass UAshBold : UTrait\r\n{\r\n',
  '\tdefault TraitName = FText::FromString("Bold");\n',
  '\tdefault Description = FText::FromString("Goes first.");\r\n',
  '\tdefault Probability = 0.05f;\r\n',
  '\tdefault Tactics = 4;\r\n',
  '\tdefault Cunning = 1;\r\n',
  '}\r\n\r\n',
  'UCLASS()\nclass UAshCalm : UTrait\n{\n',
  '\tdefault TraitName = FText::FromString("Calm");\n',
  '\tdefault Description = FText::FromString("Waits.");\n',
  '\tdefault Probability = 0.05f;\n',
  '\tdefault Loyalty = 2;\n',
  '}',
].join('');
export const manifest = '{\r\n  "id": "ash",\r\n  "name": "Ash",\r\n  "version": "1.0.0"\r\n}\r\n';

export const test = base.extend({
  /** The parts of the window, by the names that a user sees. */
  ui: async ({ page, studio }, provide) => {
    const editor = page.getByRole('region', { name: 'Editor' });
    const script = editor.getByRole('textbox', { name: /^Text of/ });
    const dialog = page.getByRole('dialog').last();
    const ui = {
      editor,
      script,
      dialog,
      title: editor.getByRole('heading', { level: 1 }),
      problems: page.getByRole('region', { name: 'Problems' }),
      saveState: page.getByLabel('Save state'),
      item: (name) => page.getByRole('treeitem', { name }),
      tab: (name) => editor.getByRole('tab', { name }),
      field: (path) => editor.locator(`[data-field="${path}"]`).locator('input, textarea').first(),
      button: (name, within = page) => within.getByRole('button', { name, exact: true }),
      onDisk: (path = pairPath) => expect.poll(() => studio.read(path).catch(() => undefined)),
      async open(files = {}) {
        await studio.open({ files: { 'mod.json': manifest, [pairPath]: pair, ...files } });
        await expect(ui.saveState).toHaveText('Saved');
      },
      /** Puts the cursor at the end of the script's first line that holds `text`. */
      async cursorAfter(text) {
        await script.locator('.cm-line', { hasText: text }).first().click();
        await page.keyboard.press('End');
      },
      async run(command) {
        await page.keyboard.press('ControlOrMeta+k');
        await page.getByRole('dialog').getByLabel('Go to or run').fill(command);
        await expect(dialog.locator('[data-selected]')).toContainText(command);
        await page.keyboard.press('Enter');
      },
    };
    await provide(ui);
  },
});
