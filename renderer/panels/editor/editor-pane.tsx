import { Tabs } from '@mantine/core';
import { IconCode, IconForms } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { isScriptPath, manifestPath } from '../../../shared/mod/files.ts';
import { PaneBoundary } from '../../app/pane-boundary.tsx';
import { showTab, useSelectedClass, useSelection } from '../../state/selection.ts';
import { EditorHeading } from './editor-heading.tsx';
import classes from './editor-pane.module.css';
import { FormTab } from './form-tab.tsx';
import { ScriptTab } from './script-tab.tsx';

export function EditorPane(): ReactElement {
  const { selection, tab } = useSelection();
  const modClass = useSelectedClass();
  const { file } = selection;
  const hasForm = file === manifestPath || modClass?.type !== undefined;
  return (
    <Tabs
      className={classes.pane}
      variant="pills"
      unstyled
      classNames={{ list: classes.tabs, tab: classes.tab, panel: classes.panel }}
      value={hasForm ? tab : 'script'}
      onChange={(value) => showTab(value === 'script' ? 'script' : 'form')}
      keepMounted={false}
    >
      <EditorHeading file={file} modClass={modClass}>
        <Tabs.List aria-label="View">
          <Tabs.Tab value="form" disabled={!hasForm}>
            <IconForms size={15} stroke={1.7} aria-hidden /> Form
          </Tabs.Tab>
          <Tabs.Tab value="script">
            <IconCode size={15} stroke={1.7} aria-hidden /> {isScriptPath(file) ? 'Script' : 'JSON'}
          </Tabs.Tab>
        </Tabs.List>
      </EditorHeading>
      <Tabs.Panel value="form">
        <PaneBoundary name="The form" resetOn={selection}>
          <FormTab key={`${file}:${selection.class?.index}`} modClass={modClass} />
        </PaneBoundary>
      </Tabs.Panel>
      <Tabs.Panel value="script">
        <ScriptTab key={file} file={file} />
      </Tabs.Panel>
    </Tabs>
  );
}
