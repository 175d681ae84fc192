import * as Type from 'typebox';
import { studioReader } from '../../mod/studio/studio-file.ts';

const entry = Type.Object(
  {
    code: Type.String(),
    class: Type.Optional(Type.String()),
    file: Type.Optional(Type.String({ description: 'Only for a problem that lies in no class.' })),
    field: Type.Optional(Type.String({ description: 'A position in a list is written as *.' })),
    message: Type.String({ description: 'A line or column number in it is written as *.' }),
    count: Type.Optional(Type.Integer({ minimum: 1, description: 'How many such problems. 1 if left out.' })),
  },
  { additionalProperties: false },
);

export type Entry = Type.Static<typeof entry>;

export const baselineFile = {
  path: 'Studio/baseline.json',
  version: 1,
  schema: Type.Object(
    { version: Type.Literal(1), accepted: Type.Array(entry) },
    {
      $schema: 'http://json-schema.org/draft-07/schema#',
      title: 'Scriptorium baseline of accepted problems',
    },
  ),
};

export const readBaseline = studioReader(baselineFile);
