import { expectAccessible } from './accessible.js';
import { expect, test } from './forms-fixture.js';

const method = (heading, body) => `
    UFUNCTION(BlueprintOverride)
    ${heading}
    {
        ${body}
    }
`;
const gains = (body) => `class UBold : UTrait
{
    default bCanBeGained = true;
${method('bool CanBeGained(UPerson Who) const', body)}}

class UTimid : UTrait
{
}
`;

/** A card, or a case within one, by the names that a user sees. */
function parts(page, card) {
  const named = (label) => card.getByLabel(label, { exact: true });
  return {
    card,
    named,
    press: (name) => card.getByRole('button', { name, exact: true }).click(),
    pick: async (label, search) => {
      await named(label).fill(search);
      await page.keyboard.press('Enter');
    },
  };
}

const methods = { within: '[data-section="Rules"]' };

test('rows change only their own clause, move, and keep what is half-built', async ({
  page,
  form,
  studio,
}) => {
  const body = 'return Who.Stats.GetTactics()>30 * 2 /* why */ && Who.Stats.GetCunning()>=50;';
  await form.open(gains(body));
  const { card, named, press, pick } = parts(page, form.row('CanBeGained'));
  await expect(named('Value of row 1')).toHaveValue('30 * 2');

  await form.type(named('Value of row 2'), '12,5');
  await form.saved().toBe(gains(body.replace('50', '12.5f')));
  await page.keyboard.type('x');
  await expect(card).toContainText('The script still has cunning >= 50');
  await form.saved().toBe(gains(body));
  await form.type(named('Value of row 2'), '75');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(named('Value of row 2')).toHaveValue('50');
  await expect(named('Value of row 2')).toBeFocused();

  await press('Add a group to the rule');
  await pick('Word of row 3.1', 'has t');
  await expect(named('Value of row 3.1')).toBeFocused();
  await page.getByRole('treeitem', { name: 'Timid' }).click();
  await page.getByRole('treeitem', { name: 'Bold' }).click();
  await form.saved().toBe(gains(body));
  await expect.poll(studio.unwritten).toContain('has_trait');
  await page.reload();
  await expect(named('Word of row 3.1')).toHaveValue('Has trait');
  await pick('Value of row 3.1', 'tim');
  await named('Joint of group 3').selectOption('None of these');
  await expect(card).toContainText('inactive in the game until bound');
  await expectAccessible(page, methods);

  await named('Move row 2').press('ArrowDown');
  await expect(named('Move row 2.1')).toBeFocused();
  await page.keyboard.press('ArrowUp');
  await expect(named('Move row 2')).toBeFocused();
  await named('Move row 1').dragTo(named('Word of row 3.1'), { targetPosition: { x: 20, y: 3 } });
  await press('Text');
  await expect(named('Rule of CanBeGained')).toHaveText(
    'cunning >= 50 and not (tactics > 30 * 2 or has_trait(Timid))',
  );
  await press('HasTrait');
  await expect(page.getByRole('heading', { level: 1, name: 'Game API' })).toBeVisible();
});

test('rule text completes, marks its fault, and undoes as one step', async ({ page, form }) => {
  const script = 'class UBold : UTrait\n{\n}\n';
  await form.open(script);
  const { card, named, press } = parts(page, form.row('CanBeGained'));
  const text = named('Rule of CanBeGained');
  await press('Add CanBeGained');
  await press('Text');
  await form.type(text, 'tac');
  await expect(page.getByRole('option', { name: /^tactics/ })).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.type(' > 60 or loyalty < 5');
  await form.saved().toMatch(/bCanBeGained = true;.*GetTactics\(\) > 60.*GetLoyalty\(\) < 5/s);
  await page.keyboard.press('ControlOrMeta+z');
  await form.saved().toBe(script);
  await expect(text).not.toContainText('loyalty');
  await page.keyboard.press('ControlOrMeta+Shift+z');

  await page.keyboard.press('End');
  await page.keyboard.insertText(' or cuning > 1');
  await expect(card.locator('.cm-lintRange-error')).toHaveText('cuning');
  await expect(card).toContainText('Did you mean cunning');
  await press('Rows');
  await expect(named('Word of row 2')).toHaveValue('Loyalty');
  await press('Show it');
  await expect(text).toContainText('cuning');
  await press('Discard the text');
  await expect(text).toHaveText('tactics > 60 or loyalty < 5');

  await text.fill('has_trait(Bo');
  await page.keyboard.type('l');
  await page.getByRole('option', { name: /^Bold/ }).click();
  await expect(text).toHaveText('has_trait(Bold)');
  await press('Rows');
  await named('Word of row 1').fill('cunn');
  await page.keyboard.press('Tab');
  await page.keyboard.type('9');
  await form.saved().toMatch(/return Character.Stats.GetCunning\(\) > 9/);
});

test('script that fits no rule says why, and is replaced only on request', async ({ page, form }) => {
  const script = gains('for (int i = 0; i < 3; i++) { }\n        return true;');
  await form.open(script);
  const { card, named, press, pick } = parts(page, form.row('CanBeGained'));
  await expect(card).toContainText('This stays script. It has a loop, which rows cannot show.');
  await expect(card.getByRole('button', { name: 'Rows' })).toBeDisabled();
  await press('Replace with a rule');
  await press('Replace the script');
  await pick('Word of row 1', 'chance');
  await page.keyboard.type('150');
  await expect(card).toContainText('between 0% and 100%');
  await form.saved().toBe(script);
  await form.type(named('Value of row 1'), '2,5');
  await form.saved().toBe(gains('return Math::FRand() < 0.025;'));
  await page.keyboard.press('ControlOrMeta+z');
  await expect(named('Body of CanBeGained')).toContainText('for (');
});

test('a building gets its modifiers once, and a grey button with a reason', async ({ page, form }) => {
  const tooltip = method('FText GetEffectsText() const', 'return FText::FromString("Herring");');
  await form.open(`class UPier : UBuilding\n{${tooltip}}\n`);
  const adds = parts(page, form.row('OnAdd'));
  await adds.pick('Word of modifier 1', 'food');
  await page.keyboard.type('30');
  await adds.named('Give modifier 1 per level').check();
  await form.saved().toMatch(/Herring.*FoodProduction \+= Level \* 0\.3;.*FoodProduction -= Level \* 0\.3;/s);
  await adds.press('Reword it from them');
  await expect(adds.card).toContainText(/level 1\+30% food production.*level 2\+60% food production/);

  await form.named('Add GetBuildButtonInfo').click();
  const button = parts(page, form.row('GetBuildButtonInfo'));
  await button.pick('Word of row 1', 'pop');
  await page.keyboard.type('12 000');
  await button.named('Comparison of row 1').selectOption('is below');
  await button.named('Reason of case 1').fill('Needs "12,000" people');
  await form.saved().toMatch(/Population < 12000\b.*GreyedOut.*"Needs \\"12,000\\" people"/s);
  await expectAccessible(page, methods);

  await adds.press('Edit OnRemove as script');
  await expect(adds.named('Body of OnRemove')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText('Settlement.Modifiers.FoodProduction -= 1;');
  await expect(adds.card).toContainText('OnRemove does not take back exactly what OnAdd gives');
  await expect(form.row('OnRemove').locator('.cm-content')).toBeFocused();
});

test('requirements are ordered, and a problem of a follower leads to its card', async ({ page, form }) => {
  const gives = (sign) => `Town.Modifiers.FoodProduction ${sign}= 0.5;`;
  const unmarked = `    void OnRemove(APopulationCentre Town) { ${gives('-')} }\n`;
  await form.open(
    `class UPier : UBuilding\n{${method('void OnAdd(APopulationCentre Town)', gives('+'))}${unmarked}}\n`,
  );
  const problems = page.getByRole('region', { name: 'Problems' });
  await problems
    .getByRole('button', { name: /OnRemove/ })
    .first()
    .click();
  await expect(form.named('Edit OnRemove as script')).toBeFocused();
  await expect(form.row('OnRemove')).toContainText('BlueprintOverride');

  const { card, named, press, pick } = parts(page, form.row('CanBuild'));
  await press('Add CanBuild');
  await pick('Word of row 1', 'port');
  await press('Add a requirement');
  await named('Reason of requirement 2').fill('Too cold');
  await expect(card).toContainText('not written until it has a whole row');
  await parts(page, named('Requirement 2')).pick('Word of row 1', 'season');
  await page.keyboard.type('Su');
  await press('Move requirement 2 up');
  await expect(named('Move requirement 1 down')).toBeFocused();
  await form.saved().toMatch(/ESeason::Summer.*Too cold.*HasPort\(/s);
  await press('Remove requirement 1');
  await press('Remove requirement 1');
  await form.saved().not.toContain('CanBuild');
});

test('a name is put together from its parts', async ({ page, form }) => {
  await form.open('class UFolk : UCulture\n{\n}\n');
  const { card, named, press } = parts(page, form.row('FormatPersonName'));
  await press('Add FormatPersonName');
  await press('Insert title');
  await press('Insert first name');
  await page.keyboard.type(' of');
  await press('Insert last name');
  await expect(card).toContainText('“Emperor Gaius of Varro”, or “Gaius of Varro”');
  await page.keyboard.insertText('{');
  await expect(card).toContainText('has no partner');
  await press('Text');
  await expect(named('Rule of FormatPersonName')).toHaveText('"[{title} ]{first_name} of {last_name}"');
});
