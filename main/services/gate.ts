import Type, { type Static, type TSchema } from 'typebox';
import type { CallName } from '../../shared/host/bridge.ts';
import type { HostCalls, Result } from '../../shared/host/contract.ts';
import { failure } from '../../shared/host/result.ts';
import { causeOf } from './disk-failure.ts';
import {
  bindingSetSchema,
  contentSchema,
  draftsSchema,
  exactly,
  inputsSchema,
  orNull,
  pathSchema,
  refusal,
  validator,
} from './schema.ts';

type Handler = (request: unknown) => Promise<Result<unknown>>;

/** Takes whatever a window sent, and never throws. */
export type Gate = (name: unknown, request: unknown) => Promise<Result<unknown>>;

/** The compiler refuses a schema that lets through anything which the call's type does not. */
function checked<Schema extends TSchema>(
  schema: Schema,
  call: (request: Static<Schema>) => Promise<Result<unknown>>,
): Handler {
  const validate = validator(schema);
  return async (request) =>
    validate(request) ? call(request) : failure('bad-request', `Bad request: ${refusal(validate)}.`);
}

const path = pathSchema;
const root = pathSchema;
const change = exactly({ path, expected: orNull(Type.String()), content: contentSchema });

export function createGate(calls: HostCalls): Gate {
  const handlers = new Map<unknown, Handler>(
    Object.entries({
      welcome: checked(exactly({}), () => calls.welcome({})),
      listFolder: checked(exactly({ path }), calls.listFolder),
      chooseFolder: checked(exactly({ title: Type.String(), path }), calls.chooseFolder),
      openMod: checked(exactly({ path }), calls.openMod),
      closeMod: checked(exactly({ root }), calls.closeMod),
      readMod: checked(exactly({ root }), calls.readMod),
      createMod: checked(
        exactly({ parent: path, name: Type.String(), template: Type.Enum(['blank', 'example']) }),
        calls.createMod,
      ),
      commit: checked(exactly({ root, changes: Type.Array(change) }), calls.commit),
      saveDrafts: checked(exactly({ root, drafts: draftsSchema, replaces: draftsSchema }), calls.saveDrafts),
      saveInputs: checked(
        exactly({ root, keep: inputsSchema, forget: Type.Array(Type.String()) }),
        calls.saveInputs,
      ),
      packageMod: checked(
        exactly({
          root,
          folder: path,
          fileName: path,
          includeStudio: Type.Boolean(),
          overwrite: Type.Boolean(),
        }),
        calls.packageMod,
      ),
      listBindingSets: checked(exactly({}), () => calls.listBindingSets({})),
      saveBindingSet: checked(
        exactly({ set: bindingSetSchema, overwrite: Type.Boolean() }),
        calls.saveBindingSet,
      ),
      deleteBindingSet: checked(exactly({ name: Type.String() }), calls.deleteBindingSet),
      readInstallation: checked(exactly({ root, known: orNull(Type.String()) }), calls.readInstallation),
      findGame: checked(exactly({}), () => calls.findGame({})),
      setGame: checked(exactly({ path: orNull(path) }), calls.setGame),
      giveMod: checked(exactly({ root, path }), calls.giveMod),
      forgetMod: checked(exactly({ root, path }), calls.forgetMod),
      listPlugins: checked(
        exactly({ root, manifest: Type.String(), known: orNull(Type.String()) }),
        calls.listPlugins,
      ),
      trustPlugins: checked(
        exactly({ root, folder: path, hash: Type.String(), whileEditing: Type.Boolean() }),
        calls.trustPlugins,
      ),
      distrustPlugins: checked(exactly({ root, folder: path }), calls.distrustPlugins),
      runPlugins: checked(
        exactly({
          root,
          base: orNull(Type.String()),
          state: Type.String(),
          changes: Type.Record(Type.String(), contentSchema),
          retry: Type.Boolean(),
        }),
        calls.runPlugins,
      ),
    } satisfies Record<CallName, Handler>),
  );

  return async (name, request) => {
    const handler = handlers.get(name);
    if (!handler) return failure('bad-request', `There is no call named ${JSON.stringify(name)}.`);
    try {
      return await handler(request);
    } catch (error) {
      return failure('disk', `The call ${JSON.stringify(name)} failed: ${causeOf(error)}.`);
    }
  };
}
