import type { Run } from '../budget.ts';
import { type Datum, Localised, plainText } from '../data.ts';
import { bool, int, name, string, text, type Type } from '../types.ts';
import { type Native, native, type Natives } from './native.ts';

/** A method that reads the characters of its object and of any string arguments, and pays for them. */
function reader(
  takes: readonly Type[],
  returns: Type,
  read: (self: string, ...args: never[]) => Datum,
): Native {
  return native(takes, returns, (run, self: Datum, ...args: Datum[]) => {
    const characters = plainText(self);
    run.step(characters.length >> 4);
    const values = args.map((argument) => (argument instanceof Localised ? plainText(argument) : argument));
    return run.copy(read(characters, ...(values as never[])));
  });
}

/** Unreal's searches ignore the case of A to Z unless they are told otherwise. */
const fold = (value: string): string => value.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

function replace(run: Run, self: Datum, from: Datum, to: Datum): string {
  const [subject, sought, replacement] = [plainText(self), fold(plainText(from)), plainText(to)];
  if (sought === '') return subject;
  const kept = fold(subject).split(sought);
  run.allocate(subject.length + kept.length * replacement.length);
  let end = -sought.length;
  return kept.map(({ length }) => subject.slice((end += sought.length), (end += length))).join(replacement);
}

const unchanged = (_run: Run, value: Datum): Datum => value;
const isEmpty = reader([], bool, (self) => self === '');
const nameText = (_run: Run, self: string): string => self || 'None';

export const stringMethods: Natives = {
  Len: reader([], int, (self) => self.length),
  IsEmpty: isEmpty,
  ToUpper: reader([], string, (self) => self.replace(/[a-z]+/g, (letters) => letters.toUpperCase())),
  ToLower: reader([], string, fold),
  TrimStartAndEnd: reader([], string, (self) => self.trim()),
  Contains: reader([string], bool, (self, part: string) => fold(self).includes(fold(part))),
  Find: reader([string], int, (self, part: string) => fold(self).indexOf(fold(part))),
  StartsWith: reader(
    [string],
    bool,
    (self, part: string) => part !== '' && fold(self).startsWith(fold(part)),
  ),
  EndsWith: reader([string], bool, (self, part: string) => part !== '' && fold(self).endsWith(fold(part))),
  Left: reader([int], string, (self, count: number) => self.slice(0, Math.max(0, count))),
  Right: reader([int], string, (self, count: number) => (count > 0 ? self.slice(-count) : '')),
  Mid: [
    reader([int], string, (self, start: number) => self.substring(start)),
    reader([int, int], string, (self, start: number, count: number) =>
      self.substring(start, start + Math.max(0, count)),
    ),
  ],
  Replace: native([string, string], string, replace),
};

export const textMethods: Natives = { ToString: native([], string, unchanged), IsEmpty: isEmpty };

export const nameMethods: Natives = {
  ToString: native([], string, nameText),
  IsNone: reader([], bool, (self) => self === '' || fold(self) === 'none'),
};

export const textFunctions: Natives = {
  'Localization::GetText': native(
    [string, string],
    text,
    (_run, ns: Datum, key: Datum) => new Localised(plainText(ns), plainText(key)),
  ),
  'FText::FromString': native([string], text, unchanged),
  'FText::AsCultureInvariant': native([string], text, unchanged),
  'FText::FromName': native([name], text, nameText),
  NSLOCTEXT: native([string, string, string], text, (_run, _ns: Datum, _key: Datum, source: Datum) => source),
  FName: native([string], name, (_run, value: Datum) => plainText(value)),
};
