import { Button, NativeSelect } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useEffect, useState, type ReactElement } from 'react';
import { contentAt, ownExtensionPaths, type Spot, usualFile } from '../../../shared/mod/extension/changes.ts';
import { extensionsOf } from '../../../shared/mod/extension/extended-profile.ts';
import { isExtensionPath } from '../../../shared/mod/extension/extension-file.ts';
import { type ExtensionSource, shownPath } from '../../../shared/mod/extension/merge.ts';
import { hasShipped, shippedExtensions } from '../../../shared/mod/extension/shipped.ts';
import { fileName } from '../../../shared/workspace/file-versions.ts';
import { Note } from '../../fields/note.tsx';
import { useFocusNext } from '../../fields/widgets/use-focus-next.ts';
import { jumpToField } from '../../panels/editor/jump-to-field.ts';
import { openDialog } from '../../state/dialogs.ts';
import { useMod } from '../../state/open-mod.ts';
import { useScreen } from '../../state/screen.ts';
import { ExtensionCard } from './extension-card.tsx';
import classes from './extensions.module.css';
import { kindOrder, kinds } from './kinds.tsx';
import { RemoveDialog } from './remove-dialog.tsx';
import { ShippedButton } from './shipped-button.tsx';

function NewButtons(): ReactElement {
  const mod = useMod();
  const [chosen, setChosen] = useState('');
  const usual = usualFile(mod);
  const files = [...new Set([usual, ...ownExtensionPaths(mod).filter((path) => contentAt(mod, path))])];
  const file = files.includes(chosen) ? chosen : usual;
  return (
    <div className={classes.adding}>
      {kindOrder.map((section) => (
        <Button
          key={section}
          name="declare"
          size="compact-sm"
          variant="default"
          leftSection={<IconPlus size={14} aria-hidden />}
          onClick={() =>
            openDialog({ kind: 'declaration', spot: { file, section }, start: kinds[section].fresh })
          }
        >
          {kinds[section].label}
        </Button>
      ))}
      {files.length > 1 && (
        <NativeSelect
          size="xs"
          aria-label="File for new declarations"
          data={files.map((value) => ({ value, label: `into ${fileName(value)}` }))}
          value={file}
          onChange={({ currentTarget }) => setChosen(currentTarget.value)}
        />
      )}
    </div>
  );
}

export function ExtensionTab(): ReactElement {
  const mod = useMod();
  const { sources, faults } = extensionsOf(mod);
  const [doomed, setDoomed] = useState<{ readonly spot: Spot; readonly name: string }>();
  const [element, focusNext] = useFocusNext();
  const request = useScreen();
  const rank = ({ neighbour, path }: ExtensionSource): number =>
    neighbour ? 2 : path === usualFile(mod) ? 0 : 1;
  const toButtons = (): void => element.current?.querySelector<HTMLElement>('[name="declare"]')?.focus();

  useEffect(() => {
    if (element.current && request.item?.includes('.')) jumpToField(element.current, request.item);
  }, [element, request]);

  return (
    <div ref={element} className={classes.tab}>
      <p className={classes.lead}>
        {sources.length === 0 && <strong>Nothing is declared yet. </strong>}
        Tell the studio of something that the game has and that it does not know. What you declare gets forms,
        pickers and checks, here and in mods that depend on this one. It adds nothing to the game.
      </p>
      <NewButtons />
      {shippedExtensions
        .filter((shipped) => !hasShipped(mod, shipped))
        .map((shipped) => (
          <section key={shipped.name} className={classes.card} aria-label={shipped.label}>
            <header>
              <h2>Comes with the studio</h2>
              <p>{shipped.description}</p>
              <ShippedButton shipped={shipped} onAdded={toButtons} />
            </header>
          </section>
        ))}
      {mod.unreadable
        .filter(({ path }) => isExtensionPath(path))
        .map(({ path, reason }) => (
          <Note key={path} severity="error">
            <p>
              <strong>{path} cannot be read, and is left alone.</strong> {reason}
            </p>
          </Note>
        ))}
      {sources
        .toSorted((a, b) => rank(a) - rank(b))
        .map((source) => (
          <ExtensionCard
            key={shownPath(source)}
            source={source}
            faults={faults.filter((fault) => fault.source === source)}
            onRemove={(spot, name) => setDoomed({ spot, name })}
          />
        ))}
      {doomed && (
        <RemoveDialog
          {...doomed}
          onClose={(isRemoved) => {
            setDoomed(undefined);
            if (isRemoved) focusNext('[name="declare"]');
          }}
        />
      )}
    </div>
  );
}
