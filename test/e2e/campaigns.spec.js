import { expectAccessibleInBothSchemes } from './accessible.js';
import { expect, test } from './studio-fixture.js';

const json = (content) => JSON.stringify({ version: 1, ...content });
const options = [
  { id: 'take', text: 'Take it.', effects: [{ do: 'change', what: 'realm.treasury', by: '10' }] },
  { id: 'leave', text: 'Leave it.' },
  { id: 'never', text: 'Dream.', when: 'day < 0', next: 'dream' },
];

const files = {
  'Studio/events/UGift.json': json({
    title: 'A <b>gift</b>',
    chain: 'gifts',
    times: 1,
    pages: [
      { id: 'start', text: 'A gift.', options },
      { id: 'dream', text: 'A dream.' },
    ],
  }),
  'Studio/events/UDoor.json': json({
    firstDay: 400,
    pages: [
      { id: 'start', text: 'The door is shut.', options: [{ id: 'open', text: 'Open.', when: 'day < 0' }] },
    ],
  }),
  'Studio/campaigns.json': json({ runs: 20, years: 1, compareEvery: 1 }),
};

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('campaigns are run on workers, read, outdated, cancelled and replayed', async ({ page, studio, ui }) => {
  await ui.open(files);
  await ui.button('Campaigns').click();
  const screen = page.getByRole('region', { name: 'Campaigns', exact: true });
  const part = (name) => screen.getByRole('region', { name });
  const [runs, years] = ['Campaigns', 'Years'].map((name) =>
    screen.getByRole('textbox', { name, exact: true }),
  );

  await ui.button('Run').click();
  await expect(part('Firings').getByRole('row', { name: /A <b>gift/ })).toContainText('10.00100%');
  await expect(part('always best')).toContainText('UGift › start › “Take it.” Never worse in 20 comparisons');
  await expect(part('Pages never reached')).toContainText('UGift › dream');

  await years.fill('0');
  await ui.button('Run').click();
  await expect(years).toBeFocused();
  await years.fill('2');
  await expect(screen).toContainText('has changed since these results');
  await years.press('Enter');
  await expect(part('Trouble')).toContainText('Stuck in 20 campaigns.');
  await expect(part('Endings').getByRole('row', { name: /dream/ })).toContainText('unknown');
  await expect.poll(async () => JSON.parse(await studio.read('Studio/campaigns.json')).years).toBe(2);

  await runs.fill('1000000');
  await ui.button('Run').click();
  await expect(screen.getByRole('progressbar')).toBeVisible();
  await ui.button('Cancel').click();
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(screen).toContainText('20 campaigns of 2 years');
  await expectAccessibleInBothSchemes(page);

  await ui.button('UGift › start › “Dream.”').click();
  await expect(page.locator('[data-field="pages.0.options.2.text"]')).toBeInViewport();
  await ui.button('Campaigns').click();
  await ui.button('Replay seed 1').click();
  await expect(page.getByText('the campaign of seed 1').first()).toBeVisible();
});
