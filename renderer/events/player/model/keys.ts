export type KeyAction = 'day' | 'month' | 'wait' | 'back' | 'restart' | 'save' | 'load';

/** Plain letters, since the studio's own shortcuts all take Ctrl. */
export const actionKeys: Readonly<Record<KeyAction, string>> = {
  day: 'D',
  month: 'M',
  wait: 'W',
  back: 'B',
  restart: 'R',
  save: 'S',
  load: 'L',
};

interface Press {
  readonly key: string;
  readonly code: string;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly altKey: boolean;
}

/** A number is a place among the shown options, from 0. On another script's layout a key goes by its place. */
export function meaningOf({ key, code, ctrlKey, metaKey, altKey }: Press): KeyAction | number | undefined {
  if (ctrlKey || metaKey || altKey || key.length > 1) return undefined;
  const digit = /^[1-9]$/.test(key) ? key : /^Digit([1-9])$/.exec(code)?.[1];
  if (digit) return Number(digit) - 1;
  const letter = /^[ -~]$/.test(key) ? key.toUpperCase() : code.replace(/^Key/, '');
  return (Object.keys(actionKeys) as KeyAction[]).find((action) => actionKeys[action] === letter);
}
