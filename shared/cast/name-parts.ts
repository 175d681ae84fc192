import type { Character } from './cast-schema.ts';

type Named = Pick<Character, 'name' | 'title' | 'epithet'>;

/** For a character who does not state them: the name's first word, and the rest, without title or epithet. */
export function namePartsOf({ name, title, epithet }: Named): { first_name: string; last_name: string } {
  let bare = name.trim();
  if (title && bare.startsWith(`${title} `)) bare = bare.slice(title.length).trim();
  if (epithet && bare.endsWith(` ${epithet}`)) bare = bare.slice(0, -epithet.length).trim();
  const [first = '', ...rest] = bare.split(/\s+/);
  return { first_name: first, last_name: rest.join(' ') };
}
