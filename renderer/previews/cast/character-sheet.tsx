import type { ReactElement } from 'react';
import type { Cast } from '../../../shared/cast/cast-schema.ts';
import { settingOf } from '../../../shared/cast/setting.ts';
import { clashesIn } from '../../../shared/cast/conflicts.ts';
import { whyNotCounted } from '../../../shared/cast/holdings.ts';
import { signedText } from '../../../shared/cast/number-text.ts';
import { knockOns, prospectsOf } from '../../../shared/cast/prospects.ts';
import { useMod } from '../../state/open-mod.ts';
import type { Focus, Row } from '../focus.ts';
import { Note } from '../note.tsx';
import { TallyChange } from './change.tsx';
import { ProspectList } from './prospect-list.tsx';
import classes from './sheet.module.css';
import { shownName } from './shown-name.ts';
import { Items, StatBlock } from './stat-block.tsx';

interface Props {
  readonly cast: Cast;
  readonly row: Row;
  readonly focus: Focus | undefined;
}

/** A character as they are. Where they lack the class in focus, it also shows what that would change. */
export function CharacterSheet({ cast, row: { now, after, held }, focus }: Props): ReactElement {
  const mod = useMod();
  const setting = settingOf(cast);
  const pending = held ? undefined : focus?.modClass;
  return (
    <article aria-label={`Stats of ${shownName(now.character)}`}>
      <header className={classes.header}>
        <h3>{shownName(now.character)}</h3>
        <span>
          {now.holdings.map(({ label }) => label).join(' · ')}
          {pending && ` → with ${pending.label}`}
        </span>
      </header>
      {clashesIn(now.holdings).map(([first, second], index) => (
        <Note key={index}>
          <b>Conflict:</b> nobody in the game holds both {first} and {second}.
        </Note>
      ))}
      {after.stats.map((next, place) => (
        <StatBlock key={next.name} now={now.stats[place] ?? next} next={next} pending={pending} />
      ))}
      {after.standing.map(
        (next, place) =>
          next.bonuses.length > 0 && (
            <div key={next.name} className={classes.stat} data-stat={next.name}>
              <div className={classes.line}>
                <b>{next.name}</b>
                <TallyChange before={now.standing[place] ?? next} after={next} format={signedText} />
              </div>
              <Items tally={next} pending={pending} />
            </div>
          ),
      )}
      {focus?.detail?.(now)}
      {pending ? (
        <ProspectList
          title={`What ${pending.label} would lead to`}
          prospects={knockOns(mod, now, after, setting).filter(({ trait }) => trait !== pending)}
        />
      ) : (
        <ProspectList title="Traits that may come or go" prospects={prospectsOf(mod, now, setting)} />
      )}
      {now.holdings.map(({ name, label, type, modClass }) =>
        modClass ? (
          modClass.methods['Apply'] && (
            <Note key={type.id + name}>What {label} does in its Apply method is not counted.</Note>
          )
        ) : (
          <Note key={type.id + name}>
            {label} ({name}) is not counted: {whyNotCounted(mod, name, type)}.
          </Note>
        ),
      )}
      <Note>
        What each stat does is taken from the game’s public interface code. No limit on a stat is published,
        so none is applied.
      </Note>
    </article>
  );
}
