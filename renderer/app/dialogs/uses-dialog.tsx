import { Button, Text } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import type { Mod } from '../../../shared/mod/model.ts';
import { blindSpotWarnings } from '../../../shared/mod/uses/blind-spots.ts';
import { definitionOf } from '../../../shared/mod/uses/definition.ts';
import { type Use, usesOf, usesOutside } from '../../../shared/mod/uses/find-uses.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { goToDefinition } from '../../state/names.ts';
import { useMod } from '../../state/open-mod.ts';
import { counted } from '../wording.ts';
import { WarningList } from './change-list.tsx';
import { DialogFrame } from './dialog-frame.tsx';
import { UseList } from './use-list.tsx';

/** The mod's own, and then other mods'. */
export function useUses(mod: Mod, name: string): readonly Use[] {
  return useMemo(() => [...usesOf(mod, name), ...usesOutside(mod, name)], [mod, name]);
}

export function usesSentence(name: string, { length }: readonly Use[]): string {
  return length === 0
    ? `Nothing else in this mod uses ${name}.`
    : `${name} is used in ${counted(length, 'place')}.`;
}

export function UsesDialog({ name }: { readonly name: string }): ReactElement {
  const mod = useMod();
  const uses = useUses(mod, name);
  return (
    <DialogFrame
      title={`Uses of ${name}`}
      size={uses.length > 0 ? 820 : 480}
      dismiss="Close"
      onSubmit={() => {
        closeDialog();
        goToDefinition(name);
      }}
      actions={
        definitionOf(mod, name) && (
          <Button type="submit" variant="default">
            Go to definition
          </Button>
        )
      }
    >
      <Text size="sm">{usesSentence(name, uses)}</Text>
      {uses.length > 0 && <UseList uses={uses} />}
      <WarningList warnings={blindSpotWarnings(mod, name)} />
    </DialogFrame>
  );
}
