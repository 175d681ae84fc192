import type { Method } from '../../game/content-type.ts';
import { block, remove } from '../../script/layout.ts';
import { bodyFault, writeBody } from '../../script/method-body.ts';
import { spanText } from '../../script/span.ts';
import type { Edit } from '../edit.ts';
import type { MethodState, Mod } from '../model.ts';
import { methodOf } from '../rules.ts';
import { addMember } from './placement.ts';
import { refuse } from './refused.ts';
import { changed, contentClass, type Subject } from './subject.ts';

function knownMethod({ self }: Subject, name: string): Method {
  const message = `${self.type.base} has no known method ${name} to override.`;
  return methodOf(self, name) ?? refuse({ code: 'prop-unknown', message, file: self.file, line: self.line });
}

function ownOverride({ self }: Subject, name: string): MethodState | undefined {
  const override = self.methods[name];
  return override?.class === self.name ? override : undefined;
}

/** An override of a parent's method keeps its heading, so that the parent's body still fits. */
function signatureOf(subject: Subject, name: string): string {
  const inherited = subject.self.methods[name];
  const text = inherited && subject.mod.scriptAt(inherited.file)?.text;
  if (inherited && text) return spanText(text, inherited.node.signature);
  const { returns, parameters, isConst } = knownMethod(subject, name);
  return `${returns} ${name}(${parameters.map((parameter) => `${parameter.type} ${parameter.name}`).join(', ')})${isConst ? ' const' : ''}`;
}

export function setMethod(mod: Mod, edit: Edit & { kind: 'set-method' }): Mod {
  let subject = contentClass(mod, edit.class);
  knownMethod(subject, edit.method);
  const { self, style } = subject;
  const { file, line } = ownOverride(subject, edit.method) ?? self;
  const fault = bodyFault(edit.body);
  if (fault !== undefined) refuse({ code: 'syntax', message: fault, file, line });
  if (!ownOverride(subject, edit.method)) {
    const lines = ['UFUNCTION(BlueprintOverride)', ...block(signatureOf(subject, edit.method), [], style)];
    subject = contentClass(
      changed(subject, [addMember(subject, self.node.members.at(-1), lines)]),
      edit.class,
    );
  }
  const override = ownOverride(subject, edit.method);
  if (override?.body === edit.body) return subject.mod;
  if (!override?.node.body)
    refuse({ code: 'syntax', message: `${edit.method} has no body to replace.`, file, line });
  return changed(subject, [writeBody(subject.script.text, override.node.body, edit.body, style)]);
}

export function removeMethod(mod: Mod, edit: Edit & { kind: 'remove-method' }): Mod {
  const subject = contentClass(mod, edit.class);
  knownMethod(subject, edit.method);
  const override = ownOverride(subject, edit.method);
  return override ? changed(subject, [remove(override.span)]) : mod;
}
