import type { FieldSource } from '../fields/field-source.ts';
import { currentMod } from '../state/open-mod.ts';
import { reveal } from '../state/selection.ts';

export function classSource(name: string): FieldSource {
  return {
    read: (path) => currentMod().find(name)?.properties[path]?.value,
    set: (path, value) => ({ kind: 'set', class: name, path, value }),
    setCode: (path, code) => ({ kind: 'set-expression', class: name, path, code }),
    unset: (path) => ({ kind: 'unset', class: name, path }),
    show: (path) => {
      const write = currentMod().find(name)?.properties[path]?.writes.at(-1);
      reveal({ class: name, file: write?.file, span: write?.span, tab: 'script' });
    },
  };
}
