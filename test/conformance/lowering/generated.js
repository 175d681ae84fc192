import { numberTypes, stockWord } from './words.js';

/** The stock script behind a mod's templates. Only the members that the dialect's documentation lists are here. */

const searching = (T, list, equals) => `
  private int IndexOf(${T} Wanted) const {
    for (int I = 0; I < Num(); I++) if (${list}[I] ${equals} Wanted) return I;
    return -1;
  }
  bool Contains(${T} Wanted) const { return IndexOf(Wanted) >= 0; }`;

const listing = (T) => `
  private array<${T}> Items;
  int Num() const { return Items.length(); }
  bool IsEmpty() const { return Num() == 0; }
  void Empty() { Items.resize(0); }
  ${T}& ElementAt(int Index) { return Items[Index]; }
  ${T} ElementAt(int Index) const { return Items[Index]; }`;

const bodies = {
  TArray: ({ args: [{ stock: T }] }, equals) => `${listing(T)}
  void Add(${T} Item) { Items.insertLast(Item); }
  void RemoveAt(int Index) { Items.removeAt(Index); }
  ${T}& opIndex(int Index) { return Items[Index]; }
  ${T} opIndex(int Index) const { return Items[Index]; }
  ${
    equals
      ? `${searching(T, 'Items', equals)}
  bool AddUnique(${T} Item) { if (Contains(Item)) return false; Add(Item); return true; }
  int Remove(${T} Item) { int Was = Num(); while (Contains(Item)) RemoveAt(IndexOf(Item)); return Was - Num(); }`
      : ''
  }`,

  TSet: ({ args: [{ stock: T }] }, equals) => `${listing(T)} ${searching(T, 'Items', equals)}
  void Add(${T} Item) { if (!Contains(Item)) Items.insertLast(Item); }
  bool Remove(${T} Item) { if (!Contains(Item)) return false; Items.removeAt(IndexOf(Item)); return true; }`,

  TMap: ({ stock, args: [{ stock: K }, { stock: V }] }, equals) => `
  private array<${K}> Keys;
  private array<${V}> Values;
  ${searching(K, 'Keys', equals)}
  int Num() const { return Keys.length(); }
  bool IsEmpty() const { return Num() == 0; }
  void Empty() { Keys.resize(0); Values.resize(0); }
  void Add(${K} Key, ${V} Value) {
    if (Contains(Key)) Values[IndexOf(Key)] = Value;
    else { Keys.insertLast(Key); Values.insertLast(Value); }
  }
  bool Remove(${K} Key) {
    int At = IndexOf(Key);
    if (At >= 0) { Keys.removeAt(At); Values.removeAt(At); }
    return At >= 0;
  }
  bool Find(${K} Key, ${V}& Value) const { if (!Contains(Key)) return false; Value = Values[IndexOf(Key)]; return true; }
  ${V}& opIndex(const ${K}&in Key) { int At = IndexOf(Key); return Values[At]; }
  ${V} opIndex(const ${K}&in Key) const { return Values[IndexOf(Key)]; }
  Entry_${stock} ElementAt(int Index) const { return Entry_${stock}(Keys[Index], Values[Index]); }`,
};

const entry = ({ stock, args: [{ stock: K }, { stock: V }] }) => `
class Entry_${stock} {
  private ${K} StoredKey;
  private ${V} StoredValue;
  Entry_${stock}(${K} NewKey, ${V} NewValue) { StoredKey = NewKey; StoredValue = NewValue; }
  ${K} GetKey() const { return StoredKey; }
  ${V} GetValue() const { return StoredValue; }
  ${K} get_Key() const property { return StoredKey; }
  ${V} get_Value() const property { return StoredValue; }
}`;

/** A class reference is the one object of a type that mirrors the class, so the compiler checks its ancestry. */
function classReference({ stock, args: [{ spelt }] }, { declared }) {
  const parent = declared.get(declared.get(spelt).parent);
  const base = parent ? ` : TSubclassOf_${parent.fullName.replaceAll('::', '_')}` : '';
  const equals = parent ? '' : `bool opEquals(const ${stock} Other) const { return this is Other; }`;
  return `
class @${stock}${base} { ${equals} }
${stock} Only_${stock};
${stock} The_${stock}() { if (Only_${stock} is null) @Only_${stock} = ${stock}(); return Only_${stock}; }`;
}

/** The operator that compares two of a type, if there is one. */
function equalsOf({ template, spelt }, { declared }) {
  const declaration = declared.get(spelt);
  if (template === 'TSubclassOf' || declaration?.kind === 'class') return 'is';
  const lacks = template || spelt === 'FText' || (declaration?.kind === 'struct' && !declaration.hasEquals);
  return lacks ? undefined : '==';
}

function container(type, needs) {
  const own = `\nclass ${type.stock} {${bodies[type.template](type, equalsOf(type.args[0], needs))}\n}`;
  return type.template === 'TMap' ? own + entry(type) : own;
}

/** One overload for each type: a struct is copied by being passed, and a handle stays a handle. */
function copies({ declared, types }) {
  const entries = [...types.values()].filter(({ template }) => template === 'TMap');
  const names = [...numberTypes.map(stockWord), 'bool', 'FString', 'FName', 'FText'];
  names.push(...declared.keys(), ...types.keys(), ...entries.map(({ stock }) => `Entry_${stock}`));
  return names.map((T) => `\n${T} CopyOf(${T} Value) { return Value; }`).join('');
}

export function generatedScript(needs) {
  const classes = [...needs.types.values()].map((type) =>
    type.template === 'TSubclassOf' ? classReference(type, needs) : container(type, needs),
  );
  return classes.join('') + (needs.copies ? copies(needs) : '');
}
