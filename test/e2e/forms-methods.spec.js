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

async function replaceBody(page, form, text) {
  await form.named('Body of CanBeGained').focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

test('a method is overridden, typed in, undone and removed', async ({ page, form }) => {
  const script = 'class UBold : UTrait\n{\n    default Tactics = 4;\n}\n';
  await form.open(script);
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

for (const broken of [
  'return 1 >',
  'if (true) { return true;',
  'return true; }',
  '/* return true;',
  'return "x;',
]) {
  test(`the body ${broken} outlives a move away, and is mended in place`, async ({ page, form }) => {
    await form.open(trait('return true;'));
    await replaceBody(page, form, broken);
    await expect(form.row('CanBeGained')).toContainText('Not written yet');
    await page.getByRole('tab', { name: 'Script' }).click();
    await expect(page.locator('.cm-content')).toContainText(broken);
    await page.getByRole('tab', { name: 'Form' }).click();
    await expect(form.named('Body of CanBeGained')).toHaveText(broken);
    await form.saved().toBe(trait('return true;'));

    await replaceBody(page, form, 'return 2 >');
    await page.keyboard.type(' 1; // so');
    await expect(form.input('Tactics')).toBeEnabled();
    await form.saved().toBe(trait('return 2 > 1; // so'));
  });
}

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

test('an inherited method is shown, and leads to its class', async ({ form }) => {
  await form.open(`class UAble : UBold\n{\n}\n${trait('return true;')}`);
  await expect(form.row('CanBeGained')).toContainText(/return true;\s*Inherited from UBold/);
  await form.row('CanBeGained').getByRole('button', { name: 'UBold' }).click();
  await expect(form.named('Body of CanBeGained')).toHaveText('return true;');
});
