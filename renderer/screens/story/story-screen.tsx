import { Button, Tabs, VisuallyHidden } from '@mantine/core';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { storyPath } from '../../../shared/events/schema/story.ts';
import { readStory, storyOf } from '../../../shared/mod/events/sources.ts';
import type { Remark } from '../../../shared/mod/studio/json-document.ts';
import { SeverityIcon } from '../../app/icons.tsx';
import { Note } from '../../fields/note.tsx';
import { jumpToField } from '../../panels/editor/jump-to-field.ts';
import { revealLine } from '../../previews/cast/unknown-notes.tsx';
import { useMod, useProblems } from '../../state/open-mod.ts';
import { useScreen } from '../../state/screen.ts';
import { SectionTable } from './section-table.tsx';
import { sections } from './sections.ts';
import classes from './story.module.css';

interface View {
  readonly tab: string;
  readonly open: number | undefined;
}

function viewOf(field = ''): View {
  const [first, index = '0'] = field.split('.');
  return { tab: sections.find(({ key }) => key === first)?.key ?? 'variables', open: Number(index) };
}

function StoryTabs(): ReactElement {
  const story = storyOf(useMod());
  const errors = useProblems().filter(({ file, severity }) => file === storyPath && severity === 'error');
  // Each request is a new object, so that asking twice works twice.
  const request = useScreen();
  const [chosen, setChosen] = useState<View & { readonly request: object }>();
  const view = chosen?.request === request ? chosen : viewOf(request.item);
  const element = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (element.current && request.item !== undefined) jumpToField(element.current, request.item);
  }, [request]);

  return (
    <Tabs
      ref={element}
      keepMounted={false}
      value={view.tab}
      onChange={(tab) => setChosen({ ...viewOf(tab ?? ''), request })}
    >
      <Tabs.List aria-label="What events share" className={classes.tabs}>
        {sections.map(({ key, label }) => (
          <Tabs.Tab key={key} value={key}>
            <span className={classes.tab}>
              {label} <small>{story[key]?.length ?? 0}</small>
              {errors.some(({ field }) => field?.split('.')[0] === key) && (
                <>
                  <SeverityIcon severity="error" />
                  <VisuallyHidden>with errors</VisuallyHidden>
                </>
              )}
            </span>
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {sections.map((section) => (
        <Tabs.Panel key={section.key} value={section.key}>
          <SectionTable
            section={section}
            open={view.open}
            onOpen={(open) => setChosen({ tab: view.tab, open, request })}
          />
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}

function StoryFault({ fault: { line, message } }: { readonly fault: Remark }): ReactElement {
  return (
    <div className={classes.section}>
      <Note severity="error" alert>
        <p>
          <strong>{storyPath} is left alone until it is mended.</strong> Line {line}: {message}
        </p>
        <Button size="compact-xs" variant="default" onClick={() => revealLine(storyPath, line)}>
          Go to line {line}
        </Button>
      </Note>
    </div>
  );
}

export function StoryScreen(): ReactElement {
  const reading = readStory(useMod());
  return reading?.ok === false ? <StoryFault fault={reading.fault} /> : <StoryTabs />;
}
