import { nextSeasonStart, seasonOf, seasons } from '../../game/calendar.ts';
import { isList, isRecord } from '../../game/value.ts';
import type { Mod } from '../../mod/model.ts';
import type { Scene } from '../../mod/run-method.ts';
import { links } from '../../rules/vocabulary.ts';
import type { Subject } from '../../rules/word.ts';
import type { Cast, Character } from '../cast-schema.ts';
import { type Member, statedValue } from '../facts.ts';
import { armiesOf, armyScene, characterScene, settlementScene, settlementsOf } from '../scenes.ts';
import { asFactValue, type Fact, type FactValue } from './facts.ts';
import { type Change, listWith, type Sample, sceneWith, seenIn } from './sample.ts';

/** One member of the sample world. */
export interface Place {
  readonly subject: Subject;
  readonly index: number;
}

/** A member of the sample world, whose changes are made in a copy of that world. */
export interface WorldSample extends Sample {
  readonly cast: Cast;
  readonly member: Member;
  /** The changes that the world has no place for, such as a building's level. */
  readonly loose: readonly Change[];
  readonly with: (fact: Fact, value: FactValue) => WorldSample;
}

export function membersOf(cast: Cast, subject: Subject): readonly Member[] {
  if (subject === 'character') return cast.characters;
  if (subject === 'settlement') return settlementsOf(cast);
  return subject === 'army' ? armiesOf(cast) : (cast.factions ?? []);
}

const listKeys: Readonly<Partial<Record<Subject, keyof Cast>>> = {
  character: 'characters',
  faction: 'factions',
  settlement: 'settlements',
  army: 'armies',
};

function isCharacter(member: Member): member is Character {
  return isRecord(member['stats']);
}

/** Whose fact it is: the member's own, or that of its commander or faction. Undefined where it has none. */
function ownerOf(cast: Cast, place: Place, [first, ...rest]: readonly string[]): Place | undefined {
  const link = links.find(({ from, fact }) => from === place.subject && fact === first);
  if (!link) return place;
  const name = membersOf(cast, place.subject)[place.index]?.[link.fact];
  const index = membersOf(cast, link.to).findIndex((member) => member.name === name);
  return index < 0 ? undefined : ownerOf(cast, { subject: link.to, index }, rest);
}

const statOf = ({ word }: Fact): string | undefined => /^Stats\.(.*)/.exec(word.fact ?? '')?.[1];

function memberWith(member: Member, fact: Fact, to: FactValue): Member {
  const [stat, { word, item }] = [statOf(fact), fact];
  if (stat && isCharacter(member)) return { ...member, stats: { ...member.stats, [stat]: to } };
  if (item === undefined || !word.fact) return { ...member, [word.name]: to };
  const old = member[word.fact];
  const list = listWith(isList(old) ? old : [], item, to === true);
  return { ...member, [word.fact]: list.length > 0 ? list : undefined };
}

/** The season follows from the day, so another season is its next first day. */
function dayFor({ day = 0 }: Cast, { word }: Fact, to: FactValue): number | undefined {
  if (word.name === 'day') return Math.round(Number(to));
  if (word.name !== 'season') return undefined;
  return seasons.reduce((next) => (seasonOf(next) === to ? next : nextSeasonStart(next)), day);
}

function castWith(cast: Cast, place: Place, fact: Fact, to: FactValue): Cast | undefined {
  const [start, ...path] = fact.path;
  const day = dayFor(cast, fact, to);
  if (day !== undefined) return { ...cast, day };
  const owner = start === place.subject ? ownerOf(cast, place, path) : undefined;
  const members = owner ? membersOf(cast, owner.subject) : [];
  const [member, key] = owner ? [members[owner.index], listKeys[owner.subject]] : [];
  if (!owner || !member || !key) return undefined;
  return { ...cast, [key]: members.with(owner.index, memberWith(member, fact, to)) };
}

function sceneOf(mod: Mod, cast: Cast, { subject }: Place, member: Member): Scene {
  if (subject === 'settlement') return settlementScene(mod, cast, member);
  return isCharacter(member) && subject === 'character'
    ? characterScene(mod, cast, member)
    : armyScene(mod, cast, member);
}

export function worldSample(mod: Mod, cast: Cast, place: Place, loose: readonly Change[] = []): WorldSample {
  const member = membersOf(cast, place.subject)[place.index] ?? { name: '' };
  const scene = loose.reduce(
    (all, { fact, to }) => sceneWith(all, fact, to),
    sceneOf(mod, cast, place, member),
  );
  return {
    cast,
    member,
    loose,
    scene,
    stated(fact) {
      const [start, ...path] = fact.path;
      const at = start === place.subject ? ownerOf(cast, place, path) : undefined;
      const owner = at && membersOf(cast, at.subject)[at.index];
      // Only a number can have a bonus, and so differ from what a rule sees.
      if (!owner || fact.word.gives.kind !== 'number') return seenIn(scene, fact);
      const stat = statOf(fact);
      const own =
        stat && isCharacter(owner) ? owner.stats[stat] : statedValue(owner, fact.word.name, fact.word);
      return asFactValue(own ?? fact.word.sample);
    },
    with(fact, to) {
      const next = castWith(cast, place, fact, to);
      const others = loose.filter((change) => change.fact.key !== fact.key);
      return worldSample(mod, next ?? cast, place, next ? loose : [...others, { fact, to }]);
    },
  };
}
