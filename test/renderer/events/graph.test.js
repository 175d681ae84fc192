import { describe, expect, it } from 'vitest';
import { cardsOf } from '../../../renderer/events/graph/cards.ts';
import { cursorAfter } from '../../../renderer/events/graph/cursor.ts';
import { boxOf, cardAt, follow, layOut } from '../../../renderer/events/graph/layout.ts';
import { marksOf, wasFollowed } from '../../../renderer/events/graph/marks.ts';
import { addPage, deletePage, linkTo, pinPage, renamePage } from '../../../shared/events/changes.ts';
import { newEvent } from '../../../shared/events/schema/event.ts';

const story = {
  version: 1,
  effects: [
    {
      name: 'later',
      effects: [
        { do: 'follow_up', event: 'UTinNext' },
        { do: 'run', name: 'later' },
      ],
    },
  ],
  optionSets: [{ name: 'ways', options: [{ id: 'flee', text: 'Flee', next: 'end' }] }],
};
const toll = {
  version: 1,
  pages: [
    {
      id: 'gate',
      options: [
        { id: 'pay', text: 'Pay', cost: '5', next: 'hall' },
        { id: 'lie', check: { value: '1', against: '2', success: 'hall', failure: 'end' } },
        { id: 'wait', text: 'Wait', answer: 'defer' },
      ],
      optionSets: [{ name: 'ways' }],
    },
    {
      id: 'hall',
      silent: true,
      route: { by: 'threshold', value: 'Gold', branches: [{ test: '9', to: 'gate' }] },
      next: 'end',
    },
    {
      id: 'end',
      outcome: 'failed',
      leave: [{ do: 'if', when: 'true', otherwise: [{ do: 'run', name: 'later' }] }],
    },
  ],
};
const cardsIn = (document) => cardsOf({ name: 'UTinToll', document }, story, new Map([['UTinNext', 'Next']]));
const cards = cardsIn(toll);
const [, gate, hall] = cards;
const rowsOf = ({ rows }) => rows.map(({ text, link, target }) => [text, link?.at.path.join('.'), target]);

describe('cards', () => {
  it('tell silent pages, endings and other events apart', () => {
    expect(cards.map(({ id, isSilent, ending }) => [id, isSilent, ending])).toEqual([
      ['start', undefined, undefined],
      ['page:gate', false, undefined],
      ['page:hall', true, undefined],
      ['page:end', false, 'failed'],
      ['event:UTinNext', undefined, undefined],
    ]);
  });

  it('give each way out a row', () => {
    expect(rowsOf(gate)).toEqual([
      ['Pay', 'pages.0.options.0.next', 'page:hall'],
      ['Can’t afford', 'pages.0.options.0.poor', undefined],
      ['lie', undefined, undefined],
      ['Success', 'pages.0.options.1.check.success', 'page:hall'],
      ['Failure', 'pages.0.options.1.check.failure', 'page:end'],
      ['Wait', undefined, undefined],
      ['Flee', 'optionSets.0.options.0.next', 'page:end'],
    ]);
    expect(rowsOf(hall)).toEqual([
      ['Gold ≥ 9', 'pages.1.route.branches.0.to', 'page:gate'],
      ['Otherwise', 'pages.1.next', 'page:end'],
    ]);
  });

  it('keep two pages of one id apart', () => {
    const twins = cardsIn({ version: 1, pages: [{ id: 'a', next: 'b' }, { id: 'a' }] });
    expect(twins.map(({ id }) => id)).toEqual(['start', 'page:a', 'page:a:1', 'missing-page:b']);
    expect(rowsOf(twins[2])).toEqual([['Continue', 'pages.1.next', undefined]]);
  });

  it('are only the start where there is no page', () => {
    expect(layOut(cardsIn({ version: 1, pages: [] })).cards.map(({ id }) => id)).toEqual(['start']);
  });
});

describe('the layout', () => {
  const laid = layOut(cards);
  const corners = (layout) => layout.cards.map((card) => boxOf(layout, card)).map(({ x, y }) => [x, y]);
  const after = (...documents) => documents.reduce((layout, next) => follow(layout, cardsIn(next)), laid);
  const isClear = (layout) =>
    layout.cards.every((card) => {
      const { x, y, width, height } = boxOf(layout, card);
      return [y, y + height].every((edge) => cardAt(layout, { x: x + width / 2, y: edge }) === card);
    });

  it('runs from left to right, and keeps a pinned page', () => {
    const lefts = corners(laid).map(([x]) => x);
    expect(lefts).toEqual([0, 194, 482, 770, 1058]);
    const pinned = layOut(cardsIn(pinPage(toll, 1, corners(laid)[1])));
    expect(corners(pinned)[2]).toEqual(corners(laid)[1]);
    expect(isClear(pinned)).toBe(true);
  });

  it.each([
    ['a title', [{ ...toll, title: 'A long title' }]],
    ['a new id', [renamePage(toll, 'hall', 'yard')]],
    ['a new link', [linkTo(toll, ['pages', 0, 'options', 0, 'next'], 'end')]],
    ['a deletion that is undone', [deletePage(toll, 'hall'), toll]],
    ['a drag that is undone', [pinPage(toll, 1, [5, 900]), toll]],
  ])('moves nothing for %s', (_, documents) => {
    expect(corners(after(...documents))).toEqual(corners(laid));
  });

  it('shows a deleted page as missing, where it stood', () => {
    const pinned = pinPage(toll, 1, [5, 900]);
    const layout = after(pinned, deletePage(pinned, 'hall'));
    expect(cardAt(layout, { x: 5, y: 900 }).id).toBe('missing-page:hall');
  });

  it('puts new pages beside what leads to them, and makes room for one that grows', () => {
    const one = { ...newEvent('T'), pages: [{ id: 'a', options: [{ id: 'x' }, { id: 'y' }] }] };
    const two = addPage(one, { id: 'b' }, ['pages', 0, 'options', 0, 'next']);
    const three = addPage(two, { id: 'c' }, ['pages', 0, 'options', 1, 'next']);
    const layout = [two, three].map(cardsIn).reduce(follow, layOut(cardsIn(one)));
    expect(corners(layout).slice(1)).toEqual([
      [194, 0],
      [482, 0],
      [482, 102],
    ]);
    const options = ['p', 'q', 'r'].map((id) => ({ id }));
    const grown = follow(layout, cardsIn({ ...three, pages: three.pages.with(1, { id: 'b', options }) }));
    expect(corners(grown).slice(1)).toEqual([
      [194, 0],
      [482, 0],
      [482, 150],
    ]);
  });
});

describe('marks', () => {
  it('put each problem on its page and option, and the rest on the start', () => {
    const problems = [
      { severity: 'warning', message: 'a', field: 'pages.0.options.1.check.value' },
      { severity: 'error', message: 'b', field: 'pages.10' },
      { severity: 'error', message: 'c', field: 'when' },
      { severity: 'note', message: 'd', field: 'pages.2' },
      { severity: 'warning', message: 'of the whole event', field: '' },
    ];
    expect(cards.map((card) => marksOf(card, problems).faults?.messages)).toEqual([
      ['c'],
      ['a'],
      undefined,
      undefined,
      undefined,
    ]);
    expect(marksOf(gate, problems)).toMatchObject({ faults: { severity: 'warning' }, faultyRows: [2] });
  });

  it('show the way that was played, and not another to the same page', () => {
    const played = { pages: ['gate', 'hall', 'end'], options: ['gate.lie'], open: 'end' };
    expect(cards.map((card) => marksOf(card, [], played).played)).toEqual([
      'passed',
      'passed',
      'passed',
      'open',
      undefined,
    ]);
    const followed = cards.flatMap((card) => card.rows.filter((row) => wasFollowed(card, row, played)));
    expect(followed.map(({ name }) => name)).toEqual(['Then', 'lie: Success', 'Otherwise']);
  });
});

it.each([
  [{ card: 'page:gate', row: 1 }, 'ArrowDown', { card: 'page:gate', row: 3 }],
  [{ card: 'page:gate', row: 6 }, 'ArrowDown', { card: 'page:hall' }],
  [{ card: 'page:gate', row: 0 }, 'ArrowUp', { card: 'page:gate' }],
  [{ card: 'page:gate', row: 4 }, 'ArrowRight', { card: 'page:end' }],
  [{ card: 'page:gate', row: 1 }, 'ArrowRight', undefined],
  [{ card: 'page:end' }, 'ArrowLeft', { card: 'page:gate', row: 4 }],
  [{ card: 'start' }, 'ArrowUp', undefined],
])('moves the cursor from %j by %s', (from, key, to) => {
  expect(cursorAfter(cards, from, key)).toEqual(to);
});
