import { expectAccessibleInBothSchemes } from './accessible.js';
import { expect, test } from './studio-fixture.js';

const path = 'Studio/events/UAshToll.json';
const toll = {
  version: 1,
  title: 'The Toll',
  times: 1,
  pages: [
    {
      id: 'gate',
      text: 'A <b>toll</b> is asked.',
      options: [
        { id: 'pay', text: 'Pay', next: 'hall' },
        { id: 'run', text: 'Run' },
      ],
    },
    { id: 'hall', text: 'You are in.', leave: [{ do: 'follow_up', event: 'UAshFeast' }] },
  ],
};
const feast = {
  version: 1,
  title: 'The Feast',
  trigger: { on: 'follow_up' },
  pages: [{ id: 'table', text: 'Eat.' }],
};

test('an event is edited on its graph, by mouse and by keyboard', async ({ page, studio, ui }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await ui.open({ [path]: JSON.stringify(toll), 'Studio/events/UAshFeast.json': JSON.stringify(feast) });
  await ui.item('The Toll').click();
  const graph = page.getByRole('region', { name: 'Graph', exact: true });
  const button = (name) => graph.getByRole('button', { name });
  const card = (id) => graph.locator(`[data-id="page:${id}"]`);
  const saved = (pick) => expect.poll(async () => pick(JSON.parse(await studio.read(path)).pages));
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const drag = async (from, { x, y }) => {
    await from.hover();
    await page.mouse.down();
    await page.mouse.move(x, y, { steps: 4 });
    await page.mouse.up();
  };
  const runDot = card('gate').locator('[data-handleid="1"]');
  await expect(card('gate')).toContainText('A <b>toll</b> is asked.');
  await ui.button('Make the graph larger').click();
  await button('Show the whole graph').click();
  const hall = await card('hall').boundingBox();

  await test.step('dragging links a page, or makes one, in one undo step', async () => {
    await drag(runDot, { x: hall.x + 40, y: hall.y + 20 });
    await expect(button('Run, leads to hall')).toBeVisible();
    await drag(runDot, { x: hall.x + 10, y: hall.y + hall.height + 50 });
    await expect(button('Run, leads to page')).toBeVisible();
    await expect(button(/^Page page/)).toHaveAttribute('aria-current', 'true');
    await press('ControlOrMeta+z');
    await expect(button('Run, leads to hall')).toBeVisible();
    await expect(card('page')).toHaveCount(0);
  });

  await test.step('typing in the form moves nothing', async () => {
    await button(/^Page hall/).click();
    const places = () =>
      graph
        .locator('.react-flow__viewport, .react-flow__node')
        .evaluateAll((all) => all.map(({ style }) => style.transform));
    const before = await places();
    await ui.editor.locator('[data-field="pages.1.text"]').getByRole('textbox').first().fill('In at last.');
    await expect(card('hall')).toContainText('In at last.');
    expect(await places()).toEqual(before);
  });

  await test.step('a dragged page keeps its place until Tidy', async () => {
    await button('Show the whole graph').click();
    const place = () => card('hall').evaluate(({ style }) => style.transform);
    const [before, { x, y }] = [await place(), await card('hall').boundingBox()];
    await drag(button(/^Page hall/), { x: x + 100, y: y + 110 });
    const dropped = await place();
    expect(dropped).not.toBe(before);
    await saved((pages) => `translate(${pages[1].at?.join('px, ')}px)`).toBe(dropped);
    await button('Tidy').click();
    await expect.poll(place).toBe(before);
    await saved((pages) => pages[1].at).toBeUndefined();
  });

  await test.step('the path being played shows', async () => {
    await ui.button('Pay').click();
    await expect(button(/^Page hall.*playing now/)).toBeVisible();
    await expect(graph.locator('[data-look="played"]')).toHaveCount(2);
  });

  await test.step('a deleted page leaves broken links', async () => {
    await button(/^Page hall/).click();
    await press('Delete');
    await expect(graph.locator('[data-look="broken"]')).toHaveCount(2);
    await expect(button('Pay, leads to missing page hall')).toBeFocused();
    await expect(button(/^Page gate, \d+ problems/)).toBeVisible();
    await expectAccessibleInBothSchemes(page, { within: '[aria-label="Graph"]' });
    await press('ControlOrMeta+z');
    await expect(graph.locator('[data-look="broken"]')).toHaveCount(0);
  });

  await test.step('the keyboard removes a link, makes a page and moves it', async () => {
    await press('ArrowDown', 'Delete');
    await expect(button('Run, ends')).toBeFocused();
    await press('Enter');
    await expect(ui.dialog.getByLabel('Leads to')).toBeFocused();
    await press('Tab', 'Tab', 'Enter');
    await expect(button('Run, leads to page')).toBeFocused();
    await press('ArrowRight', 'Shift+ArrowDown');
    await saved((pages) => pages.map(({ id, at }) => [id, at?.length])).toEqual([
      ['gate', undefined],
      ['hall', undefined],
      ['page', 2],
    ]);
  });

  await test.step('a follow-up opens its event', async () => {
    await press('End', 'Enter');
    await expect(card('table')).toBeVisible();
  });
});
