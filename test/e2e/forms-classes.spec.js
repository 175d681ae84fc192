import { profile } from '../../shared/game/fall-of-an-empire.ts';
import { expectAccessible } from './accessible.js';
import { expect, test } from './forms-fixture.js';

for (const type of profile.contentTypes) {
  test(`the ${type.id} form has every property and method, and passes axe`, async ({ page, form }) => {
    await form.open(`class USubject : ${type.base}\n{\n}\n`);
    // A method that follows from another, as OnRemove does from OnAdd, is on that one's card.
    const shown = () =>
      page
        .locator('[data-field]:visible')
        .evaluateAll((rows) =>
          rows.flatMap(({ dataset }) => `${dataset.field} ${dataset.followers}`.split(' ')),
        );
    await expect
      .poll(shown)
      .toEqual(expect.arrayContaining(Object.keys({ ...type.properties, ...type.methods })));
    await expectAccessible(page, { within: '[data-section]' });
  });
}

test('an inherited value is marked, overridden and reverted', async ({ form }) => {
  const script =
    'class UChild : UParent\n{\n    default Cunning = 1;\n}\nclass UParent : UTrait\n{\n    default Tactics = 4;\n}\n';
  await form.open(script);
  await expect(form.row('Tactics')).toContainText('Inherited from UParent');
  await expect(form.input('Tactics')).toHaveAccessibleDescription(/Default 0/);
  await form.type(form.input('Tactics'), '9');
  await expect(form.row('Tactics')).toContainText('set here');
  await form.saved().toMatch(/Tactics = 9[^]*class UParent[^]*Tactics = 4;/);
  await form.named('Revert Tactics').click();
  await expect(form.input('Tactics')).toHaveValue('4');
  await expect(form.input('Tactics')).toBeFocused();
  await form.saved().toBe(script);
});

test('a problem stands at its field, with its fix', async ({ form }) => {
  const script = 'class UBold : UTrait\n{\n    default Heritability = 15.0f;\n}\n';
  await form.open(script);
  await form
    .row('Heritability')
    .getByRole('button', { name: /0\.15|15%/ })
    .click();
  await form.saved().toBe(script.replace('15.0f', '0.15f'));
  await expect(form.row('Heritability').locator('[data-severity="error"]')).toHaveCount(0);
});

test('a value from a loop is not guessed at: a last statement is offered', async ({ form }) => {
  const loop = 'for (int i = 0; i < 3; i++) Price += 10;';
  await form.open(`class UMill : UBuilding\n{\n    UMill()\n    {\n        ${loop}\n    }\n}\n`);
  await expect(form.input('Price')).toHaveValue('30');
  await form.type(form.input('Price'), '55');
  await expect(form.row('Price').getByRole('alert')).toContainText('Price += 10');
  await form
    .row('Price')
    .getByRole('button', { name: /last statement/ })
    .click();
  await form.saved().toContain('Price = 55;');
  await form.type(form.input('Price'), '600');
  await form
    .saved()
    .toBe(
      `class UMill : UBuilding\n{\n    UMill()\n    {\n        ${loop}\n        Price = 600;\n    }\n}\n`,
    );
});

test('unknown values, assets and other code are shown as code', async ({ page, form }) => {
  await form.open(`class UHill : UCulture
{
    default DefaultVassalType = Game::Vassals();
    default NamingDataTable = LoadTable("/Game/Names");
    int Twice(int N) { return N * 2; }
}
`);
  await expect(form.row('DefaultVassalType')).toContainText(
    /unknown[^]*default DefaultVassalType = Game::Vassals\(\);/,
  );
  await expect(form.row('NamingDataTable')).toContainText(/Unreal editor[^]*LoadTable/);
  const other = page.locator('[data-section="Other code"]');
  await expect(other).toContainText('int Twice(int N)');
  await other.getByRole('button', { name: 'Subject.as:5' }).click();
  await expect(page.locator('.cm-activeLine')).toContainText('int Twice');
});

test('a class that does not parse is read-only, with a jump to its fault', async ({ page, form }) => {
  await form.open('class UBold : UTrait\n{\n    default Tactics = 4;\n    default Cunning = = 2;\n}\n');
  await expect(form.input('Tactics')).toBeDisabled();
  await page.getByRole('button', { name: 'Go to line 4' }).click();
  await expect(page.locator('.cm-activeLine')).toContainText('Cunning = = 2');
});

test('the filter narrows the form, and a jump to a hidden field lifts it', async ({ page, form }) => {
  await form.open(
    'class UBold : UTrait\n{\n    default Tactics = 4;\n    default Heritability = 15.0f;\n}\n',
  );
  await expect(page.locator('[data-section] > h2').nth(2)).toHaveText('Rules');
  await page.getByLabel('Hide defaults').check();
  await expect(page.locator('[data-field]:visible')).toHaveCount(2);
  await page.getByLabel('Filter fields').fill('tact');
  await expect(page.locator('[data-field]:visible')).toHaveCount(1);
  await page
    .getByRole('region', { name: /Problems/ })
    .getByText(/Chance to inherit|Heritability/)
    .first()
    .click();
  await expect(form.input('Heritability')).toBeFocused();
  await page
    .getByRole('navigation', { name: 'Sections of the form' })
    .getByRole('button', { name: 'Rules' })
    .click();
  await expect(form.row('CanBeGained')).toBeInViewport();
});
