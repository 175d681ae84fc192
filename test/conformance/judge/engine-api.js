import { scan } from '../lowering/tokens.js';

// From the game's reference and Hazelight's documentation. The stand-in has a few more, for hand-written script.
const math = 'Min Max Clamp Abs Lerp Pow Sqrt RoundToInt FloorToInt CeilToInt FRand RandRange RandBool'.split(
  ' ',
);
const methods =
  /^(Add|AddUnique|Remove|RemoveAt|Contains|Num|Empty|Find|Get(Tactics|Authority|Cunning|Loyalty|Governance|Constitution))$/;
const forkWords = [
  'delegate',
  'event',
  'mixin',
  'asset',
  'access',
  'property',
  'settings',
  'local',
  'fallthrough',
];
const types = ['int', 'float', 'bool', 'FString', 'FName'];

/** What the stock compiler takes, and generated script must not do: `file:line: cause` for each. */
export function beyondTheDialect(scripts) {
  return Object.entries(scripts).flatMap(([file, text]) => {
    const tokens = scan(text);
    const blocks = [];
    let [opener, parameters] = ['', []];
    return tokens.flatMap(({ text: word, kind, line }, i) => {
      const [far, before, after, beyond] = [-2, -1, 1, 2].map((step) => tokens[i + step]?.text);
      const isOutside = blocks.every((block) => block === 'namespace');
      if (word === '{') blocks.push(opener);
      if (word === '}') blocks.pop();
      if (['{', '}', ';'].includes(before ?? ';')) opener = word;
      if (isOutside && word === '(') parameters = [];
      if (isOutside && kind === 'word' && [',', ')'].includes(after) && before !== '&') parameters.push(word);
      const isAssigned =
        (after === '=' && beyond !== '=') ||
        /^(\+=|-=|\+\+|--)$/.test(after + beyond) ||
        /^(\+=|-=|\+\+|--)$/.test(after);
      const cause =
        (far === 'Math' && before === '::' && !math.includes(word) && `Math::${word} is not documented`) ||
        (before === '.' && after === '(' && !methods.test(word) && `the method ${word} is not documented`) ||
        (kind === 'word' && forkWords.includes(word) && `${word} is reserved`) ||
        (isOutside &&
          opener === before &&
          types.includes(before) &&
          ['=', ';'].includes(after) &&
          `the global ${word} is not const`) ||
        (!isOutside &&
          blocks.every((block) => block !== 'struct') &&
          before !== '.' &&
          parameters.includes(word) &&
          isAssigned &&
          `the parameter ${word} is const`);
      return cause ? `${file}:${line}: ${cause}` : [];
    });
  });
}
