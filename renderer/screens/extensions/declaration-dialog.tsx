import { Button, Text } from '@mantine/core';
import { createElement, useMemo, useState, type ReactElement } from 'react';
import { isList, type ValueRecord } from '../../../shared/game/value.ts';
import { declare, faultsOfDraft, type Spot } from '../../../shared/mod/extension/changes.ts';
import type { ExtensionFault } from '../../../shared/mod/extension/merge.ts';
import { sectionNouns, summaryOf } from '../../../shared/mod/extension/summary.ts';
import { DialogFrame } from '../../app/dialogs/dialog-frame.tsx';
import { closeDialog } from '../../state/dialogs.ts';
import { edit, useMod } from '../../state/open-mod.ts';
import { changed, DraftContext, type Drafting, tidied } from './draft.ts';
import classes from './extensions.module.css';
import { kinds } from './kinds.tsx';

interface Props {
  readonly spot: Spot;
  readonly start: ValueRecord;
}

const needed = 'This is needed.';

/** A file's message says which declaration it means, and how to write JSON. A field's need not. */
function atField({ message }: ExtensionFault, isEmpty: boolean): string {
  if (isEmpty) return needed;
  return message
    .replace(/^(Entry \d+ in )?"\w+" of [a-z\d ]+?\d (?=must|has|is)/, 'It ')
    .replace(', so this declaration can be removed', '')
    .replace(/ Declare it under "\w+"\./, ' Declare it first.');
}

export function DeclarationDialog({ spot, start }: Props): ReactElement {
  const mod = useMod();
  const [draft, setDraft] = useState(start);
  const [opened] = useState(mod.files[spot.file]?.text);
  const [isTried, setTried] = useState(false);
  const [failure, setFailure] = useState<string>();
  const { section, index, file } = spot;
  const isNew = index === undefined;
  const item = useMemo(() => tidied(draft), [draft]);
  const found = useMemo(() => faultsOfDraft(mod, spot, item), [mod, spot, item]);
  const lacksNames = isList(item['names']) && item['names'].length === 0;
  const faults = found.flatMap((fault) => {
    const key = fault.at?.key ?? '';
    const isEmpty = (key === 'name' || key === 'base' || key === 'list') && !item[key];
    return isEmpty && !isTried ? [] : [[key, atField(fault, isEmpty)] as const];
  });
  const drafting: Drafting = {
    draft,
    faults: { ...Object.fromEntries(faults.toReversed()), ...(lacksNames && isTried && { names: needed }) },
    change: (changes) => setDraft((before) => changed(before, changes)),
  };

  function save(): void {
    setTried(true);
    if (found.length > 0 || lacksNames) return;
    const writing = isNew || mod.files[file]?.text === opened ? declare(mod, spot, item) : undefined;
    if (!writing) return setFailure(`${file} has changed since this was opened. Cancel, and try again.`);
    const result = edit([writing], {
      label: `${isNew ? 'Declare' : 'Change'} ${summaryOf(section, item).name}`,
    });
    if (result.ok) closeDialog();
    else setFailure(result.refusal.message);
  }

  return (
    <DialogFrame
      title={isNew ? `New ${sectionNouns[section]}` : `Change ${summaryOf(section, start).name}`}
      size={kinds[section].isWide ? 780 : 560}
      onSubmit={save}
      failure={failure ?? drafting.faults['']}
      actions={<Button type="submit">{isNew ? 'Declare' : 'Save'}</Button>}
    >
      <Text size="sm" c="dimmed">
        {kinds[section].help}
        {section !== 'words' &&
          ' Spell names as the game does: script that uses one which the game lacks will not compile.'}
      </Text>
      <div className={classes.fields}>
        <DraftContext value={drafting}>{createElement(kinds[section].fields)}</DraftContext>
      </div>
    </DialogFrame>
  );
}
