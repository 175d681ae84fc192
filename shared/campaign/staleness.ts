import { castPath } from '../cast/cast-schema.ts';
import { eventNameOf } from '../events/schema/event.ts';
import { storyPath } from '../events/schema/story.ts';
import { isScriptPath, manifestPath, type ModFiles } from '../mod/files.ts';
import { playFile } from '../play/saved/play-file.ts';
import { simulationFile } from '../simulation/assumptions-file.ts';
import { campaignsFile } from './settings-file.ts';

const read = new Set([
  manifestPath,
  storyPath,
  castPath,
  simulationFile.path,
  playFile.path,
  campaignsFile.path,
]);

/** Whether anything that a batch reads has changed since. */
export function isStale(then: ModFiles, now: ModFiles): boolean {
  return Object.keys({ ...then, ...now }).some(
    (path) =>
      then[path]?.text !== now[path]?.text &&
      (read.has(path) || isScriptPath(path) || eventNameOf(path) !== undefined),
  );
}
