import { runChecks } from '../../../shared/checks/run-checks.ts';
import { byName, storyPath } from '../../../shared/events/schema/story.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { storyOf } from '../../../shared/mod/events/sources.ts';
import { editAt } from '../../../shared/mod/events/spot.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import type { Change } from '../../events/inputs/edits-at.ts';
import { type SectionKey, sections } from './sections.ts';

const listAt = { file: storyPath, path: ['ignore'] };

/** Each problem that the story would have without its silences, as its code and its item: `var-clash variables.2`. */
function unsilenced(mod: Mod): Set<string> {
  const result = applyEdits(mod, [editAt(mod, listAt, undefined)]);
  const problems = runChecks(result.ok ? result.mod : mod).filter(({ file }) => file === storyPath);
  return new Set(problems.map(({ code, field = '' }) => `${code} ${field.split('.', 2).join('.')}`));
}

/**
 * A silence names no section, so it holds for namesakes too. It goes with the one whose problem it hides. Where that
 * is both or neither, each keeps it.
 */
export function silenceChanges(mod: Mod, section: SectionKey, index: number, to: string): Change[] {
  const story = storyOf(mod);
  const [{ ignore = [] }, from = ''] = [story, story[section]?.[index]?.name];
  const named = ignore.filter(({ name }) => name?.toLowerCase() === from.toLowerCase());
  if (named.length === 0) return [];
  const namesakes = sections.flatMap(({ key }) => {
    const items: readonly { readonly name: string }[] = story[key] ?? [];
    const namesake = key === section ? undefined : byName(items, from);
    return namesake ? `${key}.${items.indexOf(namesake)}` : [];
  });
  const isShared = namesakes.length > 0 && to.toLowerCase() !== from.toLowerCase();
  const hidden = isShared ? unsilenced(mod) : undefined;
  const silences = ignore.flatMap((silence) => {
    if (!named.includes(silence)) return silence;
    const moved = { ...silence, name: to };
    if (!hidden) return moved;
    const hides = (item: string): boolean => hidden.has(`${silence.code} ${item}`);
    const isOwn = hides(`${section}.${index}`);
    if (isOwn === namesakes.some(hides)) return [silence, moved];
    return isOwn ? moved : silence;
  });
  return [[listAt, silences]];
}
