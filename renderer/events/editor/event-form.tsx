import { Button, Tabs, VisuallyHidden } from '@mantine/core';
import { IconArrowsMaximize, IconArrowsMinimize } from '@tabler/icons-react';
import { type ReactElement, useRef, useState } from 'react';
import type { Problem } from '../../../shared/checks/problem.ts';
import { triggerOf } from '../../../shared/events/schema/event.ts';
import type { SoundEvent } from '../../../shared/mod/events/sources.ts';
import { IconButton } from '../../app/icon-button.tsx';
import { PaneBoundary } from '../../app/pane-boundary.tsx';
import { ProblemBadge } from '../../panels/tree/tree-row.tsx';
import { Select } from '../../rules/rows/select.tsx';
import { useProblems } from '../../state/open-mod.ts';
import { showPage } from '../event-view.ts';
import { EventGraph } from '../graph/event-graph.tsx';
import { makePage } from '../page-edits.ts';
import { useEditing } from './editing.ts';
import classes from './event-form.module.css';
import { EventNotes, UnboundLink } from './event-notes.tsx';
import { EventSettings } from './event-settings.tsx';
import { triggerLabels } from './model/triggers.ts';
import { PageForm } from './page-form.tsx';
import { usePlace } from './use-place.ts';

export function EventForm({ event }: { readonly event: SoundEvent }): ReactElement {
  const { document } = event;
  const scroller = useRef<HTMLDivElement>(null);
  const editing = useEditing(event);
  const { view, setView, index } = usePlace(event, scroller);
  const [isLarge, setLarge] = useState(false);
  const problems = useProblems().filter(({ file, field }) => file === event.path && field);
  const isOnPage = ({ field = '' }: Problem): boolean => field.startsWith('pages');
  const page = document.pages[index];
  const { pages } = editing.links;
  return (
    <Tabs
      className={classes.form}
      unstyled
      classNames={{ list: classes.tabs, tab: classes.tab }}
      value={view}
      onChange={(value) => setView(value === 'settings' ? value : 'pages')}
      keepMounted={false}
    >
      <div className={classes.bar}>
        <Tabs.List aria-label="Part of the event">
          <Tabs.Tab value="pages">
            Pages <ProblemBadge problems={problems.filter(isOnPage)} />
          </Tabs.Tab>
          <Tabs.Tab value="settings">
            Settings <ProblemBadge problems={problems.filter((problem) => !isOnPage(problem))} />
          </Tabs.Tab>
        </Tabs.List>
        <span className={classes.firing}>
          <VisuallyHidden>Fires: </VisuallyHidden>
          {document.disabled ? 'Disabled' : triggerLabels[triggerOf(document).on]}
        </span>
        {view === 'pages' && (
          <>
            <UnboundLink event={event} />
            {pages.length > 1 && (
              <Select
                label="Page in the form"
                className={classes.pages}
                value={page?.id ?? ''}
                options={[...new Set(pages)].map((id) => [id, id])}
                onChange={showPage}
              />
            )}
            <IconButton
              icon={isLarge ? IconArrowsMinimize : IconArrowsMaximize}
              label={isLarge ? 'Make the graph smaller' : 'Make the graph larger'}
              onClick={() => {
                setLarge(!isLarge);
                scroller.current?.scrollTo({ top: 0 });
              }}
            />
          </>
        )}
      </div>
      <div key={view} ref={scroller} className={classes.scroller}>
        <EventNotes event={event} withBindings={view === 'settings'} />
        <Tabs.Panel value="pages" className={classes.split}>
          <div
            className={classes.graph}
            data-size={isLarge ? 'large' : pages.length > 1 ? 'medium' : 'small'}
          >
            <PaneBoundary name="The graph" resetOn={event}>
              <EventGraph event={event} />
            </PaneBoundary>
          </div>
          {page ? (
            <div key={index} className={classes.below}>
              <PageForm editing={editing} page={page} index={index} />
            </div>
          ) : (
            <Button m="md" size="xs" onClick={() => makePage(event)}>
              Add the first page
            </Button>
          )}
        </Tabs.Panel>
        <Tabs.Panel value="settings" className={classes.page}>
          <EventSettings editing={editing} />
        </Tabs.Panel>
      </div>
    </Tabs>
  );
}
