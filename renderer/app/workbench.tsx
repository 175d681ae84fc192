import { Splitter } from '@mantine/core';
import { useLayoutEffect, type ReactElement, type ReactNode } from 'react';
import { eventNameOf } from '../../shared/events/schema/event.ts';
import { EditorPane } from '../panels/editor/editor-pane.tsx';
import { ProblemsPanel } from '../panels/problems/problems-panel.tsx';
import { ContentTree } from '../panels/tree/content-tree.tsx';
import { PreviewPane } from '../previews/preview-pane.tsx';
import { OutsideDialog } from '../screens/installed/outside-dialog.tsx';
import { screens } from '../screens/screen-list.ts';
import { ScreenPane } from '../screens/screen-pane.tsx';
import { problemsShut, showProblems, useLayout } from '../state/layout.ts';
import { currentMod } from '../state/open-mod.ts';
import { problemsOf } from '../state/problems.ts';
import { useScreen } from '../state/screen.ts';
import { useSelectedClass, useSelection } from '../state/selection.ts';
import { Banners } from './banners.tsx';
import { Header } from './header.tsx';
import { Palette } from './palette.tsx';
import { PaneBoundary } from './pane-boundary.tsx';
import classes from './workbench.module.css';

/** The selection is renewed with each edit, so a crashed pane is tried again as soon as anything changes. */
function Pane({ name, children }: { readonly name: string; readonly children: ReactNode }): ReactElement {
  return (
    <PaneBoundary name={name} resetOn={useSelection()}>
      {children}
    </PaneBoundary>
  );
}

function SelectedPreview(): ReactElement {
  return <PreviewPane modClass={useSelectedClass()} />;
}

// Made once, so that dragging a divider renders none of them again.
const tree = (
  <nav className={classes.side} aria-label="Content">
    <Pane name="The content tree">
      <ContentTree />
    </Pane>
  </nav>
);
const editor = (
  <section className={classes.middle} aria-label="Editor">
    <Pane name="The editor">
      <EditorPane />
    </Pane>
  </section>
);
const problems = (
  <section className={classes.middle} aria-label="Problems">
    <Pane name="The problems panel">
      <ProblemsPanel />
    </Pane>
  </section>
);
const preview = (
  <div className={classes.side}>
    <Pane name="The preview">
      <SelectedPreview />
    </Pane>
  </div>
);

const divider = { lineSize: 1, withHandle: false, classNames: { handle: classes.divider } };
const columnNames = ['Resize the content tree', 'Resize the preview'];

function Panes(): ReactElement {
  const { columns, rows } = useLayout();
  const shown = useScreen((state) => screens.find(({ id }) => id === state.screen));
  const treePane = (
    <Splitter.Pane defaultSize="240px" min="180px" max="520px">
      {tree}
    </Splitter.Pane>
  );
  if (shown) {
    return (
      <Splitter
        {...divider}
        h="100%"
        sizes={columns.slice(0, 2)}
        onSizeChange={([width = '240px']) => useLayout.setState({ columns: columns.with(0, width) })}
        getHandleProps={() => ({ 'aria-label': columnNames[0] })}
      >
        {treePane}
        <Splitter.Pane defaultSize={100} min="380px">
          <Pane key={shown.id} name="This page">
            <ScreenPane screen={shown} />
          </Pane>
        </Splitter.Pane>
      </Splitter>
    );
  }
  return (
    <Splitter
      {...divider}
      h="100%"
      sizes={columns}
      onSizeChange={(sizes) => useLayout.setState({ columns: sizes })}
      getHandleProps={(index) => ({ 'aria-label': columnNames[index] })}
    >
      {treePane}
      <Splitter.Pane defaultSize={100} min="380px">
        <Splitter
          {...divider}
          h="100%"
          orientation="vertical"
          sizes={rows}
          onSizeChange={(sizes) => useLayout.setState({ rows: sizes })}
          getHandleProps={() => ({ 'aria-label': 'Resize the problems panel' })}
        >
          <Splitter.Pane defaultSize={100} min="180px">
            {editor}
          </Splitter.Pane>
          <Splitter.Pane defaultSize="180px" min={`${problemsShut}px`}>
            {problems}
          </Splitter.Pane>
        </Splitter>
      </Splitter.Pane>
      <Splitter.Pane defaultSize="360px" min="300px" max="760px">
        {preview}
      </Splitter.Pane>
    </Splitter>
  );
}

export function Workbench(): ReactElement {
  useLayoutEffect(() => {
    // Nearly every event lacks bindings, and its form says so.
    const pressing = problemsOf(currentMod()).filter(
      ({ code, file }) => code !== 'binding-missing' || !eventNameOf(file),
    );
    showProblems(pressing.some((problem) => problem.severity !== 'note'));
  }, []);
  return (
    <div className={classes.workbench}>
      <Header />
      <main className={classes.body}>
        <Banners />
        <div className={classes.panes}>
          <Panes />
        </div>
      </main>
      <Palette />
      <OutsideDialog />
    </div>
  );
}
