import { Button } from '@mantine/core';
import { IconPlayerPlay, IconPuzzle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { EmptyPane } from '../../app/empty-pane.tsx';
import { Notice } from '../../app/notice.tsx';
import { counted } from '../../app/wording.ts';
import { runPluginsNow } from '../../state/plugin-sync.ts';
import { pluginsOf, usePlugins } from '../../state/plugins.ts';
import { PluginRow } from './plugin-row.tsx';
import classes from './plugins.module.css';
import { SourceView } from './source-view.tsx';
import { TrustCard } from './trust-card.tsx';

export function PluginsTab(): ReactElement {
  const { listing, run, isRunning, failure } = usePlugins();
  const plugins = pluginsOf(listing, run);
  const notice = failure !== undefined && <Notice severity="error">{failure}</Notice>;
  if (!listing) return <div>{notice}</div>;
  if (plugins.length === 0) {
    return (
      <div className={classes.empty}>
        {notice}
        <EmptyPane
          icon={IconPuzzle}
          title="No plugins"
          text="A plugin adds checks and commands in JavaScript. To write one, make a folder under Studio/plugins with a plugin.json and a script, as the manual’s page on plugins shows. It appears here at once, as do those of the mods that this one depends on."
        />
      </div>
    );
  }
  const lastRun = run?.stamp === listing.stamp ? run : undefined;
  const canRun = plugins.some(({ state }) => state === 'ready' || state === 'failed');
  const failed = plugins.filter(({ state }) => state === 'failed').length;
  const failures = failed > 0 ? `${counted(failed, 'plugin')} failed. ` : '';
  const outcome = lastRun
    ? `${failures}Found ${counted(lastRun.problems.length, 'problem')}.`
    : 'Not run yet.';
  return (
    <>
      {notice}
      <div className={classes.page}>
        <div className={classes.side}>
          {listing.sets.toReversed().map((set) => (
            <TrustCard key={set.folder} set={set} />
          ))}
          <section aria-label="Order of loading">
            <div className={classes.bar}>
              <h2>Order of loading</h2>
              <output>{isRunning ? 'Running…' : outcome}</output>
              {canRun && (
                <Button
                  size="compact-xs"
                  variant="default"
                  leftSection={<IconPlayerPlay size={12} />}
                  onClick={runPluginsNow}
                >
                  Run checks
                </Button>
              )}
            </div>
            <ol className={classes.plugins}>
              {plugins.map((plugin) => (
                <PluginRow key={plugin.path} plugin={plugin} hasRun={lastRun !== undefined} />
              ))}
            </ol>
          </section>
        </div>
        <SourceView sets={listing.sets} />
      </div>
    </>
  );
}
