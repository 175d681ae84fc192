import { Zip, ZipDeflate } from 'fflate';

export interface ZipEntry {
  readonly name: string;
  readonly read: () => Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
}

/** A zip in pieces, so that a PAK of gigabytes is never all in memory. Equal entries give equal bytes. */
export async function* zipOf(entries: readonly ZipEntry[]): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  for (const { name, read } of entries) {
    const file = new ZipDeflate(name, { level: 6 });
    // A zip holds the time on the local clock, so this is built from local parts to be the same in every zone.
    file.mtime = new Date(2000, 0, 1, 12);
    zip.add(file);
    for await (const chunk of read()) {
      file.push(chunk);
      yield* ready.splice(0);
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
