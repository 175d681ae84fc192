import { renameOption } from '../../../shared/events/changes.ts';
import { type At, offersOf, topOf, within } from '../../../shared/events/graph.ts';
import { eventNameOf } from '../../../shared/events/schema/event.ts';
import type { Story } from '../../../shared/events/schema/story.ts';
import type { Edit } from '../../../shared/mod/edit.ts';
import { eventSources, findEvent, type SoundEvent, storyOf } from '../../../shared/mod/events/sources.ts';
import { valueAt } from '../../../shared/mod/events/spot.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { type Change, editsAt, withChanges } from './edits-at.ts';

type OptionSet = NonNullable<Story['optionSets']>[number];

/** Each way out of the event's pages as `page.option`, were `set` to stand for the option set at `index`. */
function exitsOf(event: SoundEvent, story: Story, index: number, set: OptionSet): string[] {
  const { optionSets = [] } = story;
  const changed = { ...story, optionSets: optionSets.with(index, set) };
  const isMeant = (name: string): boolean => name.toLowerCase() === optionSets[index]?.name.toLowerCase();
  return event.document.pages.flatMap((page) => {
    const added = (page.optionSets ?? []).map((one) => (isMeant(one.name) ? { name: set.name } : one));
    const offers = offersOf({ ...page, silent: false, optionSets: added }, topOf(event), changed);
    return offers.map(({ id }) => `${page.id}.${id}`);
  });
}

/** Variants ask after a shared option by its set's name and its id, so they follow a change of either. */
export function arrivalChanges(mod: Mod, index: number, renamed: (set: OptionSet) => OptionSet): Change[] {
  const story = storyOf(mod);
  const set = story.optionSets?.[index];
  if (!set) return [];
  const events = eventSources(mod).filter((source) => 'document' in source);
  return events.flatMap((event) => {
    const [old, now] = [exitsOf(event, story, index, set), exitsOf(event, story, index, renamed(set))];
    return event.document.pages.flatMap(({ variants = [] }, i) =>
      variants.flatMap(({ after = '' }, j): Change[] => {
        const to = now.includes(after) ? undefined : now[old.indexOf(after)];
        return to === undefined ? [] : [[within(topOf(event), 'pages', i, 'variants', j, 'after'), to]];
      }),
    );
  });
}

/** Gives the option at this place, a page's own or a shared one, a new id. Texts that ask after it follow. */
export function renameOptionAt(mod: Mod, at: At, to: string): Edit[] {
  const [index, number] = [Number(at.path[1]), Number(at.path[3])];
  const own: Change = [within(at, 'id'), to];
  const event = findEvent(mod, eventNameOf(at.file) ?? '');
  if (!event || !('document' in event)) {
    const inSet: Change = [{ ...at, path: ['options', number, 'id'] }, to];
    return editsAt(mod, [own, ...arrivalChanges(mod, index, (set) => withChanges(set, [inSet]))]);
  }
  const [{ name, document }, from] = [event, String(valueAt(mod, own[0]))];
  const { id: page = '', options = [] } = document.pages[index] ?? {};
  // Of two that share an id, the texts stay with the other.
  if (options.some(({ id }, i) => id === from && i !== number)) return editsAt(mod, [own]);
  return [{ kind: 'write-event', name, document: renameOption(document, page, from, to) }];
}
