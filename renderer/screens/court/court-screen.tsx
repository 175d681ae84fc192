import type { ReactElement } from 'react';
import { castPath } from '../../../shared/cast/cast-schema.ts';
import { readCast } from '../../../shared/cast/read-cast.ts';
import type { Remark } from '../../../shared/mod/studio/json-document.ts';
import {
  assumptionWarnings,
  readAssumptions,
  simulationFile,
} from '../../../shared/simulation/assumptions-file.ts';
import { flickerText } from '../../../shared/simulation/wording.ts';
import { Notice } from '../../app/notice.tsx';
import { useMod } from '../../state/open-mod.ts';
import { AssumptionsForm } from './assumptions-form.tsx';
import { CourtResults } from './court-results.tsx';
import { isStale, useCourt } from './court-state.ts';
import classes from './court.module.css';
import { FileLink } from './file-link.tsx';

function FileFault({ file, fault }: { readonly file: string; readonly fault: Remark }): ReactElement {
  return (
    <Notice severity="error">
      <FileLink file={file} line={fault.line} />: {fault.message} The file is left as it is. Mend it, or
      delete it to start again from the defaults.
    </Notice>
  );
}

export function CourtScreen(): ReactElement {
  const mod = useMod();
  const finished = useCourt((state) => state.finished);
  const failure = useCourt((state) => state.failure);
  const [world, saved] = [readCast(mod), readAssumptions(mod)];
  if (!world.ok) return <FileFault file={castPath} fault={world.fault} />;
  if (!saved.ok) return <FileFault file={simulationFile.path} fault={saved.fault} />;
  const flicker = finished && flickerText(finished.result);
  return (
    <div className={classes.court}>
      <AssumptionsForm cast={world.cast} assumptions={saved.assumptions} />
      <div className={classes.outcome}>
        {assumptionWarnings(mod).map(({ line, message }, i) => (
          <Notice key={i} severity="warning">
            <FileLink file={simulationFile.path} line={line} />: {message}
          </Notice>
        ))}
        {failure !== undefined && <Notice severity="error">The simulation failed. {failure}</Notice>}
        {finished && isStale(finished, mod.files) && (
          <Notice severity="note">
            The mod or an assumption has changed since this result. Run it again.
          </Notice>
        )}
        {flicker !== undefined && <Notice severity="warning">{flicker}</Notice>}
        {finished ? (
          <CourtResults run={finished} />
        ) : (
          <div className={classes.invitation}>
            <h2>Let the years pass</h2>
            <p>
              Characters age, die and are succeeded by their children, while the mod’s traits are rolled,
              inherited, gained and lost by the script that ships. Press Run to see which traits take over,
              which nobody gets, and what they do to stats.
            </p>
          </div>
        )}
      </div>
    </div>
  );
}
