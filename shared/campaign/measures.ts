import type { Mod } from '../mod/model.ts';
import { perMod } from '../mod/per-mod.ts';
import type { Play } from '../play/state.ts';
import { factOf, type Thing } from '../play/thing.ts';
import { builtInLexicon, lexiconOf, wordNamed } from '../rules/lexicon.ts';
import type { Subject, Word } from '../rules/word.ts';
import { quantitiesAmong } from '../simulation/quantities.ts';

/** One thing that a player may want more of, or less. */
export interface Measure {
  readonly id: string;
  readonly label: string;
  /** More is always better, so it is negative for what a player wants less of. NaN where it is unknown. */
  readonly score: (play: Play) => number;
  /** It only adds up other measures. */
  readonly isSum?: boolean;
}

type Group = (play: Play) => readonly Thing[];

const owned = ({ world }: Play, things: readonly Thing[]): Thing[] =>
  things.filter(({ faction }) => faction === world.player);
const realm: Group = ({ world }) => [world.player];
const ruler: Group = ({ world }) => [world.ruler];
const courtiers: Group = (play) =>
  owned(play, play.world.characters).filter((one) => one !== play.world.ruler);
const towns: Group = (play) => owned(play, play.world.settlements);
const armies: Group = (play) => owned(play, play.world.armies);
const everyone: Group = (play) => owned(play, [...play.world.byId.values()]);

function summed(id: string, label: string, group: Group, read: (thing: Thing) => number): Measure {
  return { id, label, score: (play) => group(play).reduce((sum, thing) => sum + read(thing), 0) };
}

function word(name: string): (thing: Thing) => number {
  const { fact = name } = wordNamed(builtInLexicon, name);
  return (thing) => Number(factOf(thing, fact) ?? NaN);
}

const quantities = quantitiesAmong(builtInLexicon.words);
const total = (index: number) => (thing: Thing) => thing.courtier?.totals[index] ?? NaN;
const allStats = (thing: Thing): number =>
  quantities.reduce((sum, { stat }, i) => sum + (stat ? total(i)(thing) : 0), 0);
const unrest = word('unrest');

function buildings(thing: Thing): number {
  const standing = factOf(thing, 'buildings');
  return Array.isArray(standing) ? standing.length : NaN;
}

const builtInMeasures: readonly Measure[] = [
  summed('gold', 'Gold', realm, word('treasury')),
  { ...summed('stats', 'Ruler’s six stats', ruler, allStats), isSum: true },
  ...quantities.map(({ word: id, label }, i) =>
    summed(id, `Ruler’s ${label.toLowerCase()}`, ruler, total(i)),
  ),
  summed('court-stats', 'Courtiers’ stats', courtiers, allStats),
  summed('opinion', 'Courtiers’ opinion', courtiers, word('opinion')),
  summed('lives', 'Few deaths', everyone, ({ extra }) => (extra.dead ? -1 : 0)),
  summed('population', 'Population', towns, word('population')),
  summed('food', 'Food', towns, word('food')),
  summed('food-production', 'Food production', towns, word('food_production')),
  summed('calm', 'Low unrest', towns, (town) => -unrest(town)),
  summed('health', 'Few outbreaks', towns, ({ extra }) => -(extra.diseases?.length ?? 0)),
  summed('buildings', 'Buildings', towns, buildings),
  summed('resources', 'Resources', towns, ({ extra }) =>
    Object.values(extra.resources ?? {}).reduce((sum, stock) => sum + stock, 0),
  ),
  summed('army-strength', 'Army strength', armies, word('army_strength')),
  summed('army-morale', 'Army morale', armies, word('army_morale')),
  summed('units', 'Units', armies, ({ extra }) => extra.units?.length ?? 0),
];

export const builtInMeasureIds = builtInMeasures.map(({ id }) => id);

/** The id of a declared word's measure is this and the word's name. */
export const wordMeasure = 'word:';

const holders: Readonly<Partial<Record<Subject, Group>>> = {
  character: (play) => owned(play, play.world.characters),
  faction: realm,
  settlement: towns,
  army: armies,
};

function measureOfWord({ name, label, of = 'faction', better }: Word): Measure {
  const [sign, title] = better === 'lower' ? [-1, `Low ${label.toLowerCase()}`] : [1, label];
  return summed(
    wordMeasure + name,
    title,
    holders[of] ?? realm,
    (thing) => sign * Number(factOf(thing, name) ?? NaN),
  );
}

/** With one for each declared word that an event can add to. */
export const measuresOf: (mod: Mod) => readonly Measure[] = perMod(({ profile }) => [
  ...builtInMeasures,
  ...lexiconOf(profile)
    .declared.filter(({ adjusted, changed }) => adjusted ?? changed)
    .map(measureOfWord),
]);

export const comparedMeasuresOf: (mod: Mod) => readonly Measure[] = perMod((mod) =>
  measuresOf(mod).filter(({ isSum }) => !isSum),
);

export function measureOf(mod: Mod, id: string): Measure {
  const measure = measuresOf(mod).find((one) => one.id === id);
  if (!measure) throw new Error(`There is no measure ${id}.`);
  return measure;
}

/** Results outlive the mod that they came from, so a word's measure goes by the name in its id. */
export function measureText(id: string): string {
  const label = builtInMeasures.find((one) => one.id === id)?.label.toLowerCase();
  return label ?? id.replace(wordMeasure, '').replaceAll('_', ' ');
}
