import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import { lessonsOf } from '../../../shared/mod/installed/learned-profile.ts';
import { neighbourName } from '../../../shared/mod/installed/neighbours.ts';
import {
  effectWords,
  inOrderOfNews,
  lessonSubject,
  tallyOf,
  unreadIn,
} from '../../../shared/mod/installed/survey.ts';
import { readMod } from '../../../shared/mod/read-mod.ts';
import { setGame } from '../../services/installation-calls.ts';
import { readInstallation } from '../../services/read-installation.ts';
import { findGame } from '../../services/steam.ts';
import { CommandFailure, orFail } from '../failure.ts';
import { columns, printJson, printLines } from '../output.ts';
import { counted } from '../problem-text.ts';

interface Options {
  readonly find?: true;
  readonly set?: string;
  readonly forget?: true;
  readonly json?: true;
}

function foundLines(found: readonly string[]): string[] {
  return found.length === 0
    ? ['The game is in none of Steam’s usual places. Name its folder with: scriptorium game --set DIR']
    : ['Found in Steam:', ...found.map((path) => `  ${path}`), 'Use one with: scriptorium game --set DIR'];
}

async function describe({ json }: Options): Promise<void> {
  // No mod is open, so no folder is left out as its own.
  const installation = await readInstallation('');
  const { game, modsFolders, faults } = installation;
  const failure = faults.find(({ kind }) => kind === 'game');
  if (failure)
    throw new CommandFailure('game-unreadable', failure.message, {
      notes: ['Name another folder with --set, or drop this one with --forget.'],
    });
  const mod = readMod({}, profile, { installation });
  const { neighbours } = mod.outside;
  const read = neighbours.map((one) => ({
    name: neighbourName(one),
    kind: one.kind,
    folder: one.folder,
    ...tallyOf(mod, [one]),
  }));
  const unread = [
    ...faults.map(({ folder, message }) => ({ file: folder, line: undefined, message })),
    ...neighbours.flatMap(unreadIn),
  ];
  const learned = inOrderOfNews(lessonsOf(mod.profile));
  if (json) return printJson({ game, modsFolders, read, learned, unread });
  if (game === null) return printLines(['The game’s folder is not set.', ...foundLines(await findGame())]);
  const news = learned.filter(({ effect }) => effect !== 'confirmed');
  return printLines([
    `The game is in ${game}`,
    ...columns(
      read.map(({ name, scripts, classes }) => [
        name,
        `${counted(scripts, 'script')}, ${counted(classes, 'class', 'classes')}`,
      ]),
    ),
    ...(news.length > 0 ? ['', 'Learned'] : []),
    ...columns(
      news.map((one) => [
        lessonSubject(one),
        `${effectWords[one.effect]}  (${one.seen.file}:${one.seen.line})`,
      ]),
    ),
    ...(unread.length > 0 ? ['', 'Not read in full'] : []),
    ...unread.map(
      ({ file, line, message }) => `  ${file}${line === undefined ? '' : `:${line}`}: ${message}`,
    ),
  ]);
}

export function gameCommand(program: Command): void {
  program
    .command('game')
    .description('Say where the game is installed, and show what its scripts teach. They are never changed.')
    .addOption(new Option('--find', 'look for it in Steam’s libraries').conflicts(['set', 'forget']))
    .addOption(new Option('--set <dir>', 'remember this as its folder').conflicts('forget'))
    .option('--forget', 'forget its folder')
    .option('--json', 'print JSON')
    .action(async (options: Options) => {
      const { find, set, forget, json } = options;
      if (find) {
        const found = await findGame();
        return json ? printJson({ found }) : printLines(foundLines(found));
      }
      if (set?.trim() === '') throw new CommandFailure('usage', '--set needs a folder.', { usage: true });
      if (set !== undefined || forget) orFail(await setGame(set === undefined ? null : resolve(set)));
      return forget && !json ? printLines(['The game’s folder is forgotten.']) : describe(options);
    });
}
