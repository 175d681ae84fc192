import type { Value } from '../../shared/game/value.ts';
import type { Edit } from '../../shared/mod/edit.ts';

/** Where a form's values are kept: a class, or the manifest. It must keep its identity between renders. */
export interface FieldSource {
  readonly read: (path: string) => Value | undefined;
  readonly set: (path: string, value: Value) => Edit;
  readonly setCode?: (path: string, code: string) => Edit;
  readonly unset: (path: string) => Edit;
  /** Opens the text that sets the value. */
  readonly show: (path: string) => void;
}
