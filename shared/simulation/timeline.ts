import { daysInYear } from '../game/calendar.ts';
import { ageOn, type Cause, type Life } from './chronicle.ts';
import type { Court } from './court.ts';

export interface Person {
  /** Counts from 1, in order of arrival: the sample characters come first. */
  readonly number: number;
  readonly name: string;
}

export interface TimelineEntry {
  readonly day: number;
  readonly age: number;
  readonly cause: Cause;
  readonly trait: string;
  /** The trait that blocked or replaced it. */
  readonly rival?: string | undefined;
  readonly text: string;
}

export interface Timeline extends Person {
  readonly arrived: { readonly day: number; readonly age: number };
  readonly died?: { readonly day: number; readonly age: number } | undefined;
  readonly parents: readonly Person[];
  readonly successor?: Person | undefined;
  readonly entries: readonly TimelineEntry[];
  /** How many later entries were not kept. */
  readonly omitted: number;
}

const wording: Readonly<Record<Cause, (trait: string, rival?: string) => string>> = {
  born: (trait) => `Starts with ${trait}`,
  inherited: (trait) => `Inherits ${trait}`,
  gained: (trait) => `Gains ${trait}`,
  lost: (trait) => `Loses ${trait}`,
  expired: (trait) => `${trait} wears off`,
  blocked: (trait, rival) => `${trait} is blocked by ${rival}`,
  replaced: (trait, rival) => `${trait} is replaced by ${rival}`,
};

function personOf({ id, name }: Life): Person {
  return { number: id + 1, name };
}

export function dateText(day: number): string {
  return `Year ${Math.floor(day / daysInYear) + 1}, day ${(day % daysInYear) + 1}`;
}

/** By number, or by part of a name in any case. Whole names come first. */
export function findPeople({ chronicle }: Court, query: string, most: number): readonly Person[] {
  const sought = query.trim().toLowerCase();
  const number = /^#?(\d+)$/.exec(sought)?.[1];
  const found = chronicle.lives.filter(({ id, name }) =>
    number === undefined ? name.toLowerCase().includes(sought) : id + 1 === Number(number),
  );
  const isWhole = ({ name }: Life): number => Number(name.toLowerCase() === sought);
  return found
    .sort((a, b) => isWhole(b) - isWhole(a))
    .slice(0, most)
    .map(personOf);
}

export function timelineOf({ chronicle, traits }: Court, number: number): Timeline | undefined {
  const life = chronicle.lives[number - 1];
  if (!life) return undefined;
  const people = (ids: readonly number[]): Person[] =>
    ids.flatMap((id) => chronicle.lives[id] ?? []).map(personOf);
  const on = (day: number): { day: number; age: number } => ({ day, age: ageOn(day, life) });
  return {
    ...personOf(life),
    arrived: on(life.arrived),
    died: life.died === undefined ? undefined : on(life.died),
    parents: people(life.parents),
    successor: people([life.successor ?? -1])[0],
    entries: chronicle.entriesOf(life).map(({ day, cause, trait, rival = -1 }) => ({
      ...on(day),
      cause,
      trait: traits[trait]?.name ?? '',
      rival: traits[rival]?.name,
      text: wording[cause](traits[trait]?.label ?? '', traits[rival]?.label),
    })),
    omitted: life.omitted,
  };
}
