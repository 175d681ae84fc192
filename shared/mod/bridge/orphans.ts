import type { Binding, CallBinding } from '../../rules/binding.ts';
import { findBinding, flagOf } from '../../rules/bindings.ts';
import type { FunctionNode } from '../../script/ast.ts';
import { spanText } from '../../script/span.ts';
import type { Script } from '../model.ts';
import { namespaceIn } from './bridge-text.ts';

const standIns = new Map(
  Object.entries({ void: '', float: '0.0', int: '0', bool: 'false', FString: '""', FName: 'NAME_None' }),
);

function orphanOf({ text }: Script, node: FunctionNode): CallBinding {
  const name = node.name.text;
  const returns = node.returns ? spanText(text, node.returns) : 'void';
  const standIn = standIns.get(returns) ?? 'nullptr';
  return {
    kind: 'call',
    name,
    help: new RegExp(String.raw`// (.*)\s+const bool ${flagOf(name)}\b`).exec(text)?.[1] ?? '',
    returns,
    parameters: node.parameters.map(({ type, name: given }) => ({
      type: given?.text === 'Faction' ? '{Faction}' : spanText(text, type),
      name: given?.text ?? '',
    })),
    unbound: standIn && `return ${standIn};`,
    meaning: { kind: 'asked' },
    group: 'Words that are no longer declared',
  };
}

/**
 * The calls of a bridge that have a flag, and are none of these bindings. An extension has gone, or was left out of a
 * package, and the bridge must not drop what script still calls.
 */
export function orphansIn(script: Script | undefined, known: readonly Binding[]): CallBinding[] {
  const declarations = namespaceIn(script)?.declarations ?? [];
  const flags = new Set(
    declarations
      .flatMap((node) => (node.kind === 'variables' ? node.declarators : []))
      .map(({ name }) => name.text),
  );
  return declarations.flatMap((node) =>
    script &&
    node.kind === 'function' &&
    flags.has(flagOf(node.name.text)) &&
    !findBinding(known, node.name.text)
      ? orphanOf(script, node)
      : [],
  );
}
