import { Anchor, Group } from '@mantine/core';
import { IconCopy, IconPencil, IconListSearch, IconTrash } from '@tabler/icons-react';
import { createElement, type ReactElement, type ReactNode } from 'react';
import type { ModClass } from '../../../shared/mod/model.ts';
import { isGeneratedPath } from '../../../shared/rules/generated.ts';
import type { Content } from '../../../shared/workspace/content-order.ts';
import { IconButton } from '../../app/icon-button.tsx';
import { itemIcon } from '../../app/icons.tsx';
import { fileTitle } from '../../app/wording.ts';
import { nameKeys } from '../../code/name-keys.ts';
import { openDialog } from '../../state/dialogs.ts';
import { renameContent, showUses } from '../../state/names.ts';
import { reveal } from '../../state/selection.ts';
import classes from './editor-pane.module.css';

function Lineage({ modClass }: { readonly modClass: ModClass }): ReactElement {
  const [parentInMod] = modClass.ancestors;
  const parent = parentInMod ?? modClass.gameBase;
  return (
    <code>
      {modClass.name}
      {parent !== undefined && ' : '}
      {parentInMod === undefined ? (
        parent
      ) : (
        <Anchor component="button" inherit underline="always" onClick={() => reveal({ class: parentInMod })}>
          {parentInMod}
        </Anchor>
      )}
    </code>
  );
}

interface Props {
  readonly file: string;
  readonly content: Content | undefined;
  /** The tabs. */
  readonly children: ReactNode;
}

export function EditorHeading({ file, content, children }: Props): ReactElement {
  return (
    <div className={classes.heading}>
      <div className={classes.emblem} title={content?.type?.label}>
        {createElement(itemIcon(file, content), { size: 22, stroke: 1.5, 'aria-hidden': true })}
      </div>
      <h1 className={classes.title}>{content?.label ?? fileTitle(file)}</h1>
      <Group gap={2} wrap="nowrap">
        {content && !isGeneratedPath(file) && (
          <>
            <IconButton
              icon={IconListSearch}
              label="Find uses"
              hint={`Find uses (${nameKeys.uses})`}
              onClick={() => showUses(content.name)}
            />
            <IconButton
              icon={IconPencil}
              label="Rename"
              hint="Rename the class, with its uses"
              onClick={() => renameContent(content)}
            />
            <IconButton
              icon={IconCopy}
              label="Duplicate"
              onClick={() => openDialog({ kind: 'duplicate-class', content })}
            />
            <IconButton
              icon={IconTrash}
              label="Delete"
              onClick={() => openDialog({ kind: 'delete-class', content })}
            />
          </>
        )}
        {children}
      </Group>
      <div className={classes.facts}>
        {content?.modClass ? <Lineage modClass={content.modClass} /> : content && <code>{content.name}</code>}
        <span title={file}>{file}</span>
      </div>
    </div>
  );
}
