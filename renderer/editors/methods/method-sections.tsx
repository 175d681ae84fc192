import type { Problem } from '../../../shared/checks/problem.ts';
import type { ContentClass } from '../../../shared/mod/model.ts';
import type { Section } from '../form-frame.tsx';
import { passes, type Filter } from '../form-layout.ts';
import classes from '../form.module.css';
import { MethodCard } from './method-card.tsx';

export function methodSections(
  modClass: ContentClass,
  problems: readonly Problem[],
  filter: Filter,
): readonly Section[] {
  const { type } = modClass;
  const unpublished = type.methodsUnpublished === true;
  const methods = Object.entries(type.methods).map(([name, method]) => ({
    name,
    method,
    shown: passes(
      filter,
      `methods ${method.label} ${name}`.toLowerCase(),
      Object.hasOwn(modClass.methods, name),
    ),
  }));
  if (methods.length === 0 && !unpublished) return [];

  const content = (
    <>
      {methods.map(({ name, method, shown }) => (
        <MethodCard
          key={name}
          modClass={modClass}
          name={name}
          method={method}
          hidden={!shown}
          problems={problems.filter(({ field }) => field === name)}
        />
      ))}
      {unpublished && (
        <div className={classes.prose}>
          <p>
            The game has not published all the methods of {type.base}. Any that you write in the Script tab
            are kept.
          </p>
        </div>
      )}
    </>
  );
  const shown = methods.some((method) => method.shown) || (unpublished && passes(filter, 'methods', false));
  return [{ title: 'Methods', shown, staysLive: true, content }];
}
