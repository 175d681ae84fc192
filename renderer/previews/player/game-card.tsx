import type { ReactElement } from 'react';
import type { Value } from '../../../shared/game/value.ts';
import type { CardLine } from './card-lines.ts';
import { GameText, TextNotes } from './game-text.tsx';
import classes from './game.module.css';

export interface Card {
  readonly title: Value | undefined;
  readonly subtitle?: string;
  readonly body: Value | undefined;
  readonly lines: readonly CardLine[];
  readonly footer?: string;
}

function initialOf(text: string): string {
  return /[\p{L}\p{N}]/u.exec(text)?.[0].toUpperCase() ?? '?';
}

/** Laid out as the game's tooltips are. Its pictures are in the game's assets, so an initial stands in. */
export function GameCard({ label, card }: { readonly label: string; readonly card: Card }): ReactElement {
  return (
    <>
      <article className={classes.frame} aria-label={`Card of ${label}`}>
        <header className={classes.heading}>
          <span className={classes.seal} aria-hidden>
            {initialOf(label)}
          </span>
          <div>
            <div className={classes.title}>
              <GameText value={card.title} missing="No name yet" />
            </div>
            {card.subtitle && <div className={classes.subtitle}>{card.subtitle}</div>}
          </div>
        </header>
        {card.body !== '' && (
          <div className={classes.body}>
            <GameText value={card.body} />
          </div>
        )}
        {card.lines.length > 0 && (
          <dl className={classes.lines}>
            {card.lines.map(({ label: name, text, tone, swatch, passage }, index) => (
              <div key={index} data-passage={passage !== undefined || undefined}>
                <dt>{name}</dt>
                <dd data-colour={tone}>
                  {swatch && <span className={classes.swatch} style={{ background: swatch }} />}
                  {passage === undefined ? text : <GameText value={passage} />}
                </dd>
              </div>
            ))}
          </dl>
        )}
        {card.footer && <div className={classes.footer}>{card.footer}</div>}
      </article>
      <TextNotes texts={[card.title, card.body, ...card.lines.map(({ passage }) => passage)]} />
    </>
  );
}
