import { Anchor } from '@mantine/core';
import type { ReactElement } from 'react';
import { entryOf } from '../../../shared/plugins/declared.ts';
import type { Plugin } from '../../../shared/plugins/plugin.ts';
import { reasonOf } from '../../../shared/plugins/standing.ts';
import { fileName } from '../../../shared/workspace/file-versions.ts';
import classes from './plugins.module.css';
import { showPluginFile } from './show-plugin-file.ts';

const states: Readonly<Record<Plugin['state'], string>> = {
  ready: 'Ready',
  untrusted: 'Not trusted',
  invalid: 'Cannot be loaded',
  cycle: 'In a cycle',
  failed: 'Failed',
  skipped: 'Skipped',
};

interface Props {
  readonly plugin: Plugin;
  readonly hasRun: boolean;
}

export function PluginRow({ plugin, hasRun }: Props): ReactElement {
  const { id, set, path, state, manifest } = plugin;
  const fault = 'fault' in plugin ? plugin.fault : undefined;
  const place = fault ?? (manifest && { file: entryOf(path, manifest) });
  const facts = Object.entries({
    From: set.home === '' ? [] : [set.name],
    Needs: manifest?.needs ?? [],
    Checks: manifest?.checks?.map(({ name }) => name) ?? [],
    Commands: manifest?.commands?.map(({ name }) => name) ?? [],
  }).filter(([, names]) => names.length > 0);
  return (
    <li aria-label={id}>
      <div className={classes.bar}>
        <h3>{id}</h3>
        <span className={classes.state} data-state={state}>
          {state === 'ready' && hasRun ? 'Loaded' : states[state]}
        </span>
        {place && (
          <Anchor component="button" size="xs" ml="auto" onClick={() => showPluginFile(place)}>
            {fault ? `${fileName(fault.file)}:${fault.line}` : `Read ${fileName(place.file)}`}
          </Anchor>
        )}
      </div>
      {manifest?.description && <p>{manifest.description}</p>}
      {state !== 'ready' && state !== 'untrusted' && <p className={classes.reason}>{reasonOf(plugin)}</p>}
      {facts.map(([label, names]) => (
        <p key={label} className={classes.fact}>
          {label}: {names.join(', ')}
        </p>
      ))}
    </li>
  );
}
