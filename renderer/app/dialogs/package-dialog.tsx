import { Alert, Button, Checkbox, Text, TextInput } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import type { PackageReport } from '../../../shared/host/contract.ts';
import { safeFileName } from '../../../shared/mod/names.ts';
import { host } from '../../state/host.ts';
import { useOpenMod } from '../../state/mod-store.ts';
import { currentMod, useProblems } from '../../state/open-mod.ts';
import { ofSeverity } from '../../state/problems.ts';
import { hasHeldFiles, reloadAndSave, useSavePlan } from '../../state/saving.ts';
import { counted, manifestText } from '../wording.ts';
import { DialogFrame } from './dialog-frame.tsx';
import { FolderField, useFolderChoice } from './folder-field.tsx';
import { PackageObstacles } from './package-obstacles.tsx';
import { PackageReportDialog } from './package-report-dialog.tsx';

function proposeZipName(): string {
  const parts = ['id', 'version'].flatMap((key) => manifestText(currentMod(), key) ?? []);
  return `${parts.map((part) => part.split('.').map(safeFileName).join('.')).join('-') || 'mod'}.zip`;
}

function parentOf(folder: string): string {
  return folder.replace(/[^\\/]+$/, '').replace(/(?<=[^:])[\\/]$/, '');
}

export function PackageDialog(): ReactElement {
  const root = useOpenMod((open) => open.root);
  const problems = useProblems();
  const { held } = useSavePlan();
  const [typedName, setTypedName] = useState(proposeZipName);
  const [includeStudio, setIncludeStudio] = useState(false);
  const [failure, setFailure] = useState<string>();
  const [taken, setTaken] = useState<{ readonly folder: string; readonly fileName: string }>();
  const [isBusy, setBusy] = useState(false);
  const [report, setReport] = useState<PackageReport>();
  const folder = useFolderChoice('Where should the zip go?', parentOf(root), setFailure);
  const fileName = typedName.trim().replace(/(\.zip)?$/i, '.zip');
  const isTaken = taken?.folder === folder.path && taken.fileName === fileName;
  const errors = ofSeverity(problems, 'error');
  const warnings = ofSeverity(problems, 'warning').length;

  async function pack(overwrite: boolean): Promise<void> {
    setFailure(undefined);
    const chosen = await folder.confirm();
    if (chosen === null) return;
    const unsaved = await reloadAndSave();
    if (unsaved) return setFailure(`The mod could not be saved first. ${unsaved.message}`);
    // Saving may have met a conflict, which the dialog now shows. The zip would lack those edits.
    if (hasHeldFiles()) return;
    const result = await host.packageMod({ root, folder: chosen, fileName, includeStudio, overwrite });
    if (result.ok) setReport(result.value);
    else if (result.failure.code === 'exists') setTaken({ folder: chosen, fileName });
    else setFailure(result.failure.message);
  }

  function start(overwrite: boolean): void {
    setBusy(true);
    void pack(overwrite).finally(() => setBusy(false));
  }

  if (report) return <PackageReportDialog report={report} />;
  if (errors.length > 0 || held.size > 0) return <PackageObstacles errors={errors} held={held} />;
  return (
    <DialogFrame
      title="Package the mod"
      onSubmit={() => start(false)}
      failure={failure}
      actions={
        <Button type="submit" disabled={typedName.trim() === '' || isTaken} loading={isBusy}>
          Package
        </Button>
      }
    >
      <Text size="sm">
        Makes a zip that players unpack into the game’s Mods folder.
        {warnings > 0 && ` The mod has ${counted(warnings, 'warning')}, but no errors.`}
      </Text>
      <TextInput
        label="File name"
        spellCheck={false}
        autoComplete="off"
        data-autofocus
        value={typedName}
        onChange={(event) => setTypedName(event.currentTarget.value)}
      />
      <FolderField label="Save in" choice={folder} />
      <Checkbox
        label="Include the Studio folder"
        description="Sample characters and the like: of use to other modders, not to the game."
        checked={includeStudio}
        onChange={(event) => setIncludeStudio(event.currentTarget.checked)}
      />
      {isTaken && (
        <Alert color="yellow" p="xs">
          <Text size="sm" mb={6}>
            {fileName} is already there. Give another name, or replace it.
          </Text>
          <Button size="xs" variant="default" disabled={isBusy} onClick={() => start(true)}>
            Replace it
          </Button>
        </Alert>
      )}
    </DialogFrame>
  );
}
