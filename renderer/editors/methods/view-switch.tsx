import type { ReactElement } from 'react';
import classes from './methods.module.css';
import type { View } from './rule-drafts.ts';

const views: readonly (readonly [View, string])[] = [
  ['rows', 'Rows'],
  ['text', 'Text'],
  ['script', 'Script'],
];

interface ViewSwitchProps {
  readonly label: string;
  readonly view: View;
  readonly onlyScript: boolean;
  readonly onChange: (view: View) => void;
}

export function ViewSwitch({ label, view, onlyScript, onChange }: ViewSwitchProps): ReactElement {
  return (
    <fieldset className={classes.views} aria-label={`Views of ${label}`}>
      {views.map(([one, title]) => (
        <button
          key={one}
          type="button"
          aria-pressed={one === view}
          disabled={onlyScript && one !== 'script'}
          onClick={() => onChange(one)}
        >
          {title}
        </button>
      ))}
    </fieldset>
  );
}
