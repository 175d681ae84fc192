import anyAscii from 'any-ascii';

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name);
}

function withoutPrefix(className: string): string {
  return className.replace(/^.*::/, '').replace(/^[UA](?=[A-Z0-9_])/, '');
}

/** Unreal drops a class's U or A prefix and ignores case, so names with equal keys clash. */
export function nameKey(className: string): string {
  return withoutPrefix(className).toLowerCase();
}

/** Two classes clash if they share either key. `UTimid` and `Utimid` share only the second. */
export function classKeys(className: string): string[] {
  return [nameKey(className), `=${className.toLowerCase()}`];
}

/** `USaltTongued` gives "Salt Tongued". */
export function spacedName(className: string): string {
  const spaced = withoutPrefix(className).replace(/(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_+/g, ' ');
  return spaced.trim() || className;
}

/** The words of a display name in ASCII, whatever its script: `Степняки` gives `Stepnyaki`. */
export function asciiWords(name: string): string[] {
  return (
    anyAscii(name)
      .replace(/['`]/g, '')
      .match(/[A-Za-z0-9]+/g) ?? []
  );
}

export function proposeModId(name: string): string {
  const id = asciiWords(name).join('_').toLowerCase();
  return /^[a-z]/.test(id) ? id : ['mod', id].filter(Boolean).join('_');
}

/** A name that every file system takes: Windows forbids some characters, and device names such as `Aux`. */
export function safeFileName(name: string): string {
  const cleaned = Array.from(name.replace(/[<>:"/\\|?*\p{Cc}]+/gu, ' ').replace(/\s+/g, ' '))
    .slice(0, 60)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '');
  return cleaned === ''
    ? 'Untitled'
    : cleaned.replace(/^(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³])(?= *(\.|$))/i, '$1_');
}

export function fileStem(className: string): string {
  return safeFileName(withoutPrefix(className));
}
