import { offersOf, reachable, topOf, within } from '../../events/graph.ts';
import type { EffectId } from '../../events/schema/effect.ts';
import { triggerOf } from '../../events/schema/event.ts';
import type { Pen } from '../../events/script/pen.ts';
import { isDrawn } from '../../events/script/plan.ts';
import { namedGroup } from '../../events/words/context.ts';
import { stemOf } from '../../events/words/scope.ts';
import { didYouMean, nearest } from '../../game/nearest.ts';
import type { Mod } from '../../mod/model.ts';
import type { Word } from '../../rules/word.ts';
import { check, type InEvents } from '../check.ts';
import { withEvent, withEvents } from './example.ts';
import { flowOf, outside, targetsBy } from './flow.ts';
import { effectsOf, eventPens, mayBeUsed, onEach, usesBy } from './pens.ts';
import { reportAt } from './places.ts';
import { bareName, wordsOf } from './readings.ts';
import type { Way } from './routes.ts';
import { startsItself, startsOf } from './starts.ts';

function whyOrphaned(mod: Mod, pen: Pen): string {
  const starters = new Set(
    startsOf(mod)
      .into(pen)
      .map(({ by }) => by.event.name),
  );
  if (starters.size > 0) return `it is started only by ${[...starters].join(', ')}, which nothing starts`;
  const { on, signal = '' } = triggerOf(pen.event.document);
  if (on === 'signal') return `no event sends the signal “${signal}”`;
  return `${on === 'periodic' ? 'its weight is 0, and ' : ''}no event follows up with it`;
}

export const eventOrphan = check({
  code: 'event-orphan',
  severity: 'warning',
  when: 'Nothing that can fire follows up with the event, or sends its signal.',
  on: 'mod',
  failing: withEvent({ trigger: { on: 'follow_up' } }),
  passing: withEvents({
    UOmen: { pages: [{ id: 'start', leave: [{ do: 'follow_up', event: 'UDoom' }] }] },
    UDoom: { trigger: { on: 'follow_up' } },
  }),
  *run(mod) {
    const pens = eventPens(mod);
    const roots = pens.filter((pen) => {
      const { name, document } = pen.event;
      const { signal, event } = triggerOf(document);
      if (startsItself(pen) || document.disabled || pen.faults.some(({ path }) => path[0] === 'trigger'))
        return true;
      const waitsOnBroken = event !== undefined && !pens.some((other) => other.event.name === event);
      return (
        waitsOnBroken || mayBeUsed(mod, stemOf(name)) || (signal !== undefined && mayBeUsed(mod, signal))
      );
    });
    const started = reachable(roots, startsOf(mod).from);
    for (const pen of pens.filter((one) => !started.has(one))) {
      const { signal } = triggerOf(pen.event.document);
      const others = pens.flatMap((one) => (signal ? usesBy(one, 'signal') : [])).map(({ name }) => name);
      const guess = signal
        ? nearest(
            signal,
            others.filter((one) => one !== signal.toLowerCase()),
          )
        : undefined;
      yield reportAt(
        mod,
        within(topOf(pen.event), 'trigger', 'on'),
        `${pen.event.name} never fires: ${whyOrphaned(mod, pen)}.${didYouMean(guess)}`,
      );
    }
  },
});

/** These may change any fact. */
const sweeping: readonly EffectId[] = [
  'death',
  'move',
  'run',
  'follow_up',
  'signal',
  'grant_building',
  'grant_unit',
  'outbreak',
  'resource',
];

/** Whether its own conditions may keep it rare, or its effects may make them fail. */
function mayHoldBack(pen: Pen, mod: Mod): boolean {
  const effects = effectsOf(pen, mod).map(({ effect }) => effect);
  const { pages } = pen.event.document;
  const costs = pages.some((page) =>
    offersOf(page, topOf(pen.event), pen.realm.story).some(({ option }) => option.cost),
  );
  const isChanged = (word: Word): boolean =>
    (costs && bareName(word) === 'treasury') ||
    effects.some((effect) => {
      const ofClasses = [word.gives, ...word.takes].some(({ kind }) => kind === 'class');
      if (effect.do === 'change') return bareName({ name: effect.what ?? '' }) === bareName(word);
      return (
        word.slot !== undefined &&
        (sweeping.includes(effect.do) || (ofClasses && !!(effect.class ?? effect.among)))
      );
    });
  return pen.readings
    .filter(({ path }) => path[0] === 'when' || (path[0] === 'slots' && path.at(-1) === 'where'))
    .flatMap(({ rule }) => wordsOf(rule))
    .some(
      (word) =>
        word.rolls === true ||
        word.name === 'day' ||
        ['Variables', 'Story', namedGroup].includes(word.group ?? '') ||
        isChanged(word),
    );
}

/** A declined event never fires again. So it fires once if no way leads through it without a refusal. */
function isAlwaysDeclined(pen: Pen, mod: Mod): boolean {
  const { pages, live } = flowOf(pen, mod);
  const declines = ({ from = outside, option }: Way): boolean => {
    const { page, at } = pages.get(from) ?? {};
    const offers = page && at ? offersOf(page, at, pen.realm.story) : [];
    return offers.some(({ id, option: { answer } }) => id === option && answer === 'decline');
  };
  const next = targetsBy(
    live.filter((way) => way.kind === 'poor' || !declines(way)),
    (id) => pages.has(id),
  );
  return live.some(declines) && !reachable(next(outside), next).has(outside);
}

export const eventSpam = check({
  code: 'event-spam',
  severity: 'warning',
  when: 'A periodic event with a popup has no limit, no cooldown, and no condition that could keep it rare. One that every way through declines is exempt.',
  on: 'mod',
  failing: withEvent({ times: undefined, when: 'at_war' }),
  passing: withEvent({ times: undefined, when: 'days_since(Omen) > 1 year' }),
  run: onEach(eventPens, function* (pen, mod) {
    const { name, document } = pen.event;
    const { times, cooldown, fallback, pages } = document;
    if (!isDrawn(document) || times || cooldown || fallback || pen.faults.length > 0) return;
    if (pages.every(({ silent }) => silent) || mayHoldBack(pen, mod) || isAlwaysDeclined(pen, mod)) return;
    yield reportAt(
      mod,
      within(topOf(pen.event), 'cooldown'),
      `${name} has no cooldown and no limit, so it can fire at every draw.`,
    );
  }),
});

export const daysInOrder: InEvents = {
  failing: withEvent({ firstDay: 400, lastDay: 30 }),
  passing: withEvent({ firstDay: 30, lastDay: 30 }),
  run: onEach(eventPens, function* ({ event }, mod) {
    const { firstDay = 0, lastDay = Infinity } = event.document;
    if (firstDay <= lastDay) return;
    const swapped = { ...event.document, firstDay: lastDay, lastDay: firstDay };
    yield reportAt(
      mod,
      within(topOf(event), 'firstDay'),
      `Its first day, ${firstDay}, is after its last, ${lastDay}, so it never fires.`,
      {
        title: 'Swap the two',
        edits: [{ kind: 'write-event', name: event.name, document: swapped }],
      },
    );
  }),
};
