import { eventPath } from '../../events/schema/event.ts';
import { isGeneratedPath, isUntouched, sourceNamedIn, stamped } from '../../rules/generated.ts';
import { withPlainLineEnds } from '../../script/lines.ts';
import { applySplices, contains, type Splice } from '../../script/span.ts';
import { lineBreakAt } from '../../script/style.ts';
import { bridgeOf } from '../bridge/bridge-state.ts';
import { missingPrefix } from '../class-names.ts';
import type { Edit } from '../edit.ts';
import type { SourceFile } from '../files.ts';
import { neighbourName, neighbourOf } from '../installed/neighbours.ts';
import type { Mod } from '../model.ts';
import { fileStem, safeFileName } from '../names.ts';
import { withFiles } from '../read-mod.ts';
import { placesNaming, type Use, usesOf, usesOutside } from '../uses/find-uses.ts';
import { lastWord } from '../uses/meaning.ts';
import { scriptOfEvent } from '../uses/target.ts';
import type { Warn } from './assigning.ts';
import { followEdit } from './bridge.ts';
import { refuse } from './refused.ts';
import { renameFault, type Renaming, renamingOf } from './rename-faults.ts';
import { verifyRename } from './rename-verifying.ts';

/** Generated script whose source is gone must not come to pass for a hand edit. */
function respelt(file: string, text: string, splices: readonly Splice[]): string {
  const next = applySplices(text, splices);
  const source = isGeneratedPath(file) && isUntouched(text) ? sourceNamedIn(text) : undefined;
  if (source === undefined) return next;
  const body = withPlainLineEnds(next).split('\n').slice(2).join('\n');
  return stamped(source, body).replaceAll('\n', lineBreakAt(text, 0));
}

/** Where the file goes. It follows if it is named after its class, with or without the U and the mod's prefix. */
function pathAfter(mod: Mod, { from, to, file, kind }: Renaming, warn: Warn): string {
  if (kind === 'event') return eventPath(to);
  const [, folder = '', stem = '', extension = ''] = /^(.*\/)(.*)(\.as)$/is.exec(file) ?? [];
  const ownPrefix = new RegExp(`^${bridgeOf(mod).prefix}(?=[A-Z])`);
  const spell = [
    fileStem,
    (name: string) => safeFileName(lastWord(name)),
    (name: string) => safeFileName(fileStem(name).replace(ownPrefix, '')),
  ].find((one) => one(from).toLowerCase() === stem.toLowerCase());
  if (kind !== 'class' || !spell) return file;
  const path = folder + spell(to) + extension;
  const rival = Object.keys(mod.files).find(
    (one) => one !== file && one.toLowerCase() === path.toLowerCase(),
  );
  if (rival !== undefined) warn(`${file} keeps its name, because there is already a ${rival}.`);
  return rival === undefined ? path : file;
}

function renamedFiles(mod: Mod, renaming: Renaming, uses: readonly Use[], warn: Warn): Mod {
  const { from, to, file, kind } = renaming;
  const splices = new Map<string, Splice[]>();
  for (const use of uses) {
    const own = splices.get(use.file) ?? [];
    own.push({ ...use.span, text: use.respell(to) });
    splices.set(use.file, own);
  }
  const path = pathAfter(mod, renaming, warn);
  // It is made anew under its new name, which a disk that ignores case would take for the old.
  const dropped = kind === 'event' ? scriptOfEvent(mod, from)?.path : undefined;
  const files = Object.entries(mod.files).flatMap(([old, source]): [string, SourceFile][] => {
    const own = splices.get(old);
    const text = own ? respelt(old, source.text, own) : source.text;
    const isSame = text === source.text && old !== file;
    return old === dropped
      ? []
      : [[old === file ? path : old, isSame ? source : { text, encoding: source.encoding }]];
  });
  return withFiles(mod, Object.fromEntries(files));
}

function warnOfOthers(mod: Mod, { from, to, kind }: Renaming, warn: Warn): void {
  const told = new Set<string>();
  for (const { file, line } of usesOutside(mod, from)) {
    const user = neighbourOf(mod, file);
    if (!user || told.has(user.home)) continue;
    told.add(user.home);
    warn(`${file}:${line} uses ${from}, so ${neighbourName(user)} will not compile until it follows.`);
  }
  const [earlier] = usesOf(mod, to);
  if (earlier)
    warn(
      `${earlier.file}:${earlier.line} already names ${to}, and will now mean this one. If the game has a ${to} of its own, the two will clash.`,
    );
  if (kind === 'class') warn(`Saved games may hold ${from}, and may not load rightly without it.`);
  if (kind === 'event')
    warn(
      `Saved games remember ${from} by its name, so they lose its cooldown, its count and its follow-ups.`,
    );
}

export function renameClass(mod: Mod, edit: Edit & { kind: 'rename-class' }, warn: Warn): Mod {
  const renaming = renamingOf(mod, edit);
  if (edit.name === lastWord(edit.class)) return mod;
  const fault = renameFault(mod, renaming, edit.name);
  if (fault) refuse(fault);
  const { from, file, only } = renaming;
  const uses = placesNaming(mod, from).filter(
    (use) => !only || (use.file === file && contains(only, use.span)),
  );
  const after = followEdit(mod, renamedFiles(mod, renaming, uses, warn), warn);
  const renamed = after.find(renaming.to);
  const slip = renamed && missingPrefix(renamed);
  if (slip) warn(slip.message);
  if (only) warn(`The other ${from} keeps the name, and with it every use.`);
  else {
    verifyRename(mod, after, renaming, uses);
    warnOfOthers(mod, renaming, warn);
  }
  return after;
}
