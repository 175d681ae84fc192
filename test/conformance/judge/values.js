/** Localised text that script has cut or joined. Its words are in a table that nobody here has. */
export const alteredText = Symbol('altered localised text');

/** host/text.h frames a namespace and a key with these noncharacters. */
const wholeKey = /^\uFDD0([^\uFDD0-\uFDD3]*)\uFDD1([^\uFDD0-\uFDD3]*)\uFDD2$/;

function text(raw) {
  const [, ns, key] = wholeKey.exec(raw) ?? [];
  if (ns !== undefined) return { ns, key };
  return raw.includes('\uFDD0') ? alteredText : raw;
}

/** Turns what the host printed into the studio's JSON form of a value. `types` are the lowered templates. */
export function plainValue(raw, types) {
  if (typeof raw === 'string') return text(raw);
  if (typeof raw !== 'object' || raw === null) return raw;
  if (raw.$number) return Number(raw.$number);
  const { $type, ...members } = raw;
  const each = (items) => items.map((item) => plainValue(item, types));
  const type = types.get($type);
  if (type?.template === 'TSubclassOf') return type.args[0].spelt;
  if (type?.template === 'TMap') {
    const values = each(members.Values);
    return Object.fromEntries(members.Keys.map((key, i) => [key, values[i]]));
  }
  if (type) return each(members.Items);
  if ($type === 'FLinearColor') return each(Object.values(members));
  return Object.fromEntries(Object.entries(members).map(([name, value]) => [name, plainValue(value, types)]));
}

/** Stock script, or a message about it, with its types spelt as in the game's dialect. */
export function inDialect(stock, types) {
  const numbers = { double: 'float', float: 'float32' };
  return stock
    .replaceAll('@', '')
    .replace(
      /\w+/g,
      (word) => types.get(word)?.spelt ?? (Object.hasOwn(numbers, word) ? numbers[word] : word),
    );
}
