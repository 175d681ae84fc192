import type { ReactElement } from 'react';
import { DeclarationDialog } from '../../screens/extensions/declaration-dialog.tsx';
import { useDialog, type Dialog } from '../../state/dialogs.ts';
import { useFolderQuestion } from '../../state/folder-choice.ts';
import { useModStore } from '../../state/mod-store.ts';
import { AddClassDialog } from './add-class-dialog.tsx';
import { ConflictDialog } from './conflict-dialog.tsx';
import { DeleteClassDialog } from './delete-class-dialog.tsx';
import { DraftsDialog } from './drafts-dialog.tsx';
import { DuplicateClassDialog } from './duplicate-class-dialog.tsx';
import { FolderPicker } from './folder-picker.tsx';
import { LeaveDialog } from './leave-dialog.tsx';
import { NewModDialog } from './new-mod-dialog.tsx';
import { PackageDialog } from './package-dialog.tsx';
import { RenameDialog } from './rename-dialog.tsx';
import { SilenceDialog } from './silence-dialog.tsx';
import { UndoOutsideDialog } from './undo-outside-dialog.tsx';
import { UsesDialog } from './uses-dialog.tsx';

function dialogFor(dialog: Dialog): ReactElement {
  switch (dialog.kind) {
    case 'new-mod':
      return <NewModDialog template={dialog.template} />;
    case 'add-class':
      return <AddClassDialog type={dialog.type} />;
    case 'duplicate-class':
      return <DuplicateClassDialog content={dialog.content} />;
    case 'delete-class':
      return <DeleteClassDialog content={dialog.content} />;
    case 'uses':
      return <UsesDialog name={dialog.name} />;
    case 'rename':
      return <RenameDialog name={dialog.name} at={dialog.at} />;
    case 'silence':
      return <SilenceDialog problem={dialog.problem} />;
    case 'declaration':
      return <DeclarationDialog spot={dialog.spot} start={dialog.start} />;
    case 'package':
      return <PackageDialog />;
    case 'conflict':
      return <ConflictDialog />;
    case 'undo-outside':
      return <UndoOutsideDialog step={dialog.step} />;
    case 'leave':
      return <LeaveDialog proceed={dialog.proceed} />;
  }
}

export function Dialogs(): ReactElement {
  const dialog = useDialog((state) => state.dialog);
  const question = useFolderQuestion((state) => state.question);
  const draftsOffered = useModStore((state) => (state.open?.workspace.offered.length ?? 0) > 0);
  return (
    <>
      {draftsOffered ? <DraftsDialog /> : dialog && dialogFor(dialog)}
      {question && <FolderPicker question={question} />}
    </>
  );
}
