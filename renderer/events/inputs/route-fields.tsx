import type { ReactElement } from 'react';
import { within, type At } from '../../../shared/events/graph.ts';
import type { Route } from '../../../shared/events/schema/page.ts';
import type { Scope } from '../../../shared/events/words/scope.ts';
import { AddButton } from '../../rules/rows/add-button.tsx';
import { fieldOf } from '../../../shared/mod/events/spot.ts';
import { ConditionField } from './condition-field.tsx';
import { Line, NotesAt } from './field.tsx';
import classes from './inputs.module.css';
import { ItemList } from './item-list.tsx';
import { ChoiceField, PageField, type PageLinks, type Wordings } from './plain-fields.tsx';
import { ValueField } from './value-field.tsx';
import { useValueAt, writeAt } from './writing.ts';

const ways: Wordings = [
  ['', 'No branches'],
  ['condition', 'By condition'],
  ['threshold', 'By threshold'],
  ['weight', 'By chance'],
];

const helps = {
  condition: 'The first branch whose condition holds is taken.',
  threshold: 'The first branch whose threshold is reached is taken, so put the highest first.',
  weight: 'One branch is drawn, by weight.',
};

const firstMeasure = 'ruler.authority';
const firstTests = { condition: '', threshold: '0', weight: '1' };

/** Its branches stay, and so does any test that the user typed. */
function routeBy(by: Route['by'], old?: Route): Route {
  const branches = old?.branches ?? (by === 'weight' ? [{ test: '' }, { test: '' }] : [{ test: '' }]);
  const untouched = old ? firstTests[old.by] : '';
  const typed = old?.value === firstMeasure ? undefined : old?.value;
  return {
    by,
    value: typed ?? (by === 'threshold' ? firstMeasure : ''),
    branches: branches.map((branch) =>
      branch.test === untouched ? { ...branch, test: firstTests[by] } : branch,
    ),
  };
}

interface RouteFieldsProps extends PageLinks {
  /** Of the route, or of what holds it. Where no branch is taken is the holder's to say. */
  readonly at: At;
  readonly scope: Scope;
  readonly label?: string;
}

export function RouteFields({
  at: given,
  scope,
  pages,
  onNewPage,
  label = 'Route',
}: RouteFieldsProps): ReactElement {
  const at = given.path.at(-1) === 'route' ? given : within(given, 'route');
  const route = useValueAt<Route>(at);

  function pick(by: string): void {
    const isWay = by === 'condition' || by === 'threshold' || by === 'weight';
    writeAt(at, isWay ? routeBy(by, route) : undefined, `Change ${label}`);
  }

  return (
    <div className={classes.stack} data-field={fieldOf(at)}>
      <Line>
        <ChoiceField at={within(at, 'by')} label={label} options={ways} onPick={pick} />
        {route?.by === 'threshold' && <ValueField at={within(at, 'value')} scope={scope} label="Measure" />}
      </Line>
      {route && (
        <ItemList<Route['branches'][number]>
          at={within(at, 'branches')}
          label="Branches"
          help={helps[route.by]}
          noun="branch"
          adder={(add) => (
            <AddButton aria-label="Add a branch" onClick={() => add({ test: firstTests[route.by] }, 'test')}>
              Branch
            </AddButton>
          )}
        >
          {(_branch, here) => (
            <Line>
              {route.by === 'condition' ? (
                <ConditionField at={within(here, 'test')} scope={scope} label="If" />
              ) : (
                <ValueField
                  at={within(here, 'test')}
                  scope={scope}
                  label={route.by === 'weight' ? 'Weight' : 'At least'}
                />
              )}
              <PageField at={within(here, 'to')} label="Go to" {...{ pages, onNewPage }} />
            </Line>
          )}
        </ItemList>
      )}
      <NotesAt at={at} />
    </div>
  );
}
