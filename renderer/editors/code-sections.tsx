import { CodeLines, type CodeLine } from '../fields/code-lines.tsx';
import type { Section } from './form-frame.tsx';
import { passes, type Filter } from './form-layout.ts';
import classes from './form.module.css';

/** A section for what no field shows, or none where there is nothing of the kind. */
export function codeSections(
  title: string,
  about: string,
  all: readonly CodeLine[],
  filter: Filter,
): readonly Section[] {
  if (all.length === 0) return [];
  const lines = all.filter(({ code }) => passes(filter, `${title} ${code}`.toLowerCase(), true));
  const content = (
    <div className={classes.prose}>
      <p>{about}</p>
      <CodeLines lines={lines} />
    </div>
  );
  return [{ title, shown: lines.length > 0, staysLive: true, content }];
}
