import type { ModClass } from '../../../shared/mod/model.ts';

/** What follows a class's display name in a problem's row. Many messages start by naming the class themselves. */
export function afterOwner({ label, name }: Pick<ModClass, 'label' | 'name'>, message: string): string {
  const start = [label, name].find(
    (word) => message.startsWith(word) && /^[\s'’:,]/.test(message.slice(word.length)),
  );
  return start === undefined ? ` ${message}` : message.slice(start.length);
}
