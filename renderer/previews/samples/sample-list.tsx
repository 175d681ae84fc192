import { useState, type ReactElement, type ReactNode } from 'react';
import { readCast } from '../../../shared/cast/read-cast.ts';
import { membersOf, type WorldSample, worldSample } from '../../../shared/cast/reasons/world-sample.ts';
import type { Subject } from '../../../shared/rules/word.ts';
import { useVirtualRows } from '../../panels/use-virtual-rows.ts';
import { useMod } from '../../state/open-mod.ts';
import { showScreen } from '../../state/screen.ts';
import { shownName } from '../cast/shown-name.ts';
import { LinkButton } from '../link-button.tsx';
import { Note } from '../note.tsx';
import { useWhatIf, type WhatIf } from '../reasons/use-what-if.ts';
import reasons from '../reasons/reasons.module.css';
import classes from './samples.module.css';

const rowHeight = 26;

interface Props {
  readonly label: string;
  readonly subject: Subject;
  /** The result in a few words. */
  readonly result: (sample: WorldSample) => ReactNode;
  readonly detail: (whatIf: WhatIf) => ReactNode;
}

function Chosen({
  sample,
  result,
  detail,
}: Pick<Props, 'result' | 'detail'> & { readonly sample: WorldSample }): ReactElement {
  const whatIf = useWhatIf(sample);
  return (
    <article className={reasons.reasons} aria-label={`Reasons for ${shownName(sample.member)}`}>
      <header className={reasons.header}>
        <h3>{shownName(sample.member)}</h3>
        <output>{result(whatIf.sample)}</output>
      </header>
      {detail(whatIf)}
    </article>
  );
}

/** A class's methods on each sample of one kind, and in full on the chosen one. */
export function SampleList({ label, subject, result, detail }: Props): ReactElement | null {
  const mod = useMod();
  const [wanted, setWanted] = useState(0);
  const reading = readCast(mod);
  const count = reading.ok ? membersOf(reading.cast, subject).length : 0;
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const virtual = useVirtualRows(scroller, count, rowHeight);
  if (!reading.ok) return null;
  const sampleAt = (index: number): WorldSample => worldSample(mod, reading.cast, { subject, index });
  const chosen = Math.min(wanted, count - 1);
  return (
    <>
      <header className={classes.header}>
        <h2>{label}</h2>
        <LinkButton onClick={() => showScreen('world')}>Edit the sample world</LinkButton>
      </header>
      <div ref={setScroller} className={classes.list}>
        <ul aria-label={label} style={{ height: virtual.getTotalSize() }}>
          {virtual.getVirtualItems().map(({ index, start }) => {
            const one = sampleAt(index);
            return (
              <li key={index} ref={virtual.measureElement} data-index={index} style={{ top: start }}>
                <button type="button" aria-pressed={index === chosen} onClick={() => setWanted(index)}>
                  <b>{shownName(one.member)}</b> {result(one)}
                </button>
              </li>
            );
          })}
        </ul>
      </div>
      {count > 0 ? (
        <Chosen key={chosen} sample={sampleAt(chosen)} result={result} detail={detail} />
      ) : (
        <Note>There are none.</Note>
      )}
    </>
  );
}
