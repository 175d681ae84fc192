import type { ReactElement } from 'react';
import type { Sighting } from '../../../shared/mod/installed/usage/sighting.ts';
import { fileName } from '../../../shared/workspace/file-versions.ts';
import { TextButton } from '../../fields/text-button.tsx';
import classes from './installed.module.css';
import { showOutside } from './show-outside.ts';

export function OutsideLink({ file, line }: { readonly file: string; readonly line: number }): ReactElement {
  return (
    <TextButton title={`Open ${file} at line ${line}`} onClick={() => showOutside(file, line)}>
      {fileName(file)}:{line}
    </TextButton>
  );
}

/** A line of an installed script, with a way to it. */
export function SeenLine({ seen }: { readonly seen: Sighting }): ReactElement {
  return (
    <span className={classes.seen}>
      <OutsideLink {...seen} /> in {seen.from}: <code>{seen.text}</code>
    </span>
  );
}
