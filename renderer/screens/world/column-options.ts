import type { Cast } from '../../../shared/cast/cast-schema.ts';
import { namesOf, type Roster } from '../../../shared/cast/rosters.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { classesOfBase, labelWithOrigin } from '../../../shared/mod/references.ts';
import type { Column } from './columns.ts';
import type { Option } from './select-cell.tsx';

function plain(names: readonly string[]): readonly Option[] {
  return [...new Set(names)].filter(Boolean).map((value) => ({ value, label: value }));
}

export function optionsOf(mod: Mod, cast: Cast, roster: Roster, { widget }: Column): readonly Option[] {
  if (widget.kind === 'name') return plain(namesOf(cast, roster.subject));
  if (widget.kind === 'link') return plain(namesOf(cast, widget.to));
  if (widget.kind === 'choice') return plain(widget.options);
  if (!('base' in widget)) return [];
  return classesOfBase(mod, widget.base).map((one) => ({ value: one.name, label: labelWithOrigin(one) }));
}
