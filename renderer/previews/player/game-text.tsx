import { IconKey } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { parseRichText, strayTags, type RichNode } from '../../../shared/game/rich-text.ts';
import { isTextKey, type Value } from '../../../shared/game/value.ts';
import { Note } from '../note.tsx';
import classes from './game.module.css';

function draw(node: RichNode, key: number): ReactNode {
  switch (node.kind) {
    case 'text':
      return node.text;
    case 'br':
      return <br key={key} />;
    case 'hr':
      return <span key={key} data-rich="hr" />;
    case 'stray':
      return (
        <span key={key} data-rich="stray">
          {node.text}
        </span>
      );
    case 'concept':
      return (
        <span key={key} data-rich="concept" title={`The game draws its ${node.id} icon here`}>
          {node.id}
        </span>
      );
    default:
      return (
        <span key={key} data-rich={node.kind} data-colour={node.kind === 'colour' ? node.colour : undefined}>
          {node.children.map(draw)}
        </span>
      );
  }
}

interface Props {
  /** Undefined where it could not be worked out. */
  readonly value: Value | undefined;
  /** Stands in for empty text. */
  readonly missing?: string;
}

export function GameText({ value, missing }: Props): ReactElement {
  if (isTextKey(value)) {
    return (
      <span className={classes.key}>
        <IconKey size={12} aria-label="Text key" /> {value.ns}/{value.key}
      </span>
    );
  }
  if (typeof value === 'string' && value !== '')
    return <span className={classes.rich}>{parseRichText(value).map(draw)}</span>;
  return (
    <span className={classes.missing}>{value === undefined ? 'Unknown until the game runs' : missing}</span>
  );
}

/** Says why the texts above may not look as the modder meant. */
export function TextNotes({ texts }: { readonly texts: readonly (Value | undefined)[] }): ReactElement {
  const strays = new Set(
    texts.flatMap((text) => (typeof text === 'string' ? strayTags(parseRichText(text)) : [])),
  );
  return (
    <>
      {texts.some(isTextKey) && (
        <Note>A key stands for text that the game looks up, and that the studio cannot see.</Note>
      )}
      {strays.size > 0 && (
        <Note>
          Not the game’s markup, so it may be dropped there: {[...strays].join(' ')}. Tags such as {'<bold>'}{' '}
          end with {'</>'}.
        </Note>
      )}
    </>
  );
}
