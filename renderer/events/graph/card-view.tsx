import { Handle, type NodeProps, Position } from '@xyflow/react';
import { memo, type ReactElement } from 'react';
import { storyPath } from '../../../shared/events/schema/story.ts';
import type { Card, CardRow } from './cards.ts';
import type { CardNode } from './elements.ts';
import classes from './card.module.css';
import type { Marks } from './marks.ts';
import { headHeight, rowHeight, rowMiddle } from './sizes.ts';

function badgesOf({ kind, isSilent, ending }: Card): string[] {
  if (kind === 'event') return ['event'];
  if (kind.startsWith('missing')) return ['missing'];
  return [isSilent ? 'silent' : [], ending ? { completed: 'ending', failed: 'fails' }[ending] : []].flat();
}

function spokenName(card: Card, { faults, played }: Marks): string {
  const { kind, name } = card;
  const count = faults?.messages.length ?? 0;
  const subject = {
    start: 'Start',
    page: `Page ${name}`,
    'missing-page': `Make the missing page ${name}`,
    event: `Open event ${name}`,
    'missing-event': `Missing event ${name}`,
  }[kind];
  return [
    subject,
    kind === 'page' ? badgesOf(card) : [],
    count > 0 ? `${count} ${count === 1 ? 'problem' : 'problems'}` : [],
    played ? { open: 'playing now', passed: 'played' }[played] : [],
  ]
    .flat()
    .join(', ');
}

/** The word at the end of a row, and where the row leads in full. */
function wayOf({ link, followUp, target }: CardRow): readonly [short: string, spoken: string] {
  const isBroken = target?.startsWith('missing-');
  if (followUp) return isBroken ? ['broken', `missing event ${followUp}`] : ['↗', `starts ${followUp}`];
  if (link?.to)
    return isBroken ? ['broken', `leads to missing page ${link.to}`] : ['→', `leads to ${link.to}`];
  return link?.kind === 'poor' ? ['greyed', 'greyed'] : ['ends', 'ends'];
}

/** Clicks and keys are handled by the graph, which finds the card and the row by `data-id` and `data-row`. */
function Face({ card, marks, isShown, cursor }: CardNode['data']): ReactElement {
  const { faults } = marks;
  const [heading, under] =
    card.kind === 'event' && card.excerpt ? [card.excerpt, card.name] : [card.name, card.excerpt];
  return (
    <div
      className={classes['card']}
      data-kind={card.kind}
      data-silent={card.isSilent || undefined}
      data-ending={card.ending}
      data-shown={isShown || undefined}
      data-played={marks.played}
      data-fault={faults?.severity}
    >
      <button
        type="button"
        className={classes['head']}
        style={{ height: headHeight }}
        tabIndex={cursor && cursor.row === undefined ? 0 : -1}
        aria-label={spokenName(card, marks)}
        aria-current={isShown}
        title={faults?.messages.join('\n')}
      >
        <span className={classes['title']}>
          <span className={classes['name']}>{heading}</span>
          {badgesOf(card).map((badge) => (
            <span key={badge} className={classes['badge']}>
              {badge}
            </span>
          ))}
          {faults && <span className={classes['faults']}>! {faults.messages.length}</span>}
        </span>
        <span className={classes['excerpt']}>{under}</span>
      </button>
      {card.rows.map((row, i) => {
        const [short, spoken] = wayOf(row);
        return (
          <div
            key={i}
            className={classes['row']}
            style={{ height: rowHeight }}
            data-under={row.isUnder || row.option === undefined || undefined}
            data-played={marks.playedRows.includes(i) || undefined}
            data-fault={marks.faultyRows.includes(i) || undefined}
          >
            <span className={classes['text']} title={row.text}>
              {row.text}
            </span>
            {row.at?.file === storyPath && <span className={classes['tag']}>shared</span>}
            {row.tag && <span className={classes['tag']}>{row.tag}</span>}
            {(row.link ?? row.followUp) && (
              <button
                type="button"
                className={`${classes['way']} nodrag`}
                tabIndex={cursor?.row === i ? 0 : -1}
                aria-label={`${row.name}, ${spoken}`}
                data-row={i}
                data-broken={short === 'broken' || undefined}
              >
                {short}
              </button>
            )}
          </div>
        );
      })}
      {card.rows.map(
        ({ link, followUp, target }, i) =>
          (link ?? followUp) && (
            <Handle
              key={i}
              id={String(i)}
              type="source"
              position={Position.Right}
              className={classes['handle'] ?? ''}
              style={{ top: rowMiddle(i) }}
              isConnectable={link !== undefined}
              isConnectableStart={link !== undefined}
              data-linked={target !== undefined || undefined}
            />
          ),
      )}
      {card.kind !== 'start' && (
        <Handle
          type="target"
          position={Position.Left}
          className={classes['entrance'] ?? ''}
          style={{ top: headHeight / 2 }}
          isConnectable={false}
          isConnectableStart={false}
        />
      )}
    </div>
  );
}

// Its place is among its props and changes with each frame of a drag, but its face does not depend on it.
export const CardView = memo(
  ({ data }: NodeProps<CardNode>) => <Face {...data} />,
  (before, after) => before.data === after.data,
);
