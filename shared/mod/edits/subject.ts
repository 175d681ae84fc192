import { didYouMean, nearest } from '../../game/nearest.ts';
import { entry } from '../../game/profile.ts';
import { isGeneratedPath, sourceNamedIn } from '../../rules/generated.ts';
import { applyChanges, type Change } from '../../script/layout.ts';
import { styleOf, type Style } from '../../script/style.ts';
import { neighbourName, neighbourOf } from '../installed/neighbours.ts';
import {
  type ContentClass,
  isContent,
  type Mod,
  type ModClass,
  type PropertyState,
  type Script,
} from '../model.ts';
import { withText } from './files.ts';
import { refuse } from './refused.ts';

/** The class that an edit is about, in one state of the mod. */
export interface Subject<Class extends ModClass = ContentClass> {
  readonly mod: Mod;
  readonly self: Class;
  readonly script: Script;
  readonly style: Style;
}

/** Any class whose extent is certain. */
export function soundClass(mod: Mod, name: string): Subject<ModClass> {
  const self = mod.find(name);
  const script = self && mod.scripts.get(self.file);
  const owner = self && neighbourOf(mod, self.file);
  if (owner)
    refuse({
      code: 'read-only',
      message: `${name} belongs to ${neighbourName(owner)}, which the studio never changes. Copy it into this mod, or derive a class from it.`,
    });
  if (!self || !script) {
    const guess = nearest(
      name,
      mod.classes.map((other) => other.name),
    );
    refuse({ code: 'class-missing', message: `The mod has no class ${name}.${didYouMean(guess)}` });
  }
  const source = isGeneratedPath(self.file) ? sourceNamedIn(script.text) : undefined;
  if (source !== undefined)
    refuse({
      code: 'generated',
      message: `${name} is generated from ${source}. Change that instead.`,
      file: self.file,
      line: self.line,
    });
  const [fault] = self.faults;
  if (fault) {
    const { line } = script.position(fault.start);
    refuse({
      code: 'class-broken',
      message: `${name} has a syntax error to mend first: ${fault.message}`,
      file: self.file,
      line,
    });
  }
  return { mod, self, script, style: styleOf(script, self.node) };
}

export function contentClass(mod: Mod, name: string): Subject {
  const subject = soundClass(mod, name);
  const { self } = subject;
  if (isContent(self)) return { ...subject, self };
  const message = `${name} does not derive from a content type that the studio knows, so it is edited as script.`;
  return refuse({ code: 'type-unknown', message, file: self.file, line: self.line });
}

export function propertyOf({ self }: Subject, path: string): PropertyState {
  const state = entry(self.properties, path);
  if (state) return state;
  const message = `${self.type.base} has no known property ${path}.${didYouMean(nearest(path, Object.keys(self.properties)))}`;
  return refuse({ code: 'prop-unknown', message, file: self.file, line: self.line });
}

export function changed({ mod, script }: Subject<ModClass>, changes: readonly Change[]): Mod {
  return withText(mod, script.path, applyChanges(script.text, changes));
}
