// The tags are those of src/utils/richText.tsx in github.com/joe-gibbs/fall-of-an-empire-ui.

export const richColours = ['green', 'red', 'muted', 'yellow', 'blue', 'orange', 'white', 'black'] as const;

export type RichColour = (typeof richColours)[number];

const styles = ['bold', 'header', 'bullet', 'link', 'def'] as const;

type Wrapper =
  | { readonly kind: (typeof styles)[number] }
  /** Without a colour that the game names, the text keeps the one around it. */
  | { readonly kind: 'colour'; readonly colour: RichColour | undefined };

export type RichNode =
  | { readonly kind: 'text'; readonly text: string }
  /** Looks like a tag but is none of the game's. It stays as typed, so that a modder can see the slip. */
  | { readonly kind: 'stray'; readonly text: string }
  | { readonly kind: 'br' | 'hr' }
  /** An inline icon. */
  | { readonly kind: 'concept'; readonly id: string }
  | (Wrapper & { readonly children: readonly RichNode[] });

/** Tags nested deeper than this stay as typed, so that no text can exhaust the stack of whatever draws it. */
const deepest = 32;

const tags = /(<\/>|<\/?[a-z]+(?:\s[^<>]*|\/)?>)/i;

function wrapperFor(name: string, rest: string): Wrapper | undefined {
  if (name === 'colour' || name === 'color') {
    return { kind: 'colour', colour: richColours.find((colour) => colour === rest.trim().toLowerCase()) };
  }
  const kind = styles.find((style) => style === name);
  return kind && { kind };
}

function leafFor(name: string, rest: string): RichNode | undefined {
  if (name === 'br' || name === 'hr') return { kind: name };
  const id = /\bid=(["'])(.*?)\1/i.exec(rest)?.[2];
  return name === 'concept' && id !== undefined ? { kind: 'concept', id } : undefined;
}

/** Never fails. A tag that is not closed runs to the end, as it does in the game. */
export function parseRichText(source: string): readonly RichNode[] {
  const root: RichNode[] = [];
  // A stray opening tag still takes the next `</>`, so it has an entry here, which shares its parent's list.
  const open: { readonly nodes: RichNode[]; readonly stray: boolean }[] = [];
  for (const [index, text] of source.split(tags).entries()) {
    const nodes = open.at(-1)?.nodes ?? root;
    const [, tag, rest = '', slash] = /^<([a-z]+)(.*?)(\/?)>$/is.exec(text) ?? [];
    if (index % 2 === 0) {
      if (text !== '') nodes.push({ kind: 'text', text });
    } else if (text === '</>') {
      if (open.pop()?.stray !== false) nodes.push({ kind: 'stray', text });
    } else if (tag === undefined) {
      nodes.push({ kind: 'stray', text });
    } else if (slash === '/') {
      nodes.push(leafFor(tag.toLowerCase(), rest) ?? { kind: 'stray', text });
    } else {
      const wrapper = open.length < deepest ? wrapperFor(tag.toLowerCase(), rest) : undefined;
      const children: RichNode[] = [];
      nodes.push(wrapper ? { ...wrapper, children } : { kind: 'stray', text });
      open.push({ nodes: wrapper ? children : nodes, stray: !wrapper });
    }
  }
  return root;
}

export function strayTags(nodes: readonly RichNode[]): readonly string[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'stray') return [node.text];
    return 'children' in node ? strayTags(node.children) : [];
  });
}
