import { Tabs } from '@mantine/core';
import { IconBraces, IconCode, IconForms } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { isScriptPath, manifestPath } from '../../../shared/mod/files.ts';
import { PaneBoundary } from '../../app/pane-boundary.tsx';
import { EventScriptTab } from '../../events/editor/event-script-tab.tsx';
import { EventTab } from '../../events/editor/event-tab.tsx';
import { useSelectedEvent } from '../../events/event-view.ts';
import { FormOffer } from '../../screens/extensions/form-offer.tsx';
import { showTab, useSelectedContent, useSelection, type Tab } from '../../state/selection.ts';
import { EditorHeading } from './editor-heading.tsx';
import classes from './editor-pane.module.css';
import { FormTab } from './form-tab.tsx';
import { ScriptTab } from './script-tab.tsx';

export function EditorPane(): ReactElement {
  const { selection, tab } = useSelection();
  const content = useSelectedContent();
  const event = useSelectedEvent();
  const { file } = selection;
  const hasForm = file === manifestPath || content?.type !== undefined;
  const tabs: readonly Tab[] = event
    ? ['form', 'generated', 'script']
    : hasForm
      ? ['form', 'script']
      : ['script'];
  const offered = (wanted: string | null): Tab => tabs.find((one) => one === wanted) ?? 'script';
  return (
    <Tabs
      className={classes.pane}
      variant="pills"
      unstyled
      classNames={{ list: classes.tabs, tab: classes.tab, panel: classes.panel }}
      value={offered(tab)}
      onChange={(value) => showTab(offered(value))}
      keepMounted={false}
    >
      <EditorHeading file={file} content={content}>
        <Tabs.List aria-label="View">
          <Tabs.Tab value="form" disabled={!hasForm}>
            <IconForms size={15} stroke={1.7} aria-hidden /> Form
          </Tabs.Tab>
          {isScriptPath(file) || event ? (
            <Tabs.Tab value={event ? 'generated' : 'script'}>
              <IconCode size={15} stroke={1.7} aria-hidden /> Script
            </Tabs.Tab>
          ) : undefined}
          {!isScriptPath(file) && (
            <Tabs.Tab value="script">
              <IconBraces size={15} stroke={1.7} aria-hidden /> JSON
            </Tabs.Tab>
          )}
        </Tabs.List>
      </EditorHeading>
      <Tabs.Panel value="form">
        <PaneBoundary name="The form" resetOn={selection}>
          {event ? (
            <EventTab key={file} source={event} />
          ) : (
            <FormTab key={`${file}:${selection.class?.index}`} modClass={content?.modClass} />
          )}
        </PaneBoundary>
      </Tabs.Panel>
      <Tabs.Panel value="script">
        <FormOffer modClass={content?.modClass} />
        <ScriptTab key={file} file={file} />
      </Tabs.Panel>
      {event && (
        <Tabs.Panel value="generated">
          <EventScriptTab key={file} source={event} />
        </Tabs.Panel>
      )}
    </Tabs>
  );
}
