import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import type { ModClass } from '../../shared/mod/model.ts';
import { Note } from '../fields/note.tsx';
import { useMod } from '../state/open-mod.ts';
import { reveal } from '../state/selection.ts';

export function FaultBanner({ modClass }: { readonly modClass: ModClass }): ReactElement | null {
  const { name, file, faults } = modClass;
  const script = useMod().scripts.get(file);
  const [fault] = faults;
  if (fault === undefined || script === undefined) return null;
  const { line } = script.position(fault.start);
  return (
    <Note severity="error" alert>
      <p>
        <strong>Read-only until the script is mended.</strong> Line {line}: {fault.message}
        {faults.length > 1 && ` (${faults.length} faults in all.)`}
      </p>
      <Button
        size="compact-xs"
        variant="default"
        onClick={() => reveal({ class: name, file, span: fault, tab: 'script' })}
      >
        Go to line {line}
      </Button>
    </Note>
  );
}
