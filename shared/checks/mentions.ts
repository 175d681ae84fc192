import { lookup } from '../mod/lookup.ts';
import type { Mod, ModClass, Script } from '../mod/model.ts';
import { bridgeOf } from '../mod/bridge/bridge-state.ts';
import { scriptsOf } from '../mod/installed/neighbours.ts';
import { perMod } from '../mod/per-mod.ts';
import { lastWord } from '../mod/uses/meaning.ts';
import { isGeneratedPath } from '../rules/generated.ts';
import { contains, type Span } from '../script/span.ts';
import { descendants } from '../script/walk.ts';

/** Script names a class: as a parent, or as `UName::StaticClass()` or the like. */
interface Mention extends Span {
  readonly name: string;
  /** The function that it is handed to. */
  readonly callee?: string | undefined;
}

const byScript = new WeakMap<Script, readonly Mention[]>();

function findMentions({ declarations }: Script): Mention[] {
  const mentions: Mention[] = [];
  let call: (Span & { readonly callee: string }) | undefined;
  for (const node of declarations.flatMap((declaration) => [...descendants(declaration)])) {
    const { start, end } = node;
    if (node.kind === 'class' && node.parent) mentions.push({ name: lastWord(node.parent.text), start, end });
    if (node.kind === 'call' && node.callee.kind === 'identifier' && node.args.length > 0)
      call = { start, end, callee: node.callee.name };
    if (node.kind === 'identifier')
      mentions.push({
        name: lastWord(node.scope ?? node.name),
        start,
        end,
        callee: call && contains(call, node) ? call.callee : undefined,
      });
  }
  return mentions;
}

function mentionsIn(script: Script): readonly Mention[] {
  const mentions = byScript.get(script) ?? findMentions(script);
  byScript.set(script, mentions);
  return mentions;
}

/** The names that script may put to use, in any file and in the events' alone. Asking after a class is no use, and nor is ruling it out. */
const used = perMod((mod) => {
  const asking = new Set(
    bridgeOf(mod).bindings.flatMap((one) =>
      one.kind === 'call' && one.meaning.kind === 'holds' ? one.name : [],
    ),
  );
  const conflicts = new Map<string, Span[]>();
  for (const { name, properties } of mod.classes)
    for (const write of properties['ConflictingTraits']?.writes ?? [])
      if (write.class === name && write.form !== 'code')
        conflicts.set(write.file, [...(conflicts.get(write.file) ?? []), write.span]);
  const [anywhere, inEvents] = [new Set<string>(), new Set<string>()];
  for (const script of mod.scripts.values()) {
    const rulings = conflicts.get(script.path) ?? [];
    for (const mention of mentionsIn(script)) {
      if (asking.has(mention.callee ?? '') || rulings.some((span) => contains(span, mention))) continue;
      anywhere.add(mention.name);
      if (isGeneratedPath(script.path)) inEvents.add(mention.name);
    }
  }
  return { anywhere, inEvents };
});

const isUsedInMod = lookup((mod, name: string) => used(mod).anywhere.has(name));

export const isUsedInEvents = lookup((mod, self: ModClass) => used(mod).inEvents.has(lastWord(self.name)));

/** Whether any script of the mod, or of another that builds on it, may give, list or start the class. */
export function mayBePutToUse(mod: Mod, self: ModClass): boolean {
  const name = lastWord(self.name);
  const names = (script: Script): boolean =>
    script.text.includes(name) && mentionsIn(script).some((mention) => mention.name === name);
  return (
    isUsedInMod(mod, name) ||
    mod.outside.neighbours.some((one) => one.kind !== 'game' && scriptsOf(one).some(names))
  );
}
