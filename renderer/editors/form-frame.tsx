import { Checkbox, Input } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { TextButton } from '../fields/text-button.tsx';
import { noFilter, type Filter } from './form-layout.ts';
import classes from './form.module.css';

export interface Section {
  readonly title: string;
  /** False where the filter leaves nothing of it. It stays mounted, and keeps what is being typed. */
  readonly shown: boolean;
  readonly content: ReactNode;
  /** It decides for itself what may be edited while the form is read-only. */
  readonly staysLive?: boolean;
}

interface FormFrameProps {
  readonly sections: readonly Section[];
  readonly filter: Filter;
  readonly onFilter: (filter: Filter) => void;
  readonly readOnly?: boolean;
  /** Stays in view. */
  readonly banner?: ReactNode;
  readonly children?: ReactNode;
}

export function FormFrame({
  sections,
  filter,
  onFilter,
  readOnly,
  banner,
  children,
}: FormFrameProps): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  const bar = useRef<HTMLDivElement>(null);
  const shown = sections.filter((section) => section.shown);

  function jumpTo(title: string): void {
    const heading = root.current?.querySelector<HTMLElement>(`[data-section="${CSS.escape(title)}"] h2`);
    if (!heading) return;
    heading.style.scrollMarginTop = `${(bar.current?.offsetHeight ?? 0) + 10}px`;
    heading.scrollIntoView({ block: 'start' });
    heading.focus({ preventScroll: true });
  }

  return (
    <div ref={root} className={classes.form}>
      <div ref={bar} className={classes.bar}>
        <div className={classes.filter}>
          <Input
            type="search"
            size="xs"
            aria-label="Filter fields"
            placeholder="Filter fields"
            leftSection={<IconSearch size={14} aria-hidden />}
            value={filter.search}
            onChange={(event) => onFilter({ ...filter, search: event.currentTarget.value })}
          />
          <Checkbox
            size="xs"
            label="Hide defaults"
            checked={filter.setOnly}
            onChange={(event) => onFilter({ ...filter, setOnly: event.currentTarget.checked })}
          />
        </div>
        <nav aria-label="Sections of the form" className={classes.jumps}>
          {sections.map(({ title, shown: isShown }) => (
            <button key={title} type="button" disabled={!isShown} onClick={() => jumpTo(title)}>
              {title}
            </button>
          ))}
        </nav>
        {banner}
      </div>
      <div className={classes.lead}>{children}</div>
      {sections.map(({ title, shown: isShown, content, staysLive }) => (
        <fieldset
          key={title}
          className={classes.section}
          data-section={title}
          aria-label={`${title} section`}
          hidden={!isShown}
          disabled={readOnly === true && staysLive !== true}
        >
          <h2 tabIndex={-1}>{title}</h2>
          {content}
        </fieldset>
      ))}
      {shown.length === 0 && (
        <p className={classes.nothing}>
          No field passes the filter.{' '}
          <TextButton onClick={() => onFilter(noFilter)}>Show all fields</TextButton>
        </p>
      )}
    </div>
  );
}
