import type { Problem } from '../../../shared/checks/problem.ts';
import type { ContentType } from '../../../shared/game/content-type.ts';
import { outputsOf } from '../../../shared/mod/events/outputs.ts';
import { manifestPath } from '../../../shared/mod/files.ts';
import type { Mod, ModClass } from '../../../shared/mod/model.ts';
import { byLabel, contentsOf, type Content } from '../../../shared/workspace/content-order.ts';
import { fileTitle } from '../../app/wording.ts';
import { matchesSearch } from './search.ts';

export interface ItemRow {
  readonly kind: 'item';
  readonly id: string;
  readonly label: string;
  readonly file: string;
  readonly content?: Content;
  readonly problems: readonly Problem[];
}

export interface GroupRow {
  readonly kind: 'group';
  readonly id: string;
  readonly label: string;
  readonly type: ContentType | undefined;
  readonly items: readonly ItemRow[];
  readonly open: boolean;
}

export type Row = ItemRow | GroupRow;

export const eventScriptsGroup = 'Generated for events';

export function rowId(file: string, modClass: ModClass | undefined): string {
  return modClass ? `${file}:${modClass.span.start}` : file;
}

function allItems(mod: Mod, problems: readonly Problem[]): readonly ItemRow[] {
  // A class name has no dot and a path has, so one map can hold both.
  const owned = new Map<string, Problem[]>();
  for (const problem of problems) {
    const owner = problem.class ?? problem.file;
    owned.set(owner, [...(owned.get(owner) ?? []), problem]);
  }
  const item = (file: string, content?: Content): ItemRow => ({
    kind: 'item',
    id: rowId(file, content?.modClass),
    label: content?.label ?? fileTitle(file),
    file,
    content,
    problems: [...(owned.get(file) ?? []), ...((content && owned.get(content.name)) ?? [])],
  });
  const files = new Set([manifestPath, ...Object.keys(mod.files), ...mod.unreadable.map(({ path }) => path)]);
  for (const { file } of contentsOf(mod)) files.delete(file);
  return [
    ...contentsOf(mod).map((content) => item(content.file, content)),
    ...[...files].map((file) => item(file)),
  ];
}

/** The tree as a flat list. A search looks into shut groups too. */
export function treeRows(
  mod: Mod,
  problems: readonly Problem[],
  query: string,
  shut: ReadonlySet<string>,
): readonly Row[] {
  const searching = query.trim() !== '';
  const items = allItems(mod, problems)
    .filter(({ label, file, content }) => matchesSearch(query, `${label} ${content?.name ?? ''} ${file}`))
    .toSorted(byLabel);
  const generated = new Set(outputsOf(mod).map(({ path }) => path));
  const group = (label: string, belongs: (item: ItemRow) => boolean, type?: ContentType): readonly Row[] => {
    const members = items.filter(belongs);
    // An empty group stays, as the place to add the first of its kind.
    if (members.length === 0 && (searching || type === undefined)) return [];
    const open = searching || !shut.has(label);
    return [{ kind: 'group', id: label, label, type, items: members, open }, ...(open ? members : [])];
  };
  return [
    ...items.filter((item) => item.file === manifestPath),
    ...mod.profile.contentTypes.flatMap((type) =>
      group(type.plural, (item) => item.content?.type === type, type),
    ),
    ...group('Other classes', ({ content }) => content !== undefined && content.type === undefined),
    ...group('Other files', ({ content, file }) => !content && file !== manifestPath && !generated.has(file)),
    ...group(eventScriptsGroup, ({ content, file }) => !content && generated.has(file)),
  ];
}
