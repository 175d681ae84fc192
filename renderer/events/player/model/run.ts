import type { Mod } from '../../../../shared/mod/model.ts';
import type { Input } from '../../../../shared/play/inputs.ts';
import { type Origin, type Replay, replay } from '../../../../shared/play/playthrough.ts';
import type { Outcome } from '../../../../shared/play/saved/make-setup.ts';
import { type Choice, chosenSetup } from './choice.ts';

/** All that is kept of a playthrough. The rest is played anew from it, and so follows each edit. */
export interface Session {
  /** A snapshot's or a test's start, in place of the chosen setup. `label` reads as "the test “Rescue”". */
  readonly source?: { readonly label: string; readonly origin: Origin } | undefined;
  readonly inputs: readonly Input[];
}

export type Run = Outcome<Replay>;

let last: { mod: Mod; choice: Choice; session: Session; run: Run } | undefined;

function played(mod: Mod, choice: Choice, { source, inputs }: Session): Run {
  if (source) return { ok: true, ...replay(mod, source.origin, inputs) };
  const made = chosenSetup(mod, choice);
  return made.ok ? { ok: true, ...replay(mod, made.setup, inputs) } : made;
}

export function runOf(mod: Mod, choice: Choice, session: Session): Run {
  if (last?.mod !== mod || last.choice !== choice || last.session !== session)
    last = { mod, choice, session, run: played(mod, choice, session) };
  return last.run;
}

/** One step more, without playing the earlier ones again. Steps that no longer fit give way to it. */
export function extended(
  mod: Mod,
  choice: Choice,
  session: Session,
  input: Input,
): Outcome<{ session: Session }> {
  const run = runOf(mod, choice, session);
  if (!run.ok) return run;
  const { playthrough } = run;
  last = undefined;
  const message = playthrough.do(input);
  if (message !== undefined) return { ok: false, fault: { message } };
  const next = { ...session, inputs: playthrough.inputs };
  last = { mod, choice, session: next, run: { ok: true, playthrough } };
  return { ok: true, session: next };
}
