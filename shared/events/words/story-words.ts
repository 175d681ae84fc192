import { patternOf } from '../../rules/context.ts';
import { anyNumber, count, truth, type Word, word, type WordType } from '../../rules/word.ts';
import { shortForm } from '../../rules/words/moment.ts';
import { chainKey, eventKey, states } from './keys.ts';
import { bridgeName, libraryName, type Realm, stemOf } from './scope.ts';

/** Those whose argument is an event, which must then keep count of itself. */
export const historyWords = ['has_seen', 'times_seen', 'days_since', 'state'];

const state: WordType = { kind: 'choice', options: states };

function keyed(names: readonly string[], keyOf: (name: string) => string): WordType {
  return {
    kind: 'choice',
    options: names,
    scripts: Object.fromEntries(names.map((name) => [name, `"${keyOf(name)}"`])),
  };
}

function build(realm: Realm): readonly Word[] {
  const [bridge, library] = [bridgeName(realm), libraryName(realm)];
  const event = keyed(realm.events.map(stemOf), (name) => eventKey(realm, `U${name}`));
  const chain = keyed(realm.chains, (name) => chainKey(realm, name));
  const story = (name: string, help: string, takes: WordType, gives: WordType, script: string): Word =>
    word({ name, help, takes: [takes], gives, script, group: 'Story' });
  const context = { subjects: {}, bridge, classesOf: realm.classesOf, lexicon: realm.lexicon };
  return [
    ...realm.lexicon.words
      .filter((one) => (one.of ?? 'moment') === 'moment' && one !== shortForm)
      .map((one) => ({ ...one, script: patternOf(one, context) })),
    word({
      name: 'one_in',
      help: 'Holds once in so many times.',
      takes: [anyNumber],
      gives: truth,
      script: 'Math::FRand() * ({0}) < 1.0',
      evidence: 'documented',
      rolls: true,
    }),
    word({
      name: 'random',
      help: 'A whole number from the first to the second, both included.',
      takes: [anyNumber, anyNumber],
      gives: anyNumber,
      script: `${library}::Roll({0}, {1})`,
      evidence: 'documented',
      rolls: true,
    }),
    story('has_seen', 'Whether this event has fired.', event, truth, `(${library}::Times({0}) > 0.0)`),
    story('times_seen', 'How often this event has fired.', event, count(10), `${library}::Times({0})`),
    story(
      'days_since',
      'The days since this event last fired, or a million if it never has.',
      event,
      count(3360),
      `${library}::DaysSince({0})`,
    ),
    story('state', 'How the last firing of this event stands.', event, state, `${library}::State({0})`),
    story('chain_state', 'How this chain stands.', chain, state, `${library}::State({0})`),
    story(
      'mod_loaded',
      'Whether the mod with this id is loaded.',
      { kind: 'choice', options: realm.mods, open: true },
      truth,
      `${bridge}::ModLoaded({0})`,
    ),
  ];
}

const built = new WeakMap<Realm, readonly Word[]>();

/** The words that speak of no slot: time, chance, arithmetic and what has happened so far. */
export function storyWords(realm: Realm): readonly Word[] {
  const words = built.get(realm) ?? build(realm);
  built.set(realm, words);
  return words;
}
