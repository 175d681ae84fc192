import { statLimit, statNames } from '../../../shared/cast/cast-schema.ts';
import { factsOf, type Fact, type Member } from '../../../shared/cast/facts.ts';
import { namePartsOf } from '../../../shared/cast/name-parts.ts';
import { linksFrom, type Roster } from '../../../shared/cast/rosters.ts';
import { isRecord, type Value } from '../../../shared/game/value.ts';
import type { Lexicon } from '../../../shared/rules/lexicon.ts';
import type { Subject, WordType } from '../../../shared/rules/word.ts';

export type Widget =
  | WordType
  | { readonly kind: 'name' }
  | { readonly kind: 'link'; readonly to: Subject }
  | { readonly kind: 'classes'; readonly base: string };

export interface Column {
  readonly key: string;
  readonly label: string;
  readonly help: string;
  readonly widget: Widget;
  readonly read: (member: Member) => Value | undefined;
  readonly write: (member: Member, value: Value | undefined) => Member;
  /** What rules see where the member does not say. */
  readonly fallback: (member: Member) => Value | undefined;
}

function column(key: string, help: string, widget: Widget): Column {
  return {
    key,
    label: key.charAt(0).toUpperCase() + key.slice(1),
    help,
    widget,
    read: (member) => member[key],
    write: (member, value) => ({ ...member, [key]: value }),
    fallback: () => undefined,
  };
}

function statColumn(stat: string): Column {
  const statsOf = ({ stats }: Member): Readonly<Record<string, Value>> => (isRecord(stats) ? stats : {});
  return {
    ...column(stat, 'Before any trait or religion.', { kind: 'number', limits: [-statLimit, statLimit] }),
    read: (member) => statsOf(member)[stat],
    write: (member, value) => ({ ...member, stats: { ...statsOf(member), [stat]: value ?? 0 } }),
    fallback: () => 0,
  };
}

function factColumn({ key, word, type, isList }: Fact): Column {
  const plain =
    isList && type.kind === 'class'
      ? column(key, `Read by ${word.name}.`, { kind: 'classes', base: type.base })
      : { ...column(key, word.help, type), label: word.label };
  const derived = (member: Member): Readonly<Record<string, string>> =>
    type.kind === 'text' ? namePartsOf(member) : {};
  return { ...plain, fallback: (member) => derived(member)[key] ?? word.sample };
}

/** A new rule word about a roster's subject gets its column here by itself. */
export function columnsOf(lexicon: Lexicon, roster: Roster): readonly Column[] {
  const facts = factsOf(lexicon, roster.subject).map(factColumn);
  const isText = ({ widget }: Column): boolean => widget.kind === 'text';
  return [
    column('name', 'Links go by it, and follow when it changes.', { kind: 'name' }),
    ...(roster.subject === 'character' ? statNames.map(statColumn) : []),
    ...linksFrom(roster).map(({ fact, help, to }) => column(fact, help, { kind: 'link', to })),
    ...facts.filter((one) => !isText(one)),
    ...facts.filter(isText),
  ];
}

const widths: Readonly<Record<Widget['kind'], number>> = {
  name: 190,
  number: 58,
  truth: 58,
  text: 116,
  choice: 112,
  class: 132,
  classes: 200,
  link: 168,
};

/** Fixed, since rows come and go as the table scrolls. A heading may wrap between its words. */
export function widthOf({ widget, label }: Column): number {
  const longestWord = Math.max(...label.split(' ').map(({ length }) => length));
  return Math.max(widths[widget.kind], Math.ceil(longestWord * 6.6) + 20);
}
