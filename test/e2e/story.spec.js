import { eventFiles } from '../shared/events/events.js';
import { expectAccessible } from './accessible.js';
import { expect, test } from './studio-fixture.js';

const [storyPath, eventPath] = ['Studio/story.json', 'Studio/events/UAshFeud.json'];
const feud = {
  title: 'Feud',
  slots: [{ name: 'rival', kind: 'character' }],
  when: 'Deaths < 3',
  pages: [{ id: 'start', text: '{Deaths} Deaths', optionSets: [{ name: 'replies' }] }, { id: 'peace' }],
};
const story = {
  variables: [{ name: 'Deaths', type: 'int' }],
  conditions: [
    {
      name: 'is_old',
      help: 'Past their prime.',
      parameters: [{ name: 'who', type: 'character' }],
      when: 'who.age > 50',
    },
  ],
  optionSets: [{ name: 'replies', options: [{ id: 'wait', text: 'Wait.' }] }],
};

async function openStory({ page, studio, ui }) {
  await ui.open(eventFiles({ UAshFeud: feud }, story));
  await ui.button('Variables and named rules').click();
  const screen = page.getByRole('region', { name: 'Variables and named rules' });
  return {
    screen,
    input: (name) => screen.getByLabel(name, { exact: true }),
    saved: (path, part) =>
      expect.poll(async () => part(JSON.parse(await studio.read(path).catch(() => '{}')))),
    enter: async (text) => {
      await page.keyboard.insertText(text);
      await page.keyboard.press('Enter');
    },
  };
}

test('a variable is renamed with its uses, and deleted only after a question', async ({
  page,
  studio,
  ui,
}) => {
  const { screen, input, saved } = await openStory({ page, studio, ui });
  const name = input('Name of variable 1');

  await name.fill('2 dead');
  await screen.getByRole('tab', { name: 'Text pools' }).click();
  await expect(screen).toContainText('No text pools yet.');
  await screen.getByRole('tab', { name: 'Variables' }).click();
  await expect(name).toHaveValue('2 dead');
  await expect(screen.getByRole('alert')).toContainText('A name starts with a letter');

  await name.fill('Fallen');
  await name.press('Enter');
  await saved(eventPath, ({ when, pages }) => [when, pages[0].text]).toEqual([
    'Fallen < 3',
    '{Fallen} Deaths',
  ]);

  await ui.button('Delete Fallen').click();
  await expect(screen.getByRole('alert')).toContainText('Fallen is used in 2 places');
  await expectAccessible(page, { within: '[aria-label="Variables and named rules"]' });
  await ui.button('Keep it').press('Enter');
  await ui.button('Read in Feud › start').click();
  await expect(ui.field('pages.0.text')).toBeFocused();

  await studio.write(storyPath, '{ "version": 1, "variables": 3 }');
  await ui.button('Variables and named rules').click();
  await expect(screen.getByRole('alert')).toContainText('is left alone until it is mended');
});

test('an option is built from pickers, by keyboard', async ({ page, studio, ui }) => {
  const { screen, input, saved, enter } = await openStory({ page, studio, ui });
  const option = (part) => saved(storyPath, ({ optionSets }) => part(optionSets[0].options[1] ?? {}));
  await screen.getByRole('tab', { name: 'Shared options' }).click();

  await ui.button('Add an option').click();
  await page.keyboard.type('Pay ');
  await page.keyboard.press('Alt+ArrowDown');
  await enter('rival him');
  await page.keyboard.type('!!');
  await expect(input('Option 2')).toHaveValue('Pay {rival:him|her}!!');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(input('Option 2')).toHaveValue('Pay {rival:him|her}');

  await ui.button('Add an effect: Effects').last().click();
  await enter('set a var');
  await enter('rival.Grudge');
  await ui.button('Add an effect: Effects').last().click();
  await enter('follow up');
  await enter('Revenge');
  await input('After').fill('2 to 3 mo');
  await expect(screen).toContainText('but found “mo”');
  await page.getByRole('option', { name: 'months' }).click();
  await ui.button('Move effect 2').press('ArrowUp');
  await expect(ui.button('Move effect 1')).toBeFocused();

  await ui.button('More for option 2').click();
  await enter('condition');
  await page.keyboard.press('Enter');
  await enter('is old');
  await input('Value of row 1').selectOption('rival');
  await ui.button('More for option 2').click();
  await enter('attempts');
  await page.keyboard.type('2.5');
  await expect(screen.getByRole('alert')).toContainText('must be a whole number');
  await input('Leads to').last().selectOption('peace');

  await option((all) => all).toEqual({
    id: 'option',
    text: 'Pay {rival:him|her}',
    when: 'is_old(rival)',
    attempts: 1,
    effects: [
      { do: 'follow_up', event: 'UAshRevenge', after: '2 to 3 months' },
      { do: 'set', what: 'rival.Grudge', to: '1' },
    ],
    next: 'peace',
  });
  await saved(storyPath, ({ variables }) => variables[1]).toEqual({
    name: 'Grudge',
    type: 'int',
    scope: 'character',
  });
  await saved('Studio/events/UAshRevenge.json', ({ slots }) => slots).toEqual([
    { name: 'rival', kind: 'character', pick: 'given' },
  ]);
  await expectAccessible(page, { within: '[aria-label="Variables and named rules"]' });
});
