import type { ReactElement } from 'react';
import type { ContentClass } from '../../../shared/mod/model.ts';
import { reveal } from '../../state/selection.ts';
import { LinkButton } from '../link-button.tsx';
import { Note } from '../note.tsx';
import { GameText, TextNotes } from './game-text.tsx';
import classes from './game.module.css';

interface Props {
  readonly modClass: ContentClass;
  /** A property of the type `FTraitEvent`. */
  readonly property: string;
  /** "gained" or "lost". */
  readonly when: string;
}

export function GamePopup({ modClass, property, when }: Props): ReactElement {
  const texts = ['Title', 'Message', 'Option'].map(
    (part) => modClass.properties[`${property}.${part}`]?.value,
  );
  const [title, message, option] = texts;
  if (texts.every((text) => text === '')) {
    return (
      <Note>
        No popup is written for when {modClass.label} is {when}.{' '}
        <LinkButton onClick={() => reveal({ class: modClass.name, field: `${property}.Title`, tab: 'form' })}>
          Write one
        </LinkButton>
      </Note>
    );
  }
  return (
    <>
      <article className={`${classes.frame} ${classes.popup}`} aria-label={`Popup when ${when}`}>
        <div className={classes.title}>
          <GameText value={title} missing="No title yet" />
        </div>
        <div className={classes.ornament} />
        <div className={classes.body}>
          <GameText value={message} missing="No message yet" />
        </div>
        <div className={classes.option}>
          <GameText value={option} missing="No button text yet" />
        </div>
      </article>
      <TextNotes texts={texts} />
    </>
  );
}
