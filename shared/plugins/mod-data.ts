import type { Value, ValueRecord } from '../game/value.ts';
import { isGeneratedClass } from '../mod/events/outputs.ts';
import { eventSources } from '../mod/events/sources.ts';
import { readManifest } from '../mod/manifest.ts';
import type { Mod, ModClass } from '../mod/model.ts';

interface At {
  readonly file: string;
  readonly line: number;
}

/** Its keys are a promise to plugins, so nothing of the studio's own model is passed on whole. */
interface ClassData extends At {
  readonly name: string;
  readonly label: string;
  readonly type: string | null;
  readonly parent: string | null;
  readonly generated: boolean;
  readonly values: Readonly<Record<string, Value>>;
  readonly unknown: Readonly<Record<string, string>>;
  readonly places: Readonly<Record<string, At & { readonly class: string }>>;
  readonly methods: Readonly<Record<string, At & { readonly class: string; readonly body: string }>>;
}

interface ModData {
  readonly manifest: ValueRecord;
  readonly classes: readonly ClassData[];
  readonly events: readonly { readonly name: string; readonly file: string; readonly document: object }[];
  readonly files: Readonly<Record<string, string>>;
}

function mapped<From, To>(
  record: Readonly<Record<string, From>>,
  to: (from: From) => To | undefined,
): Record<string, To> {
  return Object.fromEntries(
    Object.entries(record).flatMap(([key, from]) => {
      const value = to(from);
      return value === undefined ? [] : [[key, value] as const];
    }),
  );
}

function classData(mod: Mod, self: ModClass): ClassData {
  return {
    name: self.name,
    label: self.label,
    type: self.type?.id ?? null,
    parent: self.node.parent?.text ?? null,
    file: self.file,
    line: self.line,
    generated: isGeneratedClass(mod, self),
    values: self.values,
    unknown: mapped(self.properties, ({ unknown }) => unknown),
    places: mapped(self.properties, ({ writes }) => {
      const last = writes.at(-1);
      return last && { file: last.file, line: last.line, class: last.class };
    }),
    methods: mapped(self.methods, ({ file, line, class: owner, body }) => ({
      file,
      line,
      class: owner,
      body,
    })),
  };
}

/** A class that an edit leaves alone keeps its identity, so a run after a keystroke writes little more than one. */
const written = new WeakMap<ModClass, string>();

function classJson(mod: Mod, self: ModClass): string {
  const json = written.get(self) ?? JSON.stringify(classData(mod, self));
  written.set(self, json);
  return json;
}

/** The mod as plugins see it. As for the studio's own checks, what does not parse is left out. */
export function modJson(mod: Mod): string {
  const manifest = readManifest(mod);
  const classes = mod.classes.filter(({ faults }) => faults.length === 0).map((self) => classJson(mod, self));
  const rest: Omit<ModData, 'classes'> = {
    manifest: manifest.ok ? manifest.values : {},
    events: eventSources(mod).flatMap((source) =>
      'document' in source ? { name: source.name, file: source.path, document: source.document } : [],
    ),
    files: mapped(mod.files, ({ text }) => text),
  };
  return `{"classes":[${classes.join()}],${JSON.stringify(rest).slice(1)}`;
}
