import { expectAccessible } from './accessible.js';
import { expect, test } from './studio-fixture.js';

const source = 'Studio/events/UAshOmen.json';
const script = 'Script/Generated/Events/UAshOmen.as';
const omen = { version: 1, title: 'Omen', when: 'age > 60', pages: [{ id: 'start', speaker: 'ruler' }] };
const scaffold = [
  'class {{class}} : UScriptedEvent {',
  '{{defaults}}',
  'void Pick() { {{#options}} Add({{label}}); {{choose}}; {{/options}} } }',
];

test('an event’s warning is silenced, its scaffold bound, and what it lacks reported', async ({
  page,
  studio,
  ui,
}) => {
  await ui.open({ [source]: JSON.stringify(omen) });
  await ui.button('Make it anew', ui.problems).click();
  const spam = ui.problems.getByRole('listitem').filter({ hasText: 'no cooldown' });
  await spam.hover();
  await ui.button('Silence', spam).click();
  await ui.dialog.getByLabel('Reason').fill('It is meant');
  await page.keyboard.press('Enter');
  await ui.onDisk(source).toContain('"reason": "It is meant"');
  await expect(spam).toHaveCount(0);

  await ui.button('Game API').click();
  const screen = page.getByRole('region', { name: 'Game API' });
  const first = screen.getByRole('listitem').first();
  await expect(first).toContainText('Inactive in the game until bound: UAshOmen');
  await first.getByLabel('Binding of Event').click();
  for (const line of scaffold) {
    await page.keyboard.insertText(line);
    if (line === scaffold[0]) await expect(first.getByRole('alert')).toContainText('It has no {{defaults}}');
    await page.keyboard.press(line === scaffold.at(-1) ? 'ControlOrMeta+Enter' : 'Enter');
  }
  await ui.onDisk('Studio/bindings.json').toContain(JSON.stringify(scaffold.join('\n')));
  await expect(first.locator('[data-hole="condition"]')).toContainText('Missing: UAshOmen needs it.');
  await first.getByText('An example, with made-up names').click();
  await expectAccessible(page, { within: '[data-entry="Event"]' });

  await ui.run('Package');
  await ui.button('Package', ui.dialog).click();
  await expect(ui.dialog).toContainText('A page’s speaker is not shown in the game');
  await ui.dialog.getByRole('button', { name: 'Omen Bind Event (lacks {{condition}})' }).click();
  await expect(first.getByLabel('Binding of Event')).toBeFocused();

  await studio.write(script, `${await studio.read(script)}// Mine.\n`);
  await ui.button('Discard the edits', screen).click();
  await ui.onDisk(script).not.toContain('Mine');
});
