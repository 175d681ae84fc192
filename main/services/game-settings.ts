import { join } from 'node:path';
import Type, { type Static } from 'typebox';
import { dataFolder, readData, writeData } from './app-data.ts';
import { inTurn } from './in-turn.ts';
import { exactly, orNull, pathSchema, validator } from './schema.ts';

const schema = exactly({
  game: orNull(pathSchema),
  /** By the root of a mod: the folders of other mods that were given for it. */
  given: Type.Record(Type.String(), Type.Array(pathSchema)),
});

/** They are the user's and never the mod's, so that a stranger's mod cannot point the studio at any folder. */
export type GameSettings = Static<typeof schema>;

export function gameSettingsFile(): string {
  return join(dataFolder(), 'game.json');
}

export async function readGameSettings(): Promise<GameSettings> {
  return (await readData(gameSettingsFile(), validator(schema))) ?? { game: null, given: {} };
}

export function changeGameSettings(change: (settings: GameSettings) => GameSettings): Promise<void> {
  const file = gameSettingsFile();
  return inTurn(file, async () => writeData(file, change(await readGameSettings())));
}

export function changeGiven(root: string, change: (given: readonly string[]) => string[]): Promise<void> {
  return changeGameSettings(({ game, given: { [root]: before = [], ...others } }) => {
    const after = [...new Set(change(before))];
    return { game, given: after.length > 0 ? { ...others, [root]: after } : others };
  });
}
