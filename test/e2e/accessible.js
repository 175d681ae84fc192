import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** Runs every axe rule on `within`, a selector, or on the whole page. `label` names the scan in a failure. */
export async function expectAccessible(page, { within, label = within } = {}) {
  // This spares describing each node that passes, and a second page for frames.
  const axe = new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).setLegacyMode();
  if (within) axe.include(within);
  const { violations } = await axe.analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
  expect.soft(found, label).toEqual([]);
}

export async function expectAccessibleInBothSchemes(page, options) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await expect(page.locator('html')).toHaveAttribute('data-mantine-color-scheme', colorScheme);
    await expectAccessible(page, options);
  }
}
