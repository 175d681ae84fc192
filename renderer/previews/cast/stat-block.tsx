import type { CSSProperties, ReactElement } from 'react';
import { amountText, effectText, numberText, signedText } from '../../../shared/cast/number-text.ts';
import type { Tally } from '../../../shared/cast/tally.ts';
import { effectSize, statEffects } from '../../../shared/game/stat-effects.ts';
import type { ContentClass } from '../../../shared/mod/model.ts';
import { Change, directionOf, TallyChange } from './change.tsx';
import classes from './sheet.module.css';

/** The class that the character does not have yet, whose bonus is only what would be. */
type Pending = ContentClass | undefined;

/** The part of a bar from 0 to 100 that lies between two values. */
function stretch(from: number, to: number): CSSProperties {
  const [left = 0, right = 0] = [from, to]
    .map((end) => Math.min(100, Math.max(0, end)))
    .toSorted((a, b) => a - b);
  return { left: `${left}%`, width: `${right - left}%` };
}

function Bar({ now, next }: { readonly now: Tally; readonly next: Tally }): ReactElement {
  const present = now.total.known ? now.total.value.shown : now.base;
  const future = next.total.known ? next.total.value.shown : present;
  return (
    <div className={classes.bar} aria-hidden>
      <i style={stretch(0, now.base)} />
      <i style={stretch(now.base, present)} data-direction={present > now.base ? 'up' : 'down'} />
      <i style={stretch(present, future)} data-direction={future > present ? 'up' : 'down'} data-pending />
    </div>
  );
}

export function Items({
  tally,
  pending,
  base,
}: {
  readonly tally: Tally;
  readonly pending: Pending;
  readonly base?: number;
}): ReactElement {
  return (
    <ul className={classes.items}>
      {base !== undefined && (
        <li>
          Base <b>{numberText(base)}</b>
        </li>
      )}
      {tally.bonuses.map(({ from, amount }, index) => (
        <li key={index} data-pending={from === pending || undefined}>
          {from.label} <b>{amountText(amount, signedText)}</b>
        </li>
      ))}
    </ul>
  );
}

export function StatBlock({
  now,
  next,
  pending,
}: {
  readonly now: Tally;
  readonly next: Tally;
  readonly pending: Pending;
}): ReactElement {
  const { total } = next;
  return (
    <div className={classes.stat} data-stat={next.name}>
      <div className={classes.line}>
        <b>{next.name}</b>
        <Bar now={now} next={next} />
        <span className={classes.total}>
          <TallyChange before={now} after={next} />
        </span>
      </div>
      {next.bonuses.length > 0 && <Items tally={next} pending={pending} base={next.base} />}
      <dl className={classes.effects}>
        {statEffects
          .filter(({ stat }) => stat === next.name)
          .map((effect) => (
            <div key={effect.label}>
              <dt>
                {effect.label}
                {total.known && effectSize(effect, total.value.exact).limited && <i> (at its limit)</i>}
              </dt>
              <dd>
                <Change
                  from={effectText(effect, now.total)}
                  to={effectText(effect, total)}
                  direction={directionOf(now, next)}
                />
              </dd>
            </div>
          ))}
      </dl>
    </div>
  );
}
