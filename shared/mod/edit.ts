import type { EventDocument } from '../events/schema/event.ts';
import type { Story } from '../events/schema/story.ts';
import type { Value } from '../game/value.ts';
import type { Form } from '../rules/forms/form.ts';
import type { Span } from '../script/span.ts';
import type { Mod, Place } from './model.ts';

/** Every change to a mod, whether from a form, a fix or the command line. Plain data. */
export type Edit =
  /**
   * Gives a property its whole new value; for a list or map, only the entries that differ are touched.
   * `final` accepts the offer of a last statement that overrules whatever computed the value.
   */
  | {
      readonly kind: 'set';
      readonly class: string;
      readonly path: string;
      readonly value: Value;
      readonly final?: boolean;
    }
  /** Sets a number to script as typed, such as `30 * 6`. */
  | {
      readonly kind: 'set-expression';
      readonly class: string;
      readonly path: string;
      readonly code: string;
      readonly final?: boolean;
    }
  /** Removes the class's own statements for a property, so that it is inherited or default again. */
  | { readonly kind: 'unset'; readonly class: string; readonly path: string }
  /** Replaces the body of an overridable method, or adds the override. `body` must parse. */
  | { readonly kind: 'set-method'; readonly class: string; readonly method: string; readonly body: string }
  /**
   * Writes a method from a form, or from its rule text, touching only the clauses that differ. `replace` accepts
   * the loss of script that no form can show, and `reword` that of a hand-written tooltip.
   */
  | {
      readonly kind: 'set-rule';
      readonly class: string;
      readonly method: string;
      readonly rule: Form | string;
      readonly replace?: boolean;
      readonly reword?: boolean;
    }
  /** Empty code unbinds it. */
  | { readonly kind: 'set-binding'; readonly name: string; readonly code: string }
  /**
   * Makes the bridge anew, or the `file` of an event's, even over a hand edit. `adopt` first takes the bridge's edited
   * bodies as bindings.
   */
  | { readonly kind: 'regenerate'; readonly adopt?: boolean; readonly file?: string }
  /** Replaces an event that exists, and whose file is sound. `add-class` makes one, and `delete-class` removes it. */
  | { readonly kind: 'write-event'; readonly name: string; readonly document: EventDocument }
  | { readonly kind: 'write-story'; readonly story: Story }
  | { readonly kind: 'delete-file'; readonly file: string }
  | { readonly kind: 'remove-method'; readonly class: string; readonly method: string }
  /** `type` is a content type's id, and `label` the display name. */
  | { readonly kind: 'add-class'; readonly type: string; readonly name: string; readonly label?: string }
  | { readonly kind: 'duplicate-class'; readonly class: string; readonly name: string }
  /**
   * Renames a class, an event, or a function, constant, struct or enum outside any class, with all of its uses.
   * `name` has no namespace. `at` is within one of two classes of that name, which then leaves all uses to the other.
   */
  | {
      readonly kind: 'rename-class';
      readonly class: string;
      readonly name: string;
      readonly at?: Pick<Place, 'file' | 'span'> | undefined;
    }
  /** Removes the class, and its file if nothing else is in it. Uses of the class stay. */
  | { readonly kind: 'delete-class'; readonly class: string }
  /** Sets a top-level key of a JSON file such as `mod.json`, or removes it when `value` is left out. */
  | { readonly kind: 'set-json'; readonly file: string; readonly key: string; readonly value?: Value }
  | { readonly kind: 'splice'; readonly file: string; readonly span: Span; readonly text: string }
  /** Replaces or creates a whole file, whether or not the text parses. */
  | { readonly kind: 'write-file'; readonly file: string; readonly text: string };

export type RefusalCode =
  | 'class-missing'
  | 'class-broken'
  | 'class-name'
  | 'class-duplicate'
  | 'type-unknown'
  | 'prop-unknown'
  | 'prop-type'
  | 'syntax'
  | 'file-unusable'
  | 'rule-invalid'
  /** The class is the studio's output, and only its source may be edited. */
  | 'generated'
  /** The class is the base game's or another mod's. */
  | 'read-only'
  /** The method is script that no form can show. `offer` replaces it. */
  | 'would-replace'
  /** No single statement decides the value. `lines` lists those that do, and `offer` may overrule them. */
  | 'no-single-statement'
  /** A file that is broken or cannot be read may name the class. */
  | 'uses-hidden'
  /** The class was run after the edit, and did not give the value. */
  | 'not-verified';

export interface Refusal {
  readonly code: RefusalCode;
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
  readonly lines?: readonly (Place & { readonly code: string })[];
  readonly offer?: Edit;
  /** The characters of some rule text that are at fault. */
  readonly within?: Span & { readonly text: string };
}

/** A value that an edit changed besides the one it named, because script derives one from the other. */
export interface Moved {
  readonly class: string;
  readonly path: string;
  readonly from: Value | undefined;
  readonly to: Value | undefined;
}

export type EditResult =
  | {
      readonly ok: true;
      readonly mod: Mod;
      readonly moved: readonly Moved[];
      readonly warnings: readonly string[];
    }
  | { readonly ok: false; readonly refusal: Refusal };
