import type { ReactElement } from 'react';
import { campaignsFile, readSettings } from '../../../shared/campaign/settings-file.ts';
import { isStale } from '../../../shared/campaign/staleness.ts';
import { partialText } from '../../../shared/campaign/wording.ts';
import { eventSources } from '../../../shared/mod/events/sources.ts';
import { type PlayFault, setupFor } from '../../../shared/play/saved/make-setup.ts';
import { Notice } from '../../app/notice.tsx';
import { useMod } from '../../state/open-mod.ts';
import court from '../court/court.module.css';
import { FileLink } from '../court/file-link.tsx';
import { BatchForm } from './batch-form.tsx';
import { BatchResults } from './batch-results.tsx';
import { useCampaigns } from './campaigns-state.ts';

function Fault({ message, file, line = 1 }: PlayFault): ReactElement {
  if (file === undefined) return <Notice severity="error">{message}</Notice>;
  return (
    <Notice severity="error">
      <FileLink file={file} line={line} />: {message} The file is left as it is. Mend it, or delete it to
      start again from the defaults.
    </Notice>
  );
}

export function CampaignsScreen(): ReactElement {
  const mod = useMod();
  const finished = useCampaigns((state) => state.finished);
  const failure = useCampaigns((state) => state.failure);
  const saved = readSettings(mod);
  if (!saved.ok) return <Fault file={campaignsFile.path} {...saved.fault} />;
  // A ruler who has left the world is chosen anew in the form, and so must not keep it from showing.
  const made = setupFor(mod, { preset: saved.settings.preset });
  if (!made.ok) return <Fault {...made.fault} />;
  const partial = finished && partialText(finished.results);
  return (
    <div className={court.court}>
      <BatchForm settings={saved.settings} setup={made.setup} />
      <div className={court.outcome}>
        {failure !== undefined && <Notice severity="error">The campaigns failed. {failure}</Notice>}
        {finished && isStale(finished.files, mod.files) && (
          <Notice severity="note">
            The mod or an assumption has changed since these results. Run them again.
          </Notice>
        )}
        {partial !== undefined && <Notice severity="warning">{partial}</Notice>}
        {finished && finished.results.events.length + finished.results.gaps.length > 0 ? (
          <BatchResults batch={finished} />
        ) : (
          <div className={court.invitation}>
            <h2>Play it a thousand times</h2>
            <p>
              Each campaign draws the mod’s events as the game does, while the court ages and traits come and
              go.{' '}
              {eventSources(mod).length === 0
                ? 'This mod has no events yet.'
                : 'Press Run to see how often each event fires, how it ends, which pages nobody reaches and which options are always best.'}
            </p>
          </div>
        )}
      </div>
    </div>
  );
}
