import { Button } from '@mantine/core';
import { IconFileAlert } from '@tabler/icons-react';
import { useMemo, useRef, type ReactElement } from 'react';
import type { Problem } from '../../../shared/checks/problem.ts';
import { isScriptPath } from '../../../shared/mod/files.ts';
import { isGeneratedPath } from '../../../shared/rules/generated.ts';
import { fileName } from '../../../shared/workspace/file-versions.ts';
import { selectedClass } from '../../../shared/workspace/selection.ts';
import { commands, shortcutOf } from '../../app/commands.ts';
import { EmptyPane } from '../../app/empty-pane.tsx';
import { CodeEditor, type CodeEditorProps } from '../../code/code-editor.tsx';
import type { Mark, Typed } from '../../code/file-view.ts';
import { nameKeys } from '../../code/name-keys.ts';
import { actOnName } from '../../state/names.ts';
import { currentMod, editOrExplain, useMod, useProblems } from '../../state/open-mod.ts';
import { useSavePlan } from '../../state/saving.ts';
import { currentSelection, followTyping, useSelection, type Jump } from '../../state/selection.ts';
import { spanOf } from '../problems/problem-span.ts';
import classes from './editor-pane.module.css';
import { GeneratedNotice } from './generated-notice.tsx';

/** Typing after a longer pause than this, in milliseconds, starts a new undo step. */
const longestPause = 1500;

function marksIn(problems: readonly Problem[], file: string): readonly Mark[] {
  const text = currentMod().files[file]?.text ?? '';
  return problems.flatMap((problem) => {
    if (problem.file !== file) return [];
    const [{ start, end }, { severity, message }] = [spanOf(problem, text), problem];
    return { start, end, severity, message };
  });
}

function placeOf({ offset }: Jump): CodeEditorProps['goTo'] {
  if (offset !== undefined) return { offset, focus: true };
  const modClass = selectedClass(currentMod(), currentSelection());
  return modClass && { offset: modClass.span.start, focus: false };
}

function lineEndsOf(text: string): string {
  const [first = '\n', second] = new Set(text.match(/\r\n|\n|\r/g));
  return second === undefined ? first.replace('\r', 'CR').replace('\n', 'LF') : 'Mixed line ends';
}

export function ScriptTab({ file }: { readonly file: string }): ReactElement {
  const mod = useMod();
  const problems = useProblems();
  const jump = useSelection((state) => state.jump);
  const isDraft = useSavePlan().held.get(file) === 'unparsable';
  const marks = useMemo(() => marksIn(problems, file), [problems, file]);
  const goTo = useMemo(() => placeOf(jump), [jump]);
  const burst = useRef({ began: 0, last: 0 });

  function onTyped({ splices, continues }: Typed): boolean {
    const now = performance.now();
    const { began, last } = burst.current;
    burst.current = { began: continues && now - last < longestPause ? began : now, last: now };
    const accepted = editOrExplain(
      splices.map(({ text, ...span }) => ({ kind: 'splice', file, span, text })),
      { label: `Typing in ${fileName(file)}`, mergeKey: `typing:${burst.current.began}` },
    );
    if (accepted) followTyping(file, splices[0]?.start ?? 0);
    return accepted;
  }

  const source = mod.files[file];
  if (source === undefined) {
    const reason = mod.unreadable.find(({ path }) => path === file)?.reason;
    const text =
      reason === undefined
        ? 'There is no such file in the mod’s folder. If it was deleted by mistake, undo brings it back.'
        : `${reason} The studio leaves it alone, and loads it as soon as it is mended.`;
    return <EmptyPane icon={IconFileAlert} title={`${fileName(file)} cannot be shown`} text={text} />;
  }
  return (
    <>
      {isGeneratedPath(file) && <GeneratedNotice file={file} />}
      <CodeEditor
        fill
        value={source.text}
        language={isScriptPath(file) ? 'angelscript' : 'json'}
        label={`Text of ${fileName(file)}`}
        marks={marks}
        goTo={goTo}
        onTyped={onTyped}
        onName={isScriptPath(file) ? (action, offset) => actOnName(action, file, offset) : undefined}
      />
      <div className={classes.status}>
        {isDraft && (
          <>
            <span className={classes.draft}>This does not parse, so it stays a draft until you mend it.</span>
            <Button
              size="compact-xs"
              variant="subtle"
              title={shortcutOf(commands.save)}
              onClick={commands.save.run}
            >
              Save anyway
            </Button>
          </>
        )}
        {!isDraft && isScriptPath(file) && (
          <span className={classes.keys}>
            {nameKeys.definition} definition · {nameKeys.uses} uses · {nameKeys.rename} rename
          </span>
        )}
        <span className={classes.format}>
          {source.encoding.toUpperCase().replace('-BOM', ' with BOM')} · {lineEndsOf(source.text)}
        </span>
      </div>
    </>
  );
}
