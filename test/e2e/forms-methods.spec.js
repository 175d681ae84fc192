import { expect, test } from './forms-fixture.js';

const trait = (body) => `class UBold : UTrait
{
    default Tactics = 4;

    UFUNCTION(BlueprintOverride)
    bool CanBeGained(UPerson Who) const
    {
        ${body}
    }

    UFUNCTION(BlueprintOverride)
    bool CanBeLost(UPerson Who) const
    {
        return false;
    }
}
`;

const showScript = (form, method) => form.row(method).getByRole('button', { name: 'Script' }).click();

async function replaceBody(page, form, text) {
  await showScript(form, 'CanBeGained');
  await form.named('Body of CanBeGained').focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

test('a method is overridden, typed in, undone and removed', async ({ page, form }) => {
  const script = 'class UBold : UTrait\n{\n    default Tactics = 4;\n}\n';
  await form.open(script);
  await form.named('Add CanBeLost').click();
  await showScript(form, 'CanBeLost');
  await form.named('Override CanBeLost').click();
  const body = form.named('Body of CanBeLost');
  await expect(body).toBeFocused();
  await form.type(body, 'return 1 < 2;');
  await form
    .saved()
    .toContain('bool CanBeLost(UPerson Character) const\n    {\n        return 1 < 2;\n    }');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(body).toHaveText('return false;');
  await form.named('Remove CanBeLost').click();
  await form.saved().toBe(script);
});

const brokenBodies = [
  'return 1 >',
  'if (true) { return true;',
  'return true; }',
  '/* return true;',
  'return "x;',
];

test('a broken body outlives a move away, and is mended in place', async ({ page, form }) => {
  let good = 'return true;';
  await form.open(trait(good));
  for (const [i, broken] of brokenBodies.entries())
    await test.step(broken, async () => {
      await replaceBody(page, form, broken);
      await expect(form.row('CanBeGained')).toContainText('Not written yet');
      await page.getByRole('tab', { name: 'Script' }).click();
      await expect(page.locator('.cm-content')).toContainText(broken);
      await page.getByRole('tab', { name: 'Form' }).click();
      await expect(form.named('Body of CanBeGained')).toHaveText(broken);
      await form.saved().toBe(trait(good));

      good = `return 2 > ${i}; // so`;
      await replaceBody(page, form, 'return 2 >');
      await page.keyboard.type(` ${i}; // so`);
      await expect(form.input('Tactics')).toBeEnabled();
      await form.saved().toBe(trait(good));
    });
});

test('a broken body can be given up', async ({ page, form }) => {
  await form.open(trait('return true;'));
  await replaceBody(page, form, 'return (');
  await page.getByLabel('Filter fields').focus();
  await expect(form.input('Tactics')).toBeDisabled();
  await page.getByRole('button', { name: 'Go back to what last parsed' }).click();
  await form.type(form.input('Tactics'), '5');
  await form.saved().toBe(trait('return true;').replace('= 4', '= 5'));
});

test('a body that was broken on disk is mended in place', async ({ page, form }) => {
  await form.open(trait('return 1 >;'));
  await replaceBody(page, form, 'return 1 > 0;');
  await form.saved().toBe(trait('return 1 > 0;'));
});

test('an inherited method is shown, leads to its class, and is overridden by a copy', async ({
  page,
  form,
}) => {
  await form.open(`class UAble : UBold\n{\n}\n${trait('return Who.Stats.GetTactics() > 9;')}`);
  await expect(form.row('CanBeGained')).toContainText(/tactics > 9\s*Inherited from UBold/);
  await form.named('Override CanBeGained').click();
  await form.type(form.named('Value of row 1'), '12');
  await form.saved().toMatch(/GetTactics\(\) > 12\b.*class UBold.*GetTactics\(\) > 9;/s);
  await form.row('CanBeLost').getByRole('button', { name: 'UBold' }).click();
  await expect(page.getByRole('region', { name: 'Editor' }).getByRole('heading', { level: 1 })).toHaveText(
    'Bold',
  );
});
