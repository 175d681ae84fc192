import type { Evidence } from '../../../game/field.ts';
import { nearMiss } from '../../../game/nearest.ts';
import { isGeneratedPath } from '../../../rules/generated.ts';
import type { Neighbour } from '../installation.ts';
import type { Site } from '../usage/mentions.ts';
import type { Sighting } from '../usage/sighting.ts';
import { sightingIn } from '../usage/usage.ts';

/** One thing that installed scripts showed, with the first place that showed it. */
export interface Lesson {
  readonly kind: 'enum' | 'member' | 'name' | 'getter' | 'class' | 'property';
  /** The enum of a member, the profile's list of a name, or the class of a property. */
  readonly of: string;
  readonly name: string;
  /**
   * A `confirmed` fact was documented already. A `doubted` name is another mod's, and so like a known one that it is
   * taken for a slip. A `dropped` member was a guess that the enum's declaration lacks.
   */
  readonly effect: 'added' | 'raised' | 'confirmed' | 'completed' | 'doubted' | 'dropped';
  readonly seen: Sighting;
}

export type Topic = Pick<Lesson, 'kind' | 'of' | 'name'>;

/** The game compares an FName without case. */
export function topicKey({ kind, of, name }: Topic): string {
  return `${kind} ${of} ${kind === 'name' ? name.toLowerCase() : name}`;
}

export function raised(evidence: Evidence): Evidence {
  return evidence === 'documented' ? evidence : 'installed';
}

export function effectOn(evidence: Evidence): Lesson['effect'] {
  return evidence === 'documented' ? 'confirmed' : 'raised';
}

const witnesses = new WeakMap<Neighbour, boolean>();

/** A mod that was made with the studio would only hand the studio's own guesses back to it. */
export function isWitness({ owner }: Site): boolean {
  const verdict =
    witnesses.get(owner) ??
    (owner.kind === 'game' ||
      !Object.keys(owner.files).some((path) => /^studio\//i.test(path) || isGeneratedPath(path)));
  witnesses.set(owner, verdict);
  return verdict;
}

/** Keeps the first lesson on each topic. */
export class Notebook {
  readonly lessons = new Map<string, Lesson>();

  note(topic: Topic, effect: Lesson['effect'], site: Site, offset: number): void {
    if (!this.has(topic))
      this.lessons.set(topicKey(topic), { ...topic, effect, seen: sightingIn(site, offset) });
  }

  has(topic: Topic): boolean {
    return this.lessons.has(topicKey(topic));
  }

  /** Notes a name that is not among the `known`, and says whether it is believed. */
  admits(topic: Topic, known: Iterable<string>, site: Site, offset: number): boolean {
    const isBelieved = site.owner.kind === 'game' || nearMiss(topic.name, known) === undefined;
    this.note(topic, isBelieved ? 'added' : 'doubted', site, offset);
    return isBelieved;
  }
}
