import { existsSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixtures.js';

const stat = (name) => `Character.Stats.Get${name}()`;
const method = (name, body) =>
  `UFUNCTION(BlueprintOverride)\nbool ${name}(UPerson Character) const\n{\nreturn ${body};\n}\n`;
const files = {
  'mod.json': '{ "id": "tin", "name": "Tin" }',
  'Script/Siege.as': `class USiegeWise : UTrait {
default TraitName = FText::FromString("Siege-Wise");
default Tactics = 8;
${method('CanBeGained', `${stat('Tactics')} > 60 && (${stat('Cunning')} > 50 || ${stat('Authority')} > 70)`)}
${method('CanBeLost', `${stat('Tactics')} < 40 && Math::FRand() < 0.05`)}
}`,
};

const button = (within, name) => within.getByRole('button', { name, exact: true });
const deciding = (within) => within.locator('[data-decides]');

async function expectAxeClean(page, selector) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await expect(page.locator('html')).toHaveAttribute('data-mantine-color-scheme', colorScheme);
    const { violations } = await new AxeBuilder({ page }).include(selector).analyze();
    expect(
      violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      ),
    ).toEqual([]);
  }
}

test.use({ viewport: { width: 1280, height: 720 } });

test('Tactics goes from 60 to 61, the deciding clause flips, and nothing is saved until it is kept', async ({
  page,
  studio,
}) => {
  await studio.open({ files });
  await button(page, 'Dobrava Vesk').click();
  const why = page.getByRole('article', { name: 'Reasons for Dobrava Vesk' });
  const slider = why.getByRole('slider', { name: 'What if Tactics' });
  await expect(why.getByRole('slider')).toHaveCount(3);
  await expect(why).toBeInViewport({ ratio: 1 });

  await slider.press('ArrowRight');
  await slider.press('ArrowRight');
  await expect(deciding(why)).toHaveText(['False: Tactics 60, needs above 60 decides']);
  await expect(why.getByRole('status')).toHaveText('Does not qualify');
  await slider.press('ArrowRight');
  await expect(deciding(why)).toHaveText([/True: Tactics 61/, /True: Cunning 68/]);
  await expect(why.getByRole('status')).toHaveText('Off: “Can be gained in play”');
  await expectAxeClean(page, 'aside[aria-label="Preview"]');
  await button(why, 'Switch it on').click();
  await expect(why.getByRole('status')).toHaveText('Can gain');
  await expect.poll(() => studio.read('Script/Siege.as')).toContain('bCanBeGained = true');
  expect(existsSync(join(studio.folder, 'Studio/cast.json'))).toBe(false);

  await button(why, 'Reset').click();
  await button(why, 'Tactics 58 → 61').click();
  await button(why, 'Keep').click();
  await expect(page.getByRole('region', { name: 'Sample characters' })).toContainText('2 of 6 can gain it');
  await expect.poll(() => studio.read('Studio/cast.json').catch(String)).toContain('"Tactics": 61');

  await button(page, 'Give Siege-Wise to Dobrava Vesk').click();
  await button(why, 'Base Tactics 61 → 31').click();
  await expect(why.getByRole('status')).toHaveText('May lose it, 5% a tick');
});
