import { IconMinus } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { type At, within } from '../../../shared/events/graph.ts';
import { IconButton } from '../../fields/icon-button.tsx';
import { useFocusNext } from '../../fields/widgets/use-focus-next.ts';
import { currentMod, editOrExplain, useProblems } from '../../state/open-mod.ts';
import { AddPicker } from '../inputs/add-picker.tsx';
import { type Change, editsAt } from '../inputs/edits-at.ts';
import { inputsAt } from '../inputs/item-list.tsx';
import { useShown } from '../inputs/use-shown.ts';
import { useValueAt } from '../inputs/writing.ts';
import { fieldOf } from '../../../shared/mod/events/spot.ts';
import { forgetWithin, useUnwrittenKeys } from '../inputs/kept.ts';
import classes from './event-form.module.css';

/** What every part's input takes. */
export interface PartProps {
  readonly at: At;
  readonly label: string;
  readonly help: string;
}

/** One key of an event or a page. */
export interface Part {
  readonly key: string;
  /** Other keys that its input edits. */
  readonly also?: readonly string[];
  readonly label: string;
  readonly help: string;
  /** It is shown without being asked for. */
  readonly basic?: boolean;
  /** It shares a row with others. */
  readonly small?: boolean;
  readonly input: (props: PartProps) => ReactNode;
}

interface Props {
  /** What holds the keys. */
  readonly at: At;
  readonly parts: readonly Part[];
  /** Names the button that offers the parts that are not shown. */
  readonly more: string;
}

/** The parts that are basic, hold a value or unwritten input, have a problem or were asked for, and a picker of the others. */
export function Parts({ at, parts, more }: Props): ReactElement {
  const holder = useValueAt<Readonly<Record<string, unknown>>>(at) ?? {};
  const troubled = useProblems().flatMap(({ file, field }) => (file === at.file ? `${field}.` : []));
  const unwritten = useUnwrittenKeys(at);
  const keysOf = ({ key, also = [] }: Part): readonly string[] => [key, ...also];
  const isFilled = (key: string): boolean =>
    holder[key] !== undefined ||
    unwritten.includes(key) ||
    troubled.some((field) => field.startsWith(`${fieldOf(within(at, key))}.`));
  const [isAsked, ask] = useShown(parts.filter((part) => keysOf(part).some(isFilled)).map(({ key }) => key));
  const [element, focusNext] = useFocusNext();
  const shown = parts.filter(({ key, basic }) => basic || isAsked(key));
  const others = parts.filter((part) => !shown.includes(part));

  function open(key: string): void {
    ask(key, true);
    focusNext(...inputsAt(within(at, key)));
  }

  function close(part: Part): void {
    const changes = keysOf(part).map((key): Change => [within(at, key), undefined]);
    if (!editOrExplain(editsAt(currentMod(), changes), { label: `Remove ${part.label}` })) return;
    for (const [removed] of changes) forgetWithin(removed);
    ask(part.key, false);
    focusNext(`[aria-label="${more}"]`);
  }

  return (
    <div ref={element} className={classes.parts}>
      {shown.map((part) => (
        <div key={part.key} className={classes.part} data-small={part.small || undefined}>
          <div className={classes.stack}>
            {part.input({ at: within(at, part.key), label: part.label, help: part.help })}
          </div>
          {!part.basic && (
            <IconButton icon={IconMinus} label={`Remove ${part.label}`} onClick={() => close(part)} />
          )}
        </div>
      ))}
      {others.length > 0 && (
        <AddPicker
          wording={more}
          label={more}
          choices={() => others.map(({ key, label, help }) => ({ value: key, label, help }))}
          onPick={open}
        />
      )}
    </div>
  );
}
