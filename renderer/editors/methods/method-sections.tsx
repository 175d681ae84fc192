import type { Problem } from '../../../shared/checks/problem.ts';
import type { ContentClass } from '../../../shared/mod/model.ts';
import type { Section } from '../form-frame.tsx';
import { passes, type Filter } from '../form-layout.ts';
import classes from '../form.module.css';
import { MethodCard } from './method-card.tsx';
import { RuleCard } from './rule-card.tsx';
import { followersOf } from './rule-edits.ts';

export function methodSections(
  modClass: ContentClass,
  problems: readonly Problem[],
  filter: Filter,
): readonly Section[] {
  const { type } = modClass;
  const unpublished = type.methodsUnpublished === true;
  const followers = Object.values(type.methods).flatMap(followersOf);
  const methods = Object.entries(type.methods)
    .filter(([name]) => !followers.includes(name))
    .map(([name, method]) => {
      const names = [name, ...followersOf(method)];
      const words = names.map((one) => `${type.methods[one]?.label} ${one}`).join(' ');
      const isSet = names.some((one) => Object.hasOwn(modClass.methods, one));
      return { name, method, names, shown: passes(filter, `methods rules ${words}`.toLowerCase(), isSet) };
    });
  if (methods.length === 0 && !unpublished) return [];

  const content = (
    <>
      {methods.map(({ name, method, names, shown }) => {
        const own = problems.filter(({ field = '' }) => names.includes(field));
        const card = { modClass, name, hidden: !shown, problems: own };
        return method.form ? (
          <RuleCard key={name} {...card} method={method} kind={method.form} />
        ) : (
          <MethodCard key={name} {...card} />
        );
      })}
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
  return [{ title: methods.length > 0 ? 'Rules' : 'Methods', shown, staysLive: true, content }];
}
