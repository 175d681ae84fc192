import { describe, expect, it } from 'vitest';
import {
  addPage,
  deletePage,
  freeId,
  freeOptionId,
  freePageId,
  idFault,
  linkTo,
  pinPage,
  renameOption,
  renamePage,
  unpinPages,
} from '../../../shared/events/changes.ts';
import { linksOf } from '../../../shared/events/graph.ts';

const route = (to) => ({ by: 'condition', branches: [{ test: 'true', to }] });

/** Names the page in every way that an event can. */
const linked = (id, option = 'pay') => ({
  version: 1,
  route: route(id),
  start: id,
  pages: [
    { id: 'gate', route: route(id), next: id },
    {
      id,
      text: 'hall',
      options: [
        { id: option, cost: '5', poor: id, route: route(id), next: id },
        { id: 'try', check: { value: '1', against: '2', success: id, failure: id }, next: id },
      ],
    },
    {
      id: 'hallway',
      variants: [
        { text: 'a', after: `${id}.${option}` },
        { text: 'b', after: 'hallway.pay' },
      ],
      options: [{ id: 'pay', next: 'hallway' }],
    },
  ],
});
const hall = linked('hall');
const targets = (document) => linksOf({ name: 'UTin', document }, { version: 1 }).map(({ to }) => to);

describe('renaming', () => {
  it('follows a page into every link, the start and arrivals, and nowhere else', () => {
    expect(renamePage(hall, 'hall', 'yard')).toEqual(linked('yard'));
  });

  it('takes the chosen one of two pages that share an id, and leaves the links with the other', () => {
    const pages = [
      { id: 'gate', next: 'hall' },
      { id: 'hall', text: 'First' },
      { id: 'hall', text: 'Second' },
    ];
    expect(renamePage({ pages }, 'hall', 'yard', 2).pages).toEqual(
      pages.with(2, { id: 'yard', text: 'Second' }),
    );
  });

  it('follows an option into arrivals by it, but not by its namesake on another page', () => {
    expect(renameOption(hall, 'hall', 'pay', 'bribe')).toEqual(linked('hall', 'bribe'));
  });

  it('changes nothing for what is not there', () => {
    expect(renamePage(hall, 'moat', 'yard')).toBe(hall);
    expect(renameOption(hall, 'gate', 'pay', 'bribe')).toBe(hall);
    expect(deletePage(hall, 'moat')).toBe(hall);
  });
});

describe('deleting a page', () => {
  it('leaves the links to it', () => {
    expect(deletePage(hall, 'hall')).toEqual({ ...hall, pages: [hall.pages[0], hall.pages[2]] });
  });

  it('leaves the start on a first page, unless it was the only one', () => {
    const document = { version: 1, pages: [{ id: 'a' }, { id: 'b' }] };
    expect(deletePage(document, 'a')).toEqual({ version: 1, start: 'a', pages: [{ id: 'b' }] });
    expect(deletePage(deletePage(document, 'b'), 'a')).toEqual({ version: 1, pages: [] });
  });
});

describe('linking', () => {
  const links = linksOf({ name: 'UTin', document: hall }, { version: 1 });

  it.each(links.map(({ at }, i) => [at.path.join('.'), at.path, i]))('sets %s alone', (_, path, i) => {
    expect(targets(linkTo(hall, path, 'moat'))).toEqual(targets(hall).with(i, 'moat'));
  });

  it('removes the key of a removed link', () => {
    expect(linkTo(hall, ['pages', 2, 'options', 0, 'next'], undefined).pages[2].options).toStrictEqual([
      { id: 'pay' },
    ]);
  });

  it('adds a page and the link to it at once', () => {
    const document = { version: 1, pages: [{ id: 'a' }] };
    expect(addPage(document, { id: 'b', at: [1, 2] }, ['pages', 0, 'next']).pages).toEqual([
      { id: 'a', next: 'b' },
      { id: 'b', at: [1, 2] },
    ]);
  });
});

describe('ids', () => {
  it('are free whatever their case, and fit the limit', () => {
    expect(freeId('page', ['PAGE', 'page2'])).toBe('page3');
    expect(freeOptionId(hall.pages[1], 'pay')).toBe('pay2');
    expect(idFault(freeId('a'.repeat(64), ['a'.repeat(60)]), [])).toBeUndefined();
  });

  it('do not mend a broken link by chance', () => {
    expect(freePageId(deletePage(hall, 'hall'), 'hall')).toBe('hall2');
  });

  it('are refused with the cause', () => {
    expect(idFault('Hall', ['hall'])).toBe('“Hall” is taken.');
    expect(idFault('2nd', [])).toBe('Start with a letter, and use up to 64 of A-Z, digits and _.');
  });
});

it('pins a page to whole numbers, and frees all', () => {
  const document = { version: 1, pages: [{ id: 'a' }, { id: 'b', at: [3, 4] }] };
  const pinned = pinPage(document, 0, [1.4, 7.6]);
  expect(pinned.pages.map(({ at }) => at)).toEqual([
    [1, 8],
    [3, 4],
  ]);
  expect(unpinPages(pinned).pages).toStrictEqual([{ id: 'a' }, { id: 'b' }]);
});
