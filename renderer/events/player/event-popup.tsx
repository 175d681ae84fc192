import { type ReactElement, useState } from 'react';
import type { Input } from '../../../shared/play/inputs.ts';
import type { OptionView, PopupView } from '../../../shared/play/trace.ts';
import { Note } from '../../previews/note.tsx';
import { GameText, TextNotes } from '../../previews/player/game-text.tsx';
import game from '../../previews/player/game.module.css';
import { revealPage } from './player-state.ts';
import classes from './popup.module.css';

interface OptionProps {
  readonly option: OptionView;
  readonly place: number;
  readonly act: (input: Input) => void;
}

function PopupOption({ option: { id, text, enabled, reason, asks }, place, act }: OptionProps): ReactElement {
  const [typed, setTyped] = useState('');
  const isAsking = asks && enabled;
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (enabled) act({ do: 'choose', option: id, ...(asks && { text: typed }) });
      }}
    >
      {isAsking && (
        <input
          className={classes.answer}
          aria-label={`Your answer for option ${place + 1}`}
          placeholder="Type a name…"
          autoComplete="off"
          data-key={place}
          data-own-undo
          value={typed}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
      )}
      <button
        type="submit"
        className={`${game.option} ${classes.option}`}
        aria-disabled={!enabled}
        aria-keyshortcuts={place < 9 ? String(place + 1) : undefined}
        data-key={place}
      >
        {place < 9 && <kbd aria-hidden>{place + 1}</kbd>}
        <GameText value={text} missing="No text yet" />
        {!enabled && reason !== '' && (
          <small>
            <GameText value={reason} />
          </small>
        )}
      </button>
    </form>
  );
}

interface PopupProps extends Pick<OptionProps, 'act'> {
  readonly view: PopupView;
  readonly prices: readonly string[];
}

export function EventPopup({ view, prices, act }: PopupProps): ReactElement {
  const { event, page, title, body, speaker, options } = view;
  const shown = options.filter((option) => option.shown);
  const hidden = options.filter((option) => !option.shown);
  return (
    <>
      <article className={`${game.frame} ${game.popup}`} aria-label="Event popup">
        <div className={game.title}>
          <GameText value={title} missing="No title yet" />
        </div>
        <div className={game.ornament} />
        {speaker !== undefined && <div className={classes.speaker}>{speaker}</div>}
        {body.trim() === '' ? (
          <button type="button" className={classes.invitation} onClick={() => revealPage(event, page)}>
            What happens? Write it in the form, and it appears here as you type.
          </button>
        ) : (
          <div className={game.body}>
            <GameText value={body} />
          </div>
        )}
        <div className={classes.options}>
          {shown.map((option, place) => (
            <PopupOption key={option.id} option={option} place={place} act={act} />
          ))}
        </div>
      </article>
      <TextNotes texts={[title, body, ...shown.flatMap(({ text, reason }) => [text, reason])]} />
      {!options.some(({ enabled }) => enabled) && (
        <Note>
          <b>No option can be chosen,</b> so a player would be stuck here.
        </Note>
      )}
      {prices.length > 0 && (
        <Note>
          Prices: {prices.join('; ')}. In the game, an option that can be chosen shows only its text.
        </Note>
      )}
      {hidden.length > 0 && (
        <Note>Hidden from the player: {hidden.map(({ id, text }) => `“${text || id}”`).join(', ')}</Note>
      )}
    </>
  );
}
