import { isList, isRecord, type Value } from '../../game/value.ts';
import { eventsOf } from '../events/built.ts';
import { eventPath } from '../../events/schema/event.ts';
import type { At } from '../../events/graph.ts';
import { isGeneratedClass } from '../events/outputs.ts';
import type { Mod } from '../model.ts';
import { placesNaming, type Use } from '../uses/find-uses.ts';
import { refuse } from './refused.ts';
import type { Renaming } from './rename-faults.ts';

type Follow = (name: string) => string;

/** A text may well spell the old name, so a string may either stay or follow. */
function isKept(before: Value | undefined, after: Value | undefined, follow: Follow): boolean {
  if (isList(before) && isList(after))
    return before.length === after.length && before.every((item, i) => isKept(item, after[i], follow));
  if (isRecord(before) && isRecord(after))
    return (
      Object.keys(before).length === Object.keys(after).length &&
      Object.entries(before).every(([key, item]) =>
        isKept(item, after[Object.hasOwn(after, key) ? key : follow(key)], follow),
      )
    );
  return Object.is(before, after) || (typeof before === 'string' && follow(before) === after);
}

function refuseChange({ to }: Renaming, change: string, file: string, line?: number): never {
  return refuse({ code: 'not-verified', message: `As ${to}, ${change}. Choose another name.`, file, line });
}

function verifyValues(before: Mod, after: Mod, renaming: Renaming, follow: Follow): void {
  for (const then of before.classes) {
    const now = after.find(follow(then.name));
    if (now === then || before.find(then.name) !== then || isGeneratedClass(before, then)) continue;
    const moved = Object.values(then.properties).find(
      ({ path, value }) => value !== undefined && !isKept(value, now?.properties[path]?.value, follow),
    );
    if (moved) refuseChange(renaming, `${moved.path} of ${then.name} would change`, then.file, then.line);
  }
}

/** A local, a member or a nearer namespace may have the new name, and would take a use for itself. */
function verifyUses(after: Mod, renaming: Renaming, uses: readonly Use[], before: Mod): void {
  const linesOf = (all: readonly Use[]): string[] =>
    all.flatMap(({ kind, file, line }) =>
      kind === 'generated' ? [] : `${file in before.files ? file : renaming.file}:${line}`,
    );
  const left = new Map<string, number>();
  for (const line of linesOf(placesNaming(after, renaming.to))) left.set(line, (left.get(line) ?? 0) + 1);
  for (const use of uses) {
    const [line] = linesOf([use]);
    if (line === undefined) continue;
    const count = left.get(line) ?? 0;
    if (count === 0)
      refuseChange(renaming, `this would come to mean something else: ${use.code}`, use.file, use.line);
    left.set(line, count - 1);
  }
}

/** Rule text may name another class by a short name or a display name that the new name would take over. */
function verifyEvents(before: Mod, after: Mod, renaming: Renaming, follow: Follow): void {
  const moved = (file: string): string => (file === renaming.file ? eventPath(renaming.to) : file);
  const keyOf = ({ file, path }: At, name = ''): string => `${moved(file)} ${path.join('.')} ${name}`;
  const [then, now] = [eventsOf(before), eventsOf(after)];
  const [named, faulty] = [
    new Set(now.uses.map((use) => keyOf(use, use.name))),
    new Set(then.faults.map((fault) => keyOf(fault))),
  ];
  const fault = now.faults.find((one) => !faulty.has(keyOf(one)));
  if (fault)
    refuseChange(
      renaming,
      `${fault.file} would have a fault: ${fault.message.replace(/\.$/, '')}`,
      fault.file,
    );
  const lost = then.uses.find((use) => use.kind === 'class' && !named.has(keyOf(use, follow(use.name))));
  if (lost)
    refuseChange(
      renaming,
      `${lost.path.join('.')} of ${lost.file} would no longer mean ${lost.name}`,
      lost.file,
    );
}

/** Refuses a rename after which anything but the name is different. */
export function verifyRename(before: Mod, after: Mod, renaming: Renaming, uses: readonly Use[]): void {
  const { from, to } = renaming;
  const follow: Follow = (name) =>
    `${name}::`.startsWith(`${from}::`) ? to + name.slice(from.length) : name;
  verifyUses(after, renaming, uses, before);
  verifyValues(before, after, renaming, follow);
  verifyEvents(before, after, renaming, follow);
}
