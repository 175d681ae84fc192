import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Problem } from '../../../shared/checks/problem.ts';
import type { FormKind, Method } from '../../../shared/game/content-type.ts';
import type { Edit } from '../../../shared/mod/edit.ts';
import type { ModClass } from '../../../shared/mod/model.ts';
import { describesItself, missingBindings, ruleTextOf } from '../../../shared/mod/rules.ts';
import controls from '../../fields/controls.module.css';
import { ProblemNotes } from '../../fields/problem-notes.tsx';
import { useFocusNext } from '../../fields/widgets/use-focus-next.ts';
import { editOrExplain, useMod } from '../../state/open-mod.ts';
import { ownBody } from './broken-body.ts';
import { FollowerResults } from './follower-results.tsx';
import { InheritedNote, MethodCard } from './method-card.tsx';
import classes from './methods.module.css';
import { RuleBody } from './rule-body.tsx';
import type { View } from './rule-drafts.ts';
import { followersOf } from './rule-edits.ts';
import { ReplaceOffer, UnboundNote, WaitingNotes } from './rule-notes.tsx';
import { useRule } from './use-rule.ts';
import { ViewSwitch } from './view-switch.tsx';

interface RuleCardProps {
  readonly modClass: ModClass;
  readonly name: string;
  readonly method: Method;
  readonly kind: FormKind;
  /** Those of this method and of its followers. */
  readonly problems: readonly Problem[];
  readonly hidden: boolean;
}

const firstInput = ['[name="word"]', '[name="pattern"]', '.cm-content'];

/** A method that has a form, with the methods that follow from it: as rows, as rule text or as script. */
export function RuleCard({ modClass, name, method, kind, problems, hidden }: RuleCardProps): ReactElement {
  const mod = useMod();
  const rule = useRule(modClass, name, kind);
  const [card, focusNext] = useFocusNext();
  const names = [name, ...followersOf(method)];
  const bodies = names.flatMap((one) => ownBody(mod, modClass, one) ?? []);
  const inherited = bodies.length === 0 ? modClass.methods[name] : undefined;
  const isOpen = bodies.length > 0 || (!inherited && rule.view !== undefined);
  const broken = modClass.faults.length > 0;
  const why = rule.script.kind === 'code' && !rule.replacing ? rule.script.why : undefined;
  const onlyScript = why !== undefined || bodies.some((body) => body.broken);
  const view = onlyScript ? 'script' : (rule.view ?? 'rows');
  const missing = [...new Set(names.flatMap((one) => missingBindings(mod, modClass, one)))];
  const problemsOf = (one: string): readonly Problem[] =>
    problems.filter(
      ({ field, code }) => field === one && (code !== 'binding-missing' || missing.length === 0),
    );

  function show(next: View, ...focus: readonly string[]): void {
    rule.show(next);
    focusNext(...focus);
  }

  function open(): void {
    const edits: Edit[] = inherited
      ? [{ kind: 'set-method', class: modClass.name, method: name, body: inherited.body }]
      : [];
    if (editOrExplain(edits, { label: `Override ${name}` })) show('rows', ...firstInput);
  }

  function remove(): void {
    // A hand-written tooltip may speak of more than the modifiers, so it goes only when nothing else is left.
    const keepsTooltip = rule.script.kind !== 'absent' && !describesItself(mod, modClass, name);
    const gone = names.filter((one) => one !== method.describedBy || !keepsTooltip);
    const edits = gone.map((one): Edit => ({ kind: 'remove-method', class: modClass.name, method: one }));
    if (editOrExplain(edits, { label: `Remove ${name}` })) rule.forget();
  }

  const action = isOpen ? 'Remove' : inherited ? 'Override' : 'Add';
  return (
    <div
      ref={card}
      className={classes.card}
      data-field={name}
      data-followers={names.slice(1).join(' ')}
      data-origin={bodies.length > 0 ? 'own' : inherited ? 'inherited' : 'default'}
      hidden={hidden}
    >
      <header>
        <h3 className={controls.marked}>
          {method.label} <code>{names.join(', ')}</code>
        </h3>
        <div className={classes.actions}>
          {isOpen && (
            <ViewSwitch label={method.label} view={view} onlyScript={onlyScript} onChange={rule.show} />
          )}
          <Button
            size="compact-xs"
            variant="default"
            disabled={broken}
            aria-label={`${action} ${name}`}
            onClick={isOpen ? remove : open}
          >
            {action}
          </Button>
        </div>
        <p>{method.help}</p>
      </header>
      {inherited && <InheritedNote state={inherited} shown={ruleTextOf(mod, modClass, name)} />}
      {isOpen && view !== 'script' && (
        <RuleBody rule={rule} view={view} name={name} kind={kind} readOnly={broken} />
      )}
      {isOpen && view === 'script' && (
        // Once it is typed in, script that comes to fit a rule must not turn into rows under the cursor.
        <div className={classes.scripts} onFocus={() => rule.view !== 'script' && rule.show('script')}>
          {names.map((one) => (
            <MethodCard
              key={one}
              modClass={modClass}
              name={one}
              problems={one === name ? [] : problemsOf(one)}
              within={names.length > 1 ? 'several' : 'one'}
            />
          ))}
        </div>
      )}
      {isOpen && why !== undefined && !broken && (
        <ReplaceOffer
          why={why}
          onReplace={() => {
            rule.setReplacing(true);
            focusNext(...firstInput);
          }}
        />
      )}
      {isOpen && <WaitingNotes rule={rule} view={onlyScript ? undefined : view} />}
      {isOpen && view !== 'script' && names.length > 1 && !rule.replacing ? (
        <FollowerResults
          modClass={modClass}
          name={name}
          form={rule.script.kind === 'form' ? rule.script.form : undefined}
          problemsOf={problemsOf}
          onEdit={(one) => show('script', `[data-method="${one}"] .cm-content`)}
        />
      ) : (
        (!isOpen || view !== 'script') && <ProblemNotes problems={names.slice(1).flatMap(problemsOf)} />
      )}
      <UnboundNote missing={missing} />
      <ProblemNotes problems={problemsOf(name)} />
    </div>
  );
}
