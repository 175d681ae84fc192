import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import type { Mod } from '../../../shared/mod/model.ts';
import type { Input } from '../../../shared/play/inputs.ts';
import { type Origin, Playthrough, replay } from '../../../shared/play/playthrough.ts';
import type { Outcome } from '../../../shared/play/saved/make-setup.ts';
import { findNamed, type Saving } from '../../../shared/play/saved/named-files.ts';
import { proposeScenario } from '../../../shared/play/saved/propose.ts';
import { expectationCount, saveScenario } from '../../../shared/play/saved/scenarios.ts';
import { loadSnapshot, saveSnapshot, snapshotsIn } from '../../../shared/play/saved/snapshots.ts';
import { snapshotOf } from '../../../shared/play/snapshot.ts';
import { inputText } from '../../../shared/play/wording.ts';
import { CommandFailure } from '../failure.ts';
import { openMod, saveMod } from '../open-mod.ts';
import { counted } from '../problem-text.ts';
import { refused } from '../refusal.ts';
import { entryLines, sceneLines } from './play-output.ts';

export function refuse(message: string, ...notes: string[]): never {
  throw new CommandFailure('play-refused', message, { notes });
}

/** A fault without a file is in what was asked for. */
export function orRefuse<T>(outcome: Outcome<T>, usage = false): T {
  if (outcome.ok) return outcome;
  const { message, file, line } = outcome.fault;
  throw file === undefined
    ? new CommandFailure(usage ? 'usage' : 'play-refused', message, { usage })
    : new CommandFailure('file-unusable', message, { file, line });
}

export function snapshotNamed(mod: Mod, name: string): { origin: Origin; stale: readonly string[] } {
  const all = snapshotsIn(mod);
  const found =
    findNamed(all, name) ??
    refuse(
      `There is no snapshot “${name}”.`,
      `The mod has: ${all.map((one) => one.name).join(', ') || 'none'}.`,
    );
  const { snapshot, stale } = orRefuse(loadSnapshot(mod, found.path));
  return { origin: snapshot, stale };
}

/** One run of `play`. Each method gives the lines to show, or throws a `CommandFailure` and changes nothing. */
export class Sitting {
  playthrough: Playthrough;
  /** The paths that it has saved. */
  readonly files: string[] = [];

  constructor(
    private readonly dir: string,
    mod: Mod,
    origin: Origin,
  ) {
    this.playthrough = new Playthrough(mod, origin);
  }

  do(input: Input): string[] {
    const fault = this.playthrough.do(input);
    if (fault !== undefined) refuse(fault);
    const { turns, play } = this.playthrough;
    const told = turns.at(-1)?.entries.filter(({ kind }) => !['page', 'popup', 'option'].includes(kind));
    return [...entryLines(told ?? []), ...sceneLines(play)];
  }

  back(): string[] {
    const { play, origin, inputs } = this.playthrough;
    const last = inputs.at(-1) ?? refuse('There is no step to take back.');
    this.playthrough = replay(play.mod, origin, inputs.slice(0, -1)).playthrough;
    return [`Taken back: ${inputText(last)}.`, ...sceneLines(this.playthrough.play)];
  }

  async reload(): Promise<string[]> {
    const [{ mod }, { origin, inputs }] = [await openMod(this.dir), this.playthrough];
    const { playthrough, diverged } = replay(mod, origin, inputs);
    this.playthrough = playthrough;
    return [
      diverged
        ? `Step ${diverged.index + 1} no longer fits, so the steps from there on are dropped. ${diverged.reason}`
        : `Played ${counted(inputs.length, 'step')} again.`,
      ...sceneLines(playthrough.play),
    ];
  }

  async load(name: string): Promise<string[]> {
    const { mod } = await openMod(this.dir);
    const { origin, stale } = snapshotNamed(mod, name);
    this.playthrough = new Playthrough(mod, origin);
    return [
      `Loaded “${name}”.`,
      ...stale.map((one) => `warning: ${one}`),
      ...sceneLines(this.playthrough.play),
    ];
  }

  async save(name: string): Promise<string[]> {
    const snapshot = snapshotOf(this.playthrough.play);
    const { path, replaces } = await this.write((mod) => orRefuse(saveSnapshot(mod, name, snapshot)));
    return [`${replaces ? 'Replaced' : 'Saved'} “${name}” in ${path}.`];
  }

  async saveAsScenario(name: string, mayReplace: boolean): Promise<string[]> {
    const { turns, play } = this.playthrough;
    if (turns.length === 0) refuse('Nothing has been played yet.');
    if (play.stopped !== undefined) refuse('A playthrough that has stopped would never pass. Go back first.');
    const scenario = proposeScenario(this.playthrough);
    const { path } = await this.write((mod) => {
      const saving = orRefuse(saveScenario(mod, name, scenario));
      if (saving.replaces && !mayReplace)
        refuse(`${saving.path} already holds “${name}”.`, `To replace it: scenario --replace ${name}`);
      return saving;
    });
    const counts = `${counted(turns.length, 'step')} and ${counted(expectationCount(scenario), 'expectation')}`;
    return [`Saved ${counts} in ${path}.`];
  }

  /** Reads the folder again, since it may have changed while the game was played. */
  private async write(plan: (mod: Mod) => Saving): Promise<Saving> {
    const opened = await openMod(this.dir);
    const saving = plan(opened.mod);
    const result = applyEdits(opened.mod, saving.edits);
    if (!result.ok) throw refused(result.refusal);
    this.files.push(...(await saveMod(opened, result.mod)));
    return saving;
  }
}
