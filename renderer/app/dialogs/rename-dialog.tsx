import { Anchor, Button, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useMemo, useState, type ReactElement } from 'react';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import type { Edit, EditResult, Refusal } from '../../../shared/mod/edit.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import { lastWord } from '../../../shared/mod/uses/meaning.ts';
import { upsetScenarios } from '../../../shared/play/saved/upset-scenarios.ts';
import { splitLines } from '../../../shared/workspace/text-changes.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { edit, useMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';
import { ChangeList, WarningList } from './change-list.tsx';
import { DialogFrame } from './dialog-frame.tsx';
import { scriptNameProps } from './name-inputs.tsx';

type Rename = Edit & { kind: 'rename-class' };

function tried(mod: Mod, rename: Rename): EditResult {
  const result = applyEdits(mod, [rename]);
  return result.ok && result.mod !== mod
    ? { ...result, warnings: [...result.warnings, ...upsetScenarios(mod, result.mod)] }
    : result;
}

function FaultLink({ refusal: { file, line = 1 } }: { readonly refusal: Refusal }): ReactElement | undefined {
  const mod = useMod();
  if (file === undefined) return undefined;
  const lines = splitLines((mod.files[file] ?? mod.scriptAt(file))?.text ?? '');
  const start = lines.slice(0, line - 1).join('').length;
  const go = (): void => {
    closeDialog();
    reveal({ file, span: { start, end: start } });
  };
  return (
    <Anchor component="button" type="button" size="sm" underline="always" ta="left" onClick={go}>
      {file}:{line}
    </Anchor>
  );
}

export function RenameDialog({
  name,
  at,
}: {
  readonly name: string;
  readonly at: Rename['at'];
}): ReactElement {
  const mod = useMod();
  const [typed, setTyped] = useState(lastWord(name));
  const [settled] = useDebouncedValue(typed, 150);
  const rename = useMemo(
    (): Rename => ({ kind: 'rename-class', class: name, name: settled, at }),
    [name, settled, at],
  );
  const result = useMemo(() => tried(mod, rename), [mod, rename]);
  const refusal = result.ok || settled === '' ? undefined : result.refusal;
  const changes = result.ok && result.mod !== mod ? result : undefined;
  // What is renamed is always what has been shown.
  const isReady = changes !== undefined && typed === settled;

  return (
    <DialogFrame
      title={`Rename ${name}`}
      size={820}
      onSubmit={() => {
        if (isReady && edit([rename], { label: `Rename ${name} to ${settled}` }).ok) closeDialog();
      }}
      actions={
        <Button type="submit" disabled={!isReady}>
          Rename
        </Button>
      }
    >
      <TextInput
        label="New name"
        description="What script calls it. Its uses follow; comments, strings and what players see stay as they are."
        {...scriptNameProps}
        value={typed}
        error={refusal?.message}
        errorProps={{ role: 'alert' }}
        onFocus={(event) => event.currentTarget.select()}
        onChange={(event) => setTyped(event.currentTarget.value.trim())}
      />
      {refusal && <FaultLink refusal={refusal} />}
      {changes && <ChangeList before={mod.files} after={changes.mod.files} />}
      {changes && <WarningList warnings={changes.warnings} />}
    </DialogFrame>
  );
}
