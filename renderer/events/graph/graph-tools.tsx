import { ActionIcon, Button, Popover } from '@mantine/core';
import { IconKeyboard, IconMaximize, IconZoomIn, IconZoomOut } from '@tabler/icons-react';
import { useReactFlow } from '@xyflow/react';
import { Fragment, type ReactElement } from 'react';
import { IconButton } from '../../app/icon-button.tsx';
import classes from './graph.module.css';

interface Props {
  /** What Delete would do at the cursor. */
  readonly removal: { readonly label: string; readonly run: () => void } | undefined;
  readonly onAdd: () => void;
  readonly onTidy: () => void;
  readonly onShowAll: () => void;
}

const keys = [
  ['Drag a dot', 'Link it to a page, or to a new one in empty space'],
  ['Ctrl+wheel', 'Zoom'],
  ['↑ ↓', 'Go through the pages and their ways out'],
  ['→ ←', 'Follow a link, or go back along one'],
  ['Enter', 'Show the page, or choose where the way leads'],
  ['Delete', 'Delete the page, or remove the link'],
  ['Shift+arrow', 'Move the page'],
];

export function GraphTools({ removal, onAdd, onTidy, onShowAll }: Props): ReactElement {
  const flow = useReactFlow();
  const look = { size: 'compact-xs', variant: 'subtle', color: 'gray', c: 'var(--mantine-color-text)' };
  return (
    <div className={classes['tools']}>
      <Button {...look} onClick={onAdd}>
        New page
      </Button>
      <Button {...look} onClick={onTidy}>
        Tidy
      </Button>
      {removal && (
        <Button {...look} onClick={removal.run}>
          {removal.label}
        </Button>
      )}
      <span className={classes['gap']} />
      <IconButton icon={IconZoomOut} label="Zoom out" onClick={() => void flow.zoomOut()} />
      <IconButton icon={IconZoomIn} label="Zoom in" onClick={() => void flow.zoomIn()} />
      <IconButton icon={IconMaximize} label="Show the whole graph" onClick={onShowAll} />
      <Popover position="bottom-end" shadow="md" trapFocus returnFocus>
        <Popover.Target>
          <ActionIcon variant="subtle" color="gray" aria-label="How to use the graph">
            <IconKeyboard size={17} stroke={1.7} />
          </ActionIcon>
        </Popover.Target>
        <Popover.Dropdown>
          <dl className={classes['keys']}>
            {keys.map(([key, meaning]) => (
              <Fragment key={key}>
                <dt>{key}</dt>
                <dd>{meaning}</dd>
              </Fragment>
            ))}
          </dl>
        </Popover.Dropdown>
      </Popover>
    </div>
  );
}
