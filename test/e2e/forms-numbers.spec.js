import { expect, scriptPath, test } from './forms-fixture.js';

const unit = `class UPikes : UArmyUnit
{
\tdefault Price = 30 * 6;   // six months' pay
\tdefault Upkeep = 7;
\tdefault Speed = 1.50f;
\tdefault MaxStrength = 10;
}
`.replaceAll('\n', '\r\n');

/** A later edit that has reached the disk shows that the ones before it left nothing there. */
async function expectUntouched(form) {
  await form.type(form.input('MaxStrength'), '11');
  await form.saved().toBe(unit.replace('MaxStrength = 10', 'MaxStrength = 11'));
}

test('keystrokes are written as they come, and undo as one step in the focused field', async ({
  page,
  form,
}) => {
  await form.open(unit);
  await form.type(form.input('Speed'), '0,350');
  await expect(form.input('Speed')).toHaveValue('0,350');
  await form.saved().toBe(unit.replace('1.50f', '0.35f'));
  await page.keyboard.press('ControlOrMeta+z');
  await expect(form.input('Speed')).toHaveValue('1.5');
  await form.saved().toBe(unit);
});

const refused = [
  ['Upkeep', '2.5', 'whole number'],
  ['SiegePower', '1e999', 'too large'],
  ['Price', '99999999999', 'does not fit'],
  ['Upkeep', '12x', /./],
  ['Speed', 'NoSuchConstant', /NoSuchConstant/],
];

test('a number that does not fit is refused, and no prefix of it is left behind', async ({ page, form }) => {
  await form.open(unit);
  for (const [path, typed, cause] of refused)
    await test.step(`${typed} in ${path}`, async () => {
      await form.type(form.input(path), typed);
      await expect(form.row(path).getByRole('alert')).toContainText(cause);
      await expect(form.input(path)).toHaveAttribute('aria-invalid', 'true');
      await expectUntouched(form);
      await expect(form.input(path)).toHaveValue(typed);
      await page.keyboard.press('ControlOrMeta+z');
      await form.saved().toBe(unit);
    });
});

test('Escape restores the bytes and leaves no undo step', async ({ page, form }) => {
  await form.open(unit);
  await form.type(form.input('Upkeep'), '8');
  await form.type(form.input('Price'), '45');
  await form.saved().toContain('Price = 45;');
  await page.keyboard.press('Escape');
  await expect(form.input('Price')).toHaveValue('30 * 6');
  await page.keyboard.press('ControlOrMeta+z');
  await form.saved().toBe(unit);
});

test('undo over refused text clears that text, and no earlier change', async ({ page, form }) => {
  await form.open(unit);
  await form.type(form.input('MaxStrength'), '11');
  await form.type(form.input('Upkeep'), '2.5');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(form.input('Upkeep')).toHaveValue('7');
  await form.saved().toBe(unit.replace('MaxStrength = 10', 'MaxStrength = 11'));
});

test('tabbing through the whole form writes nothing', async ({ page, form }) => {
  await form.open(unit);
  await form.input('UnitName').focus();
  const last = form.input('bImmuneToDesertAttrition');
  for (let stops = 0; stops < 60 && !(await last.evaluate((input) => input.matches(':focus'))); stops++) {
    await page.keyboard.press('Tab');
  }
  await expect(last).toBeFocused();
  await expectUntouched(form);
});

test('Tab goes from input to input, and F2 to the row’s buttons', async ({ page, form }) => {
  await form.open('class UBold : UTrait\n{\n}\n');
  await form.type(form.input('Tactics'), '5');
  await page.keyboard.press('Tab');
  await page.keyboard.type('7\n');
  await form.saved().toMatch(/Tactics = 5(\.0f)?;\s+default \w+ = 7/);
  await page.keyboard.press('Shift+Tab');
  await expect(form.input('Tactics')).toBeFocused();
  await page.keyboard.press('F2');
  await page.keyboard.press('F2');
  await expect(form.named('Revert Tactics')).toBeFocused();
  await page.keyboard.press('Enter');
  await form.saved().not.toContain('Tactics');
});

test('a cleared number is unset on leaving, and a half-typed one sets no style', async ({ page, form }) => {
  const trait = 'class UBold : UTrait\n{\n    default Tactics = 8.0f;\n    default Cunning = 2.0f;\n}\n';
  await form.open(trait);
  await form.type(form.input('Tactics'), '99999999999');
  await form.type(form.input('Tactics'), '25');
  const edited = trait.replace('8.0f', '25.0f');
  await form.saved().toBe(edited);
  await form.input('Cunning').clear();
  await page.keyboard.press('Tab');
  await form.saved().toBe(edited.replace('    default Cunning = 2.0f;\n', ''));
  await form.input('Loyalty').clear();
  await page.keyboard.press('Tab');
  await expect(form.input('Loyalty')).toHaveValue('0');
  await page.keyboard.press('ControlOrMeta+z');
  await form.saved().toBe(edited);
});

test('1,250 is asked about', async ({ form }) => {
  await form.open(unit);
  await form.type(form.input('Upkeep'), '1,250');
  await form.row('Upkeep').getByRole('button', { name: '1250' }).click();
  await form.saved().toBe(unit.replace('Upkeep = 7', 'Upkeep = 1250'));
});

test('an expression shows as typed with its result, and can be typed', async ({ form }) => {
  await form.open(unit);
  await expect(form.input('Price')).toHaveValue('30 * 6');
  await expect(form.row('Price')).toContainText('= 180');
  await form.type(form.input('Price'), '25 * (3 + 1)');
  await expect(form.row('Price')).toContainText('= 100');
  await form.saved().toBe(unit.replace('30 * 6', '25 * (3 + 1)'));
});

test('a change on disk shows in the focused field', async ({ form, studio }) => {
  await form.open(unit);
  await form.type(form.input('Upkeep'), '08');
  await form.saved().toContain('Upkeep = 8;');
  await studio.write(scriptPath, unit.replace('Upkeep = 7', 'Upkeep = 40'));
  await expect(form.input('Upkeep')).toHaveValue('40');
  await expect(form.input('Upkeep')).toBeFocused();
});

test('a chance is typed as a percentage, and steps without noise', async ({ form }) => {
  const disease =
    'class UPox : UDisease\n{\n    default SpawnChancePerDay = 0.0004f;\n    default TaxPenalty = 0.1f;\n}\n';
  await form.open(disease);
  await expect(form.input('SpawnChancePerDay')).toHaveValue('0.04');
  await expect(form.row('SpawnChancePerDay')).toContainText('0.0004 in script');
  await form.input('SpawnChancePerDay').press('Tab');
  await form.type(form.input('TaxPenalty'), '6%');
  await form.input('TaxPenalty').press('ArrowUp');
  await form.saved().toBe(disease.replace('0.1f', '0.07f'));
});

test('a multiplier says what it means', async ({ form }) => {
  await form.open('class UWall : UBattleAction\n{\n    default DamageMultiplier = 0.7f;\n}\n');
  await expect(form.row('DamageMultiplier')).toContainText('30% less');
});

test('a multiplier’s default is the game’s, and a new entry changes nothing', async ({ form }) => {
  await form.open('class UPox : UDisease\n{\n    default SeaTransmissionMultiplier = 0.5f;\n}\n');
  await expect(form.input('SeaTransmissionMultiplier')).toHaveAccessibleDescription(/Default ×0$/);
  await expect(form.input('PopulationDensityMultiplier')).toHaveValue('0');
  await form.type(form.named('Add to By season'), 'Winter\n');
  await form.saved().toContain('SeasonalMultipliers.Add(ESeason::Winter, 1.0f);');
});

test('a chance outside 0% to 100% is refused in the unit that was typed', async ({ form }) => {
  const trait =
    'class UBold : UTrait\n{\n    default Heritability = 0.1f;\n    default Probability = 0.2f;\n}\n';
  await form.open(trait);
  for (const typed of ['-5', '150']) {
    await form.type(form.input('Heritability'), typed);
    await expect(form.row('Heritability').getByRole('alert')).toContainText('between 0% and 100%');
  }
  await form.type(form.input('Probability'), '100');
  await form.saved().toBe(trait.replace('0.2f', '1.0f'));
});
