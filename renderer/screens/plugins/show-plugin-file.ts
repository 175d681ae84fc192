import { showScreen } from '../../state/screen.ts';

export interface PluginPlace {
  readonly file: string;
  readonly line?: number | undefined;
}

/** A plugin's files are read on the Plugins tab, since the studio edits no JavaScript. */
export function showPluginFile({ file, line = 0 }: PluginPlace): void {
  showScreen('extensions', `plugins.${line}.${file}`);
}

export function placeNamedBy(item: string | undefined): PluginPlace | undefined {
  const [, line, file] = /^plugins\.(\d+)\.(.+)$/s.exec(item ?? '') ?? [];
  return file === undefined ? undefined : { file, line: Number(line) || undefined };
}
