import type { Problem } from '../../../shared/checks/problem.ts';
import type { ContentType } from '../../../shared/game/content-type.ts';
import { manifestPath } from '../../../shared/mod/files.ts';
import type { Mod, ModClass } from '../../../shared/mod/model.ts';
import { byLabel } from '../../../shared/workspace/content-order.ts';
import { fileTitle } from '../../app/wording.ts';
import { matchesSearch } from './search.ts';

export interface ItemRow {
  readonly kind: 'item';
  readonly id: string;
  readonly label: string;
  readonly file: string;
  readonly modClass?: ModClass;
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
  const item = (file: string, modClass?: ModClass): ItemRow => ({
    kind: 'item',
    id: rowId(file, modClass),
    label: modClass?.label ?? fileTitle(file),
    file,
    modClass,
    problems: [...(owned.get(file) ?? []), ...((modClass && owned.get(modClass.name)) ?? [])],
  });
  const files = new Set([manifestPath, ...Object.keys(mod.files), ...mod.unreadable.map(({ path }) => path)]);
  for (const modClass of mod.classes) files.delete(modClass.file);
  return [
    ...mod.classes.map((modClass) => item(modClass.file, modClass)),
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
    .filter(({ label, file, modClass }) => matchesSearch(query, `${label} ${modClass?.name ?? ''} ${file}`))
    .toSorted(byLabel);
  const group = (label: string, belongs: (item: ItemRow) => boolean, type?: ContentType): readonly Row[] => {
    const members = items.filter(belongs);
    // An empty group stays, as the place to add the first of its kind.
    const canAdd = type !== undefined && !type.handWrittenOnly;
    if (members.length === 0 && (searching || !canAdd)) return [];
    const open = searching || !shut.has(label);
    return [{ kind: 'group', id: label, label, type, items: members, open }, ...(open ? members : [])];
  };
  return [
    ...items.filter((item) => item.file === manifestPath),
    ...mod.profile.contentTypes.flatMap((type) =>
      group(type.plural, (item) => item.modClass?.type === type, type),
    ),
    ...group('Other classes', ({ modClass }) => modClass !== undefined && modClass.type === undefined),
    ...group('Other files', ({ modClass, file }) => modClass === undefined && file !== manifestPath),
  ];
}
