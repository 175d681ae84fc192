import type { TObject } from 'typebox';
import { Check } from 'typebox/value';
import { didYouMean, nearest } from '../../game/nearest.ts';
import { isList, isRecord, type Value, type ValueRecord } from '../../game/value.ts';
import { type JsonDocument, readJson, type Reading, type Remark } from '../studio/json-document.ts';
import { schemaFault } from '../studio/schema-fault.ts';
import { contentOf } from '../studio/studio-file.ts';
import {
  type Declaration,
  declarationSchemas,
  extensionFile,
  extensionOutline,
  type Section,
  sections,
} from './extension-file.ts';

/** A file whose outline is sound, though a declaration in it may not be. */
export interface ExtensionText {
  readonly content: ValueRecord;
  readonly document: JsonDocument;
}

export function readExtension(text: string): Reading<ExtensionText> {
  const document = readJson(text);
  const reading = document.ok ? contentOf(extensionOutline, document) : document;
  if (!reading.ok) return reading;
  const content: Value = JSON.parse(text);
  return { ok: true, content: isRecord(content) ? content : {}, document: reading.document };
}

export function itemsOf({ content }: Pick<ExtensionText, 'content'>, section: Section): readonly Value[] {
  const items = content[section];
  return isList(items) ? items : [];
}

export function isDeclaration<Of extends Section>(section: Of, item: unknown): item is Declaration<Of> {
  return Check(declarationSchemas[section], item);
}

/** Why an item is not a declaration. */
export function shapeFault({ document }: ExtensionText, section: Section, index: number): Remark {
  return schemaFault(extensionFile.schema, document, undefined, [section, index]);
}

/** The first key of an item whose value is missing or does not fit. */
export function misfitKey(section: Section, item: Value): string | undefined {
  const { properties, required }: TObject = declarationSchemas[section];
  return Object.entries(properties).find(([key, schema]) => {
    const value = isRecord(item) ? item[key] : undefined;
    return value === undefined ? required.includes(key) : !Check(schema, value);
  })?.[0];
}

export function straySections({ content, document }: ExtensionText): Remark[] {
  return Object.keys(content)
    .filter((key) => !Object.hasOwn(extensionFile.schema.properties, key))
    .map((key) => {
      const advice = didYouMean(nearest(key, sections)) || ` The sections are ${sections.join(', ')}.`;
      return document.remark([key], `${JSON.stringify(key)} is not a section, and is passed over.${advice}`);
    });
}
