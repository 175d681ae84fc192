import type { Command } from 'commander';
import { event as eventType } from '../../../shared/game/types/event.ts';
import type { Value } from '../../../shared/game/value.ts';
import { isGeneratedClass } from '../../../shared/mod/events/outputs.ts';
import { eventSources, type SoundEvent } from '../../../shared/mod/events/sources.ts';
import { isContent, type ContentClass, type Mod, type PropertyState } from '../../../shared/mod/model.ts';
import { findClass, readingFaults, soundEvent } from '../find-class.ts';
import { openMod } from '../open-mod.ts';
import { columns, printErrorLines, printJson, printLines } from '../output.ts';
import { eventJson, eventLines } from '../show-event.ts';

export function showCommand(program: Command): void {
  program
    .command('show')
    .description("List the mod's classes, or show the values of one. With --json, give every value.")
    .argument('<dir>', 'the mod')
    .argument('[class]', 'only this class')
    .option('--json', 'print JSON')
    .action(async (dir: string, name: string | undefined, { json }: { readonly json?: true }) => {
      const { mod } = await openMod(dir);
      const event = name === undefined ? undefined : soundEvent(mod, name);
      const one = name === undefined || event ? undefined : findClass(mod, name);
      const all = name === undefined;
      const events = all ? eventSources(mod).filter((source) => 'document' in source) : event ? [event] : [];
      const classes = all
        ? mod.classes.filter(isContent).filter((self) => mod.find(self.name) === self)
        : one
          ? [one]
          : [];
      const faults = all ? readingFaults(mod) : [];
      printErrorLines(faults.map(({ file, line, message }) => `${file}:${line}: not read: ${message}`));
      if (json)
        printJson({
          classes: Object.fromEntries([
            ...classes.map((self) => [self.name, classJson(mod, self)]),
            ...events.map((source) => [source.name, eventJson(mod, source)]),
          ]),
          faults,
        });
      else
        printLines(event ? eventLines(mod, event) : one ? classLines(one) : listLines(mod, classes, events));
    });
}

function fieldsOf(self: ContentClass, { path }: PropertyState): PropertyState[] {
  return Object.values(self.properties).filter((state) => state.path.startsWith(`${path}.`));
}

/** What the mod sets or may set. A struct is stood in for by its fields, where it has any. */
function setStates(self: ContentClass): PropertyState[] {
  return Object.values(self.properties).filter(
    (state) =>
      (state.origin !== 'default' || state.unknown !== undefined) &&
      (state.field.kind !== 'struct' || fieldsOf(self, state).length === 0),
  );
}

function nested(entries: readonly (readonly [readonly string[], Value])[]): Value {
  const keys = new Set(entries.flatMap(([path]) => path.slice(0, 1)));
  return Object.fromEntries(
    Array.from(keys, (key) => {
      const inner = entries
        .filter(([path]) => path[0] === key)
        .map(([path, value]) => [path.slice(1), value] as const);
      const whole = inner.find(([path]) => path.length === 0);
      return [key, whole ? whole[1] : nested(inner)];
    }),
  );
}

function classJson(mod: Mod, self: ContentClass): object {
  const states = setStates(self);
  return {
    base: self.type.base,
    type: self.type.id,
    parent: self.node.parent?.text,
    file: self.file,
    line: self.line,
    generated: isGeneratedClass(mod, self) || undefined,
    properties: nested(
      states.flatMap(({ path, value }) => (value === undefined ? [] : [[path.split('.'), value] as const])),
    ),
    unknown: Object.fromEntries(
      states.flatMap(({ path, unknown }) => (unknown === undefined ? [] : [[path, unknown]])),
    ),
    methods: Object.keys(self.methods),
  };
}

function listLines(mod: Mod, classes: readonly ContentClass[], events: readonly SoundEvent[]): string[] {
  if (classes.length + events.length === 0)
    return ['The mod has no content yet. Add some with: scriptorium add DIR TYPE CLASS'];
  return mod.profile.contentTypes.flatMap((type) => {
    const written = classes.filter((self) => self.type === type && !isGeneratedClass(mod, self));
    const documents = (type.id === eventType.id ? events : []).map(({ name, document, path }) => ({
      name,
      label: document.title ?? '',
      file: path,
      line: 1,
    }));
    const rows = [...documents, ...written].map(
      ({ name, label, file, line }) => [name, `${label.replace(/\s+/g, ' ')}  (${file}:${line})`] as const,
    );
    return rows.length === 0 ? [] : [type.plural, ...columns(rows)];
  });
}

function valueText({ value, unknown, expression, origin, writes }: PropertyState): string {
  const remarks = [
    ...(expression === undefined || typeof value !== 'number' ? [] : [expression.replace(/\s+/g, ' ')]),
    ...(origin === 'inherited' ? [`from ${writes.at(-1)?.class ?? 'its parent'}`] : []),
  ];
  const text = unknown === undefined ? JSON.stringify(value) : `unknown: ${unknown}`;
  return remarks.length === 0 ? text : `${text}  (${remarks.join('; ')})`;
}

function classLines(self: ContentClass): string[] {
  const methods = Object.values(self.methods).map(
    (method) =>
      [
        `${method.name}()`,
        `${method.file}:${method.line}${method.class === self.name ? '' : `  (from ${method.class})`}`,
      ] as const,
  );
  return [
    `${self.name} : ${self.node.parent?.text}  (${self.file}:${self.line})`,
    ...columns([...setStates(self).map((state) => [state.path, valueText(state)] as const), ...methods]),
  ];
}
