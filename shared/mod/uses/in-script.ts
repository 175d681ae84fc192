import type { ParsedScript } from '../../script/ast.ts';
import { namesIn } from '../../script/names/names.ts';
import { parseScript } from '../../script/parse-script.ts';
import { bridgeOf } from '../bridge/bridge-state.ts';
import type { Mod } from '../model.ts';
import { lastWord, meaningOf } from './meaning.ts';
import type { Spot, Target } from './target.ts';

export interface ScriptSpot extends Spot {
  /** The class that holds it. */
  readonly owner: string | undefined;
  readonly declares: boolean;
}

export function isSpeltIn(text: string, { inScript }: Target): boolean {
  return [...inScript.keys()].some((name) => text.includes(lastWord(name)));
}

export function spotsInScript(mod: Mod, script: ParsedScript, target: Target): ScriptSpot[] {
  if (!isSpeltIn(script.text, target)) return [];
  const words = new Set([...target.inScript.keys()].map(lastWord));
  return namesIn(script).flatMap((name) => {
    const { text, start, end, owner, role } = name;
    const respell = words.has(text) && target.inScript.get(meaningOf(mod, name) ?? '');
    return respell ? { start, end, owner, respell, declares: role?.kind === 'declares' } : [];
  });
}

/**
 * A binding is a type, an expression, a body or a class with holes. What does not parse is judged by its words.
 * The parameters of the binding called `name` hide their namesakes.
 */
export function spotsInBinding(mod: Mod, code: string, target: Target, name?: string): Spot[] {
  if (!isSpeltIn(code, target)) return [];
  const binding = bridgeOf(mod).bindings.find((one) => one.name === name);
  const parameters = binding?.kind === 'call' ? binding.parameters.map((one) => `auto ${one.name}`) : [];
  const isTemplate = binding?.kind === 'scaffold';
  const opening = isTemplate ? '' : `void Bound(${parameters.join(', ')}) {\n`;
  const script = isTemplate
    ? code.replace(/(?<=\{\{[ #/]*)\w+(?= *\}\})/g, (hole) => '_'.repeat(hole.length))
    : code;
  return spotsInScript(mod, parseScript(`${opening}${script}\n;}`), target).flatMap(
    ({ start, end, respell }) =>
      start < opening.length ? [] : { start: start - opening.length, end: end - opening.length, respell },
  );
}
