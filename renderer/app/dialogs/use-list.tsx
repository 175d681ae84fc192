import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { spanText } from '../../../shared/script/span.ts';
import { neighbourName, neighbourOf } from '../../../shared/mod/installed/neighbours.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import type { Use, UseKind } from '../../../shared/mod/uses/find-uses.ts';
import { goTo } from '../../state/names.ts';
import { useMod } from '../../state/open-mod.ts';
import classes from './dialogs.module.css';
import { PlaceLine } from './place-line.tsx';

const headings: Readonly<Record<UseKind, string>> = {
  declaration: 'Script',
  script: 'Script',
  generated: 'Script',
  event: 'Events',
  story: 'Variables and named rules',
  binding: 'Bindings',
  extension: 'Extensions',
  world: 'Sample world',
  scenario: 'Scenarios',
  snapshot: 'Snapshots',
  baseline: 'Other files of the studio',
  settings: 'Other files of the studio',
};

const mostOfAGroup = 200;

function headingOf(mod: Mod, { file, kind }: Use): string {
  const owner = neighbourOf(mod, file);
  return owner ? `In ${neighbourName(owner)}` : headings[kind];
}

function Code({ use: { code, marked } }: { readonly use: Use }): ReactElement {
  return (
    <code className={classes.excerpt}>
      {code.slice(0, marked.start)}
      <mark>{spanText(code, marked)}</mark>
      {code.slice(marked.end)}
    </code>
  );
}

/** By kind of place. Each line leads to its field, or to its line. */
export function UseList({ uses }: { readonly uses: readonly Use[] }): ReactElement {
  const mod = useMod();
  const groups = new Map(Object.values(headings).map((heading): [string, Use[]] => [heading, []]));
  for (const use of uses) {
    const heading = headingOf(mod, use);
    groups
      .set(heading, groups.get(heading) ?? [])
      .get(heading)
      ?.push(use);
  }
  return (
    <section className={classes.box} aria-label="Uses">
      {[...groups].map(
        ([heading, group]) =>
          group.length > 0 && (
            <div key={heading} className={classes.group}>
              <h3>{heading}</h3>
              <ul>
                {group.slice(0, mostOfAGroup).map((use) => (
                  <PlaceLine key={`${use.file}:${use.span.start}`} place={use} onGo={() => goTo(use)}>
                    <Code use={use} />
                  </PlaceLine>
                ))}
              </ul>
              {group.length > mostOfAGroup && (
                <Text size="xs" px={8}>
                  And {group.length - mostOfAGroup} more. The command “scriptorium uses” lists them all.
                </Text>
              )}
            </div>
          ),
      )}
    </section>
  );
}
