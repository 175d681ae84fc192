import { type Declared, declaredIn } from '../../engine/symbols.ts';
import { positionsIn } from '../../script/lines.ts';
import { parseScript } from '../../script/parse-script.ts';
import type { Script } from '../model.ts';

export function readScript(path: string, text: string): Script {
  return { ...parseScript(text), path, position: positionsIn(text) };
}

const declarations = new WeakMap<Script, readonly Declared[]>();

/** Each keeps its identity for as long as its file is unchanged. */
export function declarationsOf(script: Script): readonly Declared[] {
  const declared = declarations.get(script) ?? declaredIn(script);
  declarations.set(script, declared);
  return declared;
}
