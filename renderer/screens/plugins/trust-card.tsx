import { Button } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { fullRights, isTrusted, type PluginSet } from '../../../shared/plugins/plugin.ts';
import { announce } from '../../state/announce.ts';
import { host } from '../../state/host.ts';
import { useOpenMod } from '../../state/mod-store.ts';
import { changeTrust } from '../../state/plugin-sync.ts';
import classes from './plugins.module.css';
import { TrustDialog } from './trust-dialog.tsx';

const standings: Partial<Record<PluginSet['trust'], string>> = {
  none: 'They are not trusted, and do not run.',
  changed: 'They have changed since you trusted them, and do not run.',
  trusted: 'They are trusted until one of their files changes.',
  editing: 'They are trusted, whatever their files are changed to.',
};

export function TrustCard({ set }: { readonly set: PluginSet }): ReactElement {
  const root = useOpenMod((open) => open.root);
  // The dialog keeps the files as they were when it opened, so that a later change is not trusted unseen.
  const [asked, setAsked] = useState<PluginSet>();
  const title = set.home === '' ? 'This mod’s plugins' : `The plugins of ${set.name}`;

  async function distrust(): Promise<void> {
    const refusal = await changeTrust(host.distrustPlugins({ root, folder: set.folder }));
    if (refusal !== undefined) announce('plugins', 'failure', refusal, 'They are still trusted');
  }

  return (
    <section className={classes.card} aria-label={title} data-trusted={isTrusted(set) || undefined}>
      <div className={classes.bar}>
        <h2>{title}</h2>
        <Button
          size="compact-sm"
          ml="auto"
          variant={isTrusted(set) ? 'default' : 'filled'}
          onClick={() => (isTrusted(set) ? void distrust() : setAsked(set))}
        >
          {isTrusted(set) ? 'Stop trusting' : 'Trust…'}
        </Button>
      </div>
      <p>{standings[set.trust]}</p>
      <p className={classes.fact}>{fullRights}</p>
      {asked && <TrustDialog root={root} set={asked} onClose={() => setAsked(undefined)} />}
    </section>
  );
}
