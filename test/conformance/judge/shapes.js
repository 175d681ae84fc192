/** The stand-in's classes that the studio must have a form for. */
export const contentBases = [
  'UTrait',
  'UBuilding',
  'UArmyUnit',
  'UCulture',
  'UReligion',
  'UDisease',
  'UBattleAction',
  'UScriptedEvent',
];

/** The content type that a compiled class derives from, if any. */
export function contentBaseOf(classes, name) {
  if (!classes.has(name)) return undefined;
  return contentBases.includes(name) ? name : contentBaseOf(classes, classes.get(name).parent);
}

const spellings = {
  int: () => 'int',
  float: () => 'float',
  bool: () => 'bool',
  string: () => 'FString',
  text: () => 'FText',
  name: () => 'FName',
  colour: () => 'FLinearColor',
  enum: (field) => field.enum,
  struct: (field) => field.struct,
  asset: (field) => field.type,
  class: (field) => `TSubclassOf<${field.base}>`,
  list: (field) => `TArray<${scriptType(field.of)}>`,
  set: (field) => `TSet<${scriptType(field.of)}>`,
  map: (field) => `TMap<${scriptType(field.key)}, ${scriptType(field.of)}>`,
};

/** One of the studio's fields, as the type that the compiler should report for it. */
export const scriptType = (field) => spellings[field.kind](field);

export const scriptTypes = (fields) =>
  Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, scriptType(field)]));

/** The methods of a stand-in class that a mod may override. */
export const overridable = (base) => base.methods.filter(({ declaredBy }) => declaredBy === base.name);

export const parameterTypes = ({ declaration }) =>
  [...declaration.matchAll(/(\w+) \w+[,)]/g)].map(([, type]) => type);
