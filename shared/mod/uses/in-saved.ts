import { eventKey } from '../../events/words/keys.ts';
import { scriptStem, stemOf } from '../../events/words/scope.ts';
import { lexiconOf } from '../../rules/lexicon.ts';
import { bridgeOf } from '../bridge/bridge-state.ts';
import type { Mod } from '../model.ts';
import type { JsonString } from './json-strings.ts';
import type { Respell, Spot, Target } from './target.ts';

/**
 * The keys of a sample world, scenario or snapshot that hold prose, a person's name or one of the studio's own
 * words. Any other may hold a class, since a mod can add facts of its own.
 */
const plainKeys = new Set(
  `name note title epithet text body reason speaker stopped help label description message who of ruler faction
   governor commander whereabouts sex role season do kind id option page variable fact prefix mods`.split(
    /\s+/,
  ),
);

/** The key that says what a string is. An expectation's `is` holds a value of its `fact`. */
function keyOf({ path }: JsonString, factAt: (holder: string) => string | undefined): string {
  const last = path.findLastIndex((step) => typeof step === 'string');
  if (path[last - 1] === 'slots' || path[last - 1] === 'texts') return 'text';
  return path[last] === 'is' ? (factAt(path.slice(0, last).join('.')) ?? 'text') : String(path[last]);
}

/** An event also goes by its pages, and by the keys and topics that its script has remembered. */
function eventSpot(mod: Mod, { text, path, isKey }: JsonString, { name }: Target): Spot | undefined {
  const realm = bridgeOf(mod);
  const opening = (spell: Respell, next: RegExp, start = 0): Spot | undefined => {
    const end = start + spell(name).length;
    return text.startsWith(spell(name), start) && next.test(text.slice(end))
      ? { start, end, respell: spell }
      : undefined;
  };
  const [holder, key] = [path.at(-2), String(path.at(-1))];
  if (isKey && holder === 'drawn') return opening((one) => one, /^$/);
  if (isKey) return path[0] === 'state' ? opening((one) => eventKey(realm, one), /^(\.|$)/) : undefined;
  if (key === 'page') return opening((one) => one, /^\//);
  if (holder === 'texts' && key.endsWith('.topic')) {
    const [kind] = /^(follow|opened|finished)\./.exec(text) ?? [];
    return kind ? opening(stemOf, /^$/, kind.length) : opening(stemOf, /^\./);
  }
  return undefined;
}

/** Gives a finder for the strings of one sample world, scenario, snapshot or file of settings. */
export function savedSpots(
  mod: Mod,
  strings: readonly JsonString[],
  target: Target,
): (string: JsonString) => Spot[] {
  if (target.isScriptOnly) return () => [];
  const byPath = new Map(strings.flatMap(({ path, text, isKey }) => (isKey ? [] : [[path.join('.'), text]])));
  const pagePrefix = (event: string): string => `U${scriptStem(bridgeOf(mod), event)}_`;
  const isPlain = (key: string): boolean =>
    plainKeys.has(key) && lexiconOf(mod.profile).find(key)?.gives.kind !== 'class';
  return (string) => {
    const { text, path, isKey } = string;
    if (!isKey && text === target.name && !isPlain(keyOf(string, (at) => byPath.get(`${at}.fact`))))
      return [{ start: 0, end: text.length, respell: (name) => name }];
    if (!target.isEvent) return [];
    const isItsPopup =
      !isKey && path.at(-1) === 'class' && byPath.get(path.with(-1, 'event').join('.')) === target.name;
    if (isItsPopup && text.startsWith(pagePrefix(target.name)))
      return [{ start: 0, end: pagePrefix(target.name).length, respell: pagePrefix }];
    const spot = eventSpot(mod, string, target);
    return spot ? [spot] : [];
  };
}

/** An accepted problem is known by its class and its message, which may name the class too. */
export function baselineSpots({ path, text, isKey }: JsonString, { name }: Target): Spot[] {
  if (isKey || !['class', 'message'].includes(String(path.at(-1)))) return [];
  return Array.from(text.matchAll(/\w+(::\w+)*/g)).flatMap(({ 0: word, index: start }) =>
    word === name ? { start, end: start + word.length, respell: (to: string) => to } : [],
  );
}
