import type { Profile } from '../../game/profile.ts';
import { subjectTypes } from '../../rules/vocabulary.ts';
import type { Word } from '../../rules/word.ts';
import type { Mod } from '../model.ts';
import type { Neighbour } from './installation.ts';
import { learnGameClasses, learnNames, learnTypes, settingsIn } from './learning/content.ts';
import { learnEnums } from './learning/enums.ts';
import { type Lesson, Notebook, type Topic, topicKey } from './learning/lesson.ts';
import { learnGetters, mentionOfScript } from './learning/scripts.ts';
import type { Sighting } from './usage/sighting.ts';
import { sightingOf, usageOf } from './usage/usage.ts';

const notebooks = new WeakMap<Profile, Notebook>();

function learn(profile: Profile, neighbours: readonly Neighbour[]): Profile {
  const [usage, notebook] = [usageOf(neighbours), new Notebook()];
  const settings = settingsIn(profile, usage);
  const learned = {
    ...profile,
    enums: learnEnums(profile, usage, notebook),
    stats: learnGetters(profile, usage, notebook),
    gameClasses: learnGameClasses(profile, usage, notebook),
    contentTypes: learnTypes(profile, usage, settings, notebook),
    names: learnNames(profile, usage, settings, notebook),
  };
  notebooks.set(learned, notebook);
  return learned;
}

const known = new WeakMap<readonly Neighbour[], WeakMap<Profile, Profile>>();

/** The profile with what installed scripts show. It keeps its identity for the same arguments, or every class would be run again. */
export function learnedProfile(profile: Profile, neighbours: readonly Neighbour[]): Profile {
  if (neighbours.length === 0) return profile;
  const byProfile = known.get(neighbours) ?? new WeakMap<Profile, Profile>();
  const learned = byProfile.get(profile) ?? learn(profile, neighbours);
  known.set(neighbours, byProfile.set(profile, learned));
  return learned;
}

export function lessonsOf(profile: Profile): readonly Lesson[] {
  return [...(notebooks.get(profile)?.lessons.values() ?? [])];
}

export function lessonOn(profile: Profile, topic: Topic): Lesson | undefined {
  return notebooks.get(profile)?.lessons.get(topicKey(topic));
}

/** A word's evidence as installed scripts raise it, and where they use its script. */
export function wordEvidence(
  { outside }: Mod,
  { script, of, evidence }: Pick<Word, 'script' | 'of' | 'evidence'>,
): { readonly evidence: Word['evidence']; readonly seen?: Sighting } {
  const subject = of === 'character' || of === 'settlement' || of === 'army' ? subjectTypes[of] : undefined;
  const use =
    script === undefined ? undefined : mentionOfScript(usageOf(outside.neighbours), script, subject);
  if (!use) return { evidence };
  return { evidence: evidence === 'documented' ? evidence : 'installed', seen: sightingOf(use) };
}
