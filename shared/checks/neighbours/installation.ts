import { manifestPath } from '../../mod/files.ts';
import { check } from '../check.ts';

const lost = {
  game: 'The game’s folder cannot be used, so its classes and mods are unknown.',
  installed: 'An installed mod cannot be read.',
  given: 'A folder that was given for other mods cannot be used.',
};

export const installationUnreadable = check({
  code: 'installation-unreadable',
  severity: 'warning',
  on: 'mod',
  when: 'The game’s folder, some of its script, a Mods folder or a given path cannot be read.',
  failing: { 'Game/Script/Timid.as': { unreadable: 'Could not read it: permission denied.' } },
  passing: { 'Game/Script/Timid.as': 'class UTimid : UTrait {}' },
  *run({ installation: { faults, neighbours } }) {
    const place = { file: manifestPath, line: 1 };
    for (const { kind, message } of faults) yield { ...place, message: `${lost[kind]} ${message}` };
    const [first, ...more] = neighbours.find(({ kind }) => kind === 'game')?.unreadable ?? [];
    const others = more.length > 0 ? ` and ${more.length} more` : '';
    if (first)
      yield {
        ...place,
        message: `Some of the game’s script is unknown to the studio: Game/${first.path}${others}. ${first.reason}`,
      };
  },
});
