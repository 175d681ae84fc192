/** A building that costs something, with more statements in its constructor, and more members. */
export function built(name: string, statements = '', members = ''): string {
  return `class ${name} : UBuilding { ${name}() { Price = 100; ${statements} } ${members} }\n`.replace(
    / +/g,
    ' ',
  );
}

export const from = (name: string): string => `DevelopedFrom = ${name}::StaticClass();`;
export const into = (name: string): string => `CanBeDevelopedInto.Add(${name}::StaticClass());`;
export const needs = (name: string): string => `RequiredBuildings.Add(${name}::StaticClass());`;
