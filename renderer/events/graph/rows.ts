import { type At, type Link, type Offer, reachable, within } from '../../../shared/events/graph.ts';
import type { Effect } from '../../../shared/events/schema/effect.ts';
import type { Route } from '../../../shared/events/schema/page.ts';
import { byName, type Story } from '../../../shared/events/schema/story.ts';

/** One line of a card: an option, one of its ways out, or both at once. */
export interface Row {
  readonly text: string;
  /** Tells it from the card's other rows when it is read aloud. */
  readonly name: string;
  readonly option?: string | undefined;
  /** It stands under its option's own row. */
  readonly isUnder?: boolean;
  /** Where its option is written. */
  readonly at?: At;
  readonly link?: Link;
  /** The class name of the event that it starts. */
  readonly followUp?: string;
  readonly tag?: string;
}

function branchText({ by, value = '' }: Route, test: string): string {
  return { condition: `If ${test}`, threshold: `${value} ≥ ${test}`, weight: `Weight ${test}` }[by];
}

function wayText({ kind, test = '' }: Link, route: Route | undefined): string {
  if (kind === 'branch') return route ? branchText(route, test) : test;
  const next = route?.branches.length ? 'Otherwise' : 'Then';
  return { next, success: 'Success', failure: 'Failure', poor: 'Can’t afford' }[kind];
}

export function wayRows(links: readonly Link[], route: Route | undefined): Row[] {
  return links.map((link) => ({ text: wayText(link, route), name: wayText(link, route), link }));
}

/** Also those within an if, a loop or a named effect. */
export function followUpRows(effects: readonly Effect[] | undefined, story: Story): Row[] {
  const all = reachable(effects ?? [], (effect) => [
    ...(effect.effects ?? []),
    ...(effect.otherwise ?? []),
    ...((effect.do === 'run' && byName(story.effects, effect.name ?? '')?.effects) || []),
  ]);
  return [...all].flatMap(({ do: kind, event, after }) => {
    const text = after ? `Follow-up in ${after}` : 'Follow-up';
    return kind === 'follow_up' && event ? [{ text, name: text, followUp: event }] : [];
  });
}

export function offerRows(offer: Offer, page: string, links: readonly Link[], story: Story): Row[] {
  const { id, option, at } = offer;
  const text = option.text || option.id;
  // An option with a cost can be given a page for the poor by dragging, so that way shows before it has one.
  const unpaid: Link[] =
    option.cost && !option.poor
      ? [{ from: page, option: id, kind: 'poor', to: undefined, at: within(at, 'poor') }]
      : [];
  const ways = [
    ...links.filter(({ kind }) => kind !== 'poor'),
    ...unpaid,
    ...links.filter(({ kind }) => kind === 'poor'),
  ];
  const direct = ways[0]?.kind === 'next' ? ways[0] : undefined;
  const under = [
    ...wayRows(ways.slice(direct ? 1 : 0), option.route),
    ...followUpRows(option.effects, story),
  ];
  return [
    {
      text,
      name: text,
      option: id,
      ...(!offer.isImplied && { at }),
      ...(direct && { link: direct }),
      ...(option.answer === 'defer' && { tag: 'comes back' }),
    },
    ...under.map((row) => ({ ...row, name: `${text}: ${row.name}`, option: id, isUnder: true })),
  ];
}
