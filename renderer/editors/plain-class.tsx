import type { ReactElement } from 'react';
import type { Mod, ModClass } from '../../shared/mod/model.ts';
import { spanText } from '../../shared/script/span.ts';
import { CodeLines } from '../fields/code-lines.tsx';
import { Note } from '../fields/note.tsx';
import { ProblemNotes } from '../fields/problem-notes.tsx';
import { useMod, useProblems } from '../state/open-mod.ts';
import { FaultBanner } from './fault-banner.tsx';
import classes from './form.module.css';

function whyNoForm(mod: Mod, { name, cyclic, gameBase }: ModClass): string {
  if (cyclic) return `The parents of ${name} go round in a circle, so it has no type.`;
  if (gameBase === undefined) return `${name} derives from none of the game’s classes.`;
  return mod.profile.otherBases.includes(gameBase)
    ? `${name} derives from ${gameBase}, whose properties are not fully published.`
    : `${name} derives from ${gameBase}, which is not a content type that the studio knows.`;
}

/** A class without a content type. */
export function PlainClass({ modClass }: { readonly modClass: ModClass }): ReactElement {
  const mod = useMod();
  const { name, file, line, span } = modClass;
  const problems = useProblems().filter((problem) => problem.class === name && problem.code !== 'syntax');
  const code = spanText(mod.files[file]?.text ?? '', span);
  return (
    <div className={classes.notice}>
      <FaultBanner modClass={modClass} />
      <Note severity="note">
        <p>
          <strong>This class has no form.</strong> {whyNoForm(mod, modClass)} It is kept and packaged as it
          is, and you can change it in the Script tab.
        </p>
      </Note>
      <ProblemNotes problems={problems} />
      <CodeLines lines={[{ file, line, span, code }]} />
    </div>
  );
}
