export function shownName({ name }: { readonly name: string }): string {
  return name.trim() === '' ? 'Unnamed' : name;
}
