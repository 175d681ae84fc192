import { Button, VisuallyHidden } from '@mantine/core';
import { IconPencil, IconTrash } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Severity } from '../../../shared/checks/problem.ts';
import { isRecord, type Value } from '../../../shared/game/value.ts';
import type { Spot } from '../../../shared/mod/extension/changes.ts';
import { type ExtensionFault, type ExtensionSource, shownPath } from '../../../shared/mod/extension/merge.ts';
import { isDeclaration, itemsOf, readExtension } from '../../../shared/mod/extension/read-extension.ts';
import { sectionNouns, summaryOf } from '../../../shared/mod/extension/summary.ts';
import { neighbourName } from '../../../shared/mod/installed/neighbours.ts';
import { IconButton } from '../../app/icon-button.tsx';
import { Note } from '../../fields/note.tsx';
import { revealLine } from '../../previews/cast/unknown-notes.tsx';
import { openDialog } from '../../state/dialogs.ts';
import { editOrExplain } from '../../state/open-mod.ts';
import classes from './extensions.module.css';
import { kindOrder } from './kinds.tsx';
import { wordSummary } from './words/word-draft.ts';

const severities: Readonly<Record<ExtensionFault['kind'], Severity>> = {
  unusable: 'error',
  invalid: 'error',
  clash: 'warning',
  repeat: 'note',
  waiting: 'note',
};

function FaultNotes({ faults }: { readonly faults: readonly ExtensionFault[] }): ReactElement[] {
  return faults.map(({ kind, source, line, message }, index) => (
    <Note key={index} severity={severities[kind]}>
      <p>
        {kind === 'unusable' && <strong>This file is left alone, and not used, until it is mended. </strong>}
        {message}
      </p>
      {!source.neighbour && (
        <Button size="compact-xs" variant="default" onClick={() => revealLine(source.path, line)}>
          Go to line {line}
        </Button>
      )}
    </Note>
  ));
}

interface RowProps {
  readonly spot: Spot;
  readonly item: Value;
  readonly faults: readonly ExtensionFault[];
  /** Undefined for another mod's. */
  readonly onRemove: ((spot: Spot, name: string) => void) | undefined;
}

function DeclarationRow({ spot, item, faults, onRemove }: RowProps): ReactElement {
  const { section, index, file } = spot;
  const { name, detail } = summaryOf(section, item);
  const isReadable = isDeclaration(section, item);
  return (
    <tr data-field={`declarations.${section}.${index}.${file}`}>
      <td className={classes.noun}>{sectionNouns[section]}</td>
      <th scope="row">{name}</th>
      <td>
        {section === 'words' && faults.length === 0 && isDeclaration(section, item)
          ? wordSummary(item)
          : detail}
        <FaultNotes faults={faults} />
      </td>
      <td className={classes.actions}>
        {onRemove && isRecord(item) && isReadable && (
          <IconButton
            icon={IconPencil}
            label={`Change ${name}`}
            onClick={() => openDialog({ kind: 'declaration', spot, start: item })}
          />
        )}
        {onRemove && (
          <IconButton icon={IconTrash} label={`Remove ${name}`} onClick={() => onRemove(spot, name)} />
        )}
      </td>
    </tr>
  );
}

interface Props {
  readonly source: ExtensionSource;
  readonly faults: readonly ExtensionFault[];
  readonly onRemove: (spot: Spot, name: string) => void;
}

export function ExtensionCard({ source, faults, onRemove }: Props): ReactElement {
  const { neighbour, path: file } = source;
  const reading = readExtension(source.text);
  const description = reading.ok ? reading.content['description'] : undefined;
  const rows = kindOrder.flatMap((section) =>
    (reading.ok ? itemsOf(reading, section) : []).map((item, index) => (
      <DeclarationRow
        key={`${section} ${index}`}
        spot={{ file, section, index }}
        item={item}
        faults={faults.filter(({ at }) => at?.section === section && at.index === index)}
        onRemove={neighbour ? undefined : onRemove}
      />
    )),
  );
  const isBare = rows.length === 0 && faults.length === 0 && !neighbour;
  return (
    <section className={classes.card} aria-label={shownPath(source)}>
      <header>
        <h2>{file.replace(/^.*\//, '')}</h2>
        <p>
          {neighbour && <strong>From {neighbourName(neighbour)}, and read-only. </strong>}
          {typeof description === 'string' && description}
          {isBare && ' It declares nothing.'}
        </p>
        {isBare && (
          <Button
            size="compact-xs"
            variant="default"
            onClick={() => editOrExplain([{ kind: 'delete-file', file }], { label: `Delete ${file}` })}
          >
            Delete the file
          </Button>
        )}
      </header>
      <FaultNotes faults={faults.filter(({ at }) => !at)} />
      {rows.length > 0 && (
        <table>
          <thead>
            <tr>
              <th scope="col">Kind</th>
              <th scope="col">Name</th>
              <th scope="col">Declared as</th>
              <th scope="col">
                <VisuallyHidden>Actions</VisuallyHidden>
              </th>
            </tr>
          </thead>
          <tbody>{rows}</tbody>
        </table>
      )}
    </section>
  );
}
