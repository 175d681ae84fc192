import { isMarkedOverride } from '../../engine/compile/methods.ts';
import type { Method } from '../../game/content-type.ts';
import { entry } from '../../game/profile.ts';
import type { Edit } from '../../mod/edit.ts';
import type { Mod, ModClass } from '../../mod/model.ts';
import type { FunctionNode, TypeNode } from '../../script/ast.ts';
import { indentAt, startsLine } from '../../script/lines.ts';
import { lineBreakAt } from '../../script/style.ts';
import { check, type Report } from '../check.ts';
import { nearMiss } from '../../game/nearest.ts';
import { placeIn, textOf } from '../places.ts';
import { insertAt, replaceSpan } from '../splices.ts';

const marker = 'BlueprintOverride';

function methodsOf(self: ModClass | undefined): FunctionNode[] {
  return (self?.node.members ?? [])
    .filter((member) => member.kind === 'function')
    .filter(({ returns }) => returns);
}

function spelt({ name, args }: TypeNode): string {
  return args.length > 0 ? `${name}<${args.map(spelt).join(',')}>` : name;
}

function isType(node: TypeNode | undefined, wanted = ''): boolean {
  const plain = (type: string): string => type.replace(/\bint32\b/g, 'int').replaceAll(' ', '');
  return node !== undefined && plain(spelt(node)) === plain(wanted);
}

function takesSameTypes(node: FunctionNode, method: Method): boolean {
  return (
    node.parameters.length === method.parameters.length &&
    node.parameters.every(({ type }, i) => isType(type, method.parameters[i]?.type))
  );
}

/** How the method differs from the game's, in a few words. */
function difference(node: FunctionNode, method: Method): string | undefined {
  if (!isType(node.returns, method.returns) || node.returns?.reference !== 'none')
    return `it must return ${method.returns}`;
  if (!takesSameTypes(node, method)) return 'its parameters differ';
  // An extension has no way to say that a parameter is const or a reference.
  const judged = method.evidence === 'declared' ? [] : node.parameters;
  for (const [i, { type }] of judged.entries()) {
    if (type.reference !== 'none') return `its ${type.name} must not be a reference`;
    if (type.isConst && !method.parameters[i]?.constOptional) return `its ${type.name} must not be const`;
  }
  if (node.qualifiers.includes('const') === method.isConst) return undefined;
  return method.isConst ? 'it lacks const after its brackets' : 'it must not be const';
}

/** The game's signature, with the parameter names that the body already uses. */
function signatureFor(node: FunctionNode, method: Method, text: string): string {
  const parameters = method.parameters.map(({ type, name }, i) => {
    const own = node.parameters[i];
    const isKept = own && method.evidence === 'declared' && isType(own.type, type);
    return `${isKept ? text.slice(own.type.start, own.type.end) : type} ${own?.name?.text ?? name}`;
  });
  const qualifiers = [
    ...(method.isConst ? ['const'] : []),
    ...node.qualifiers.filter((word) => word !== 'const'),
  ];
  return [`${method.returns} ${node.name.text}(${parameters.join(', ')})`, ...qualifiers].join(' ');
}

export const overrideSignature = check({
  code: 'override-signature',
  severity: 'error',
  when: 'An override differs from the game’s method. A warning where the name is not documented.',
  fix: 'Writes the game’s signature.',
  on: 'class',
  failing:
    'class UBold : UTrait { UFUNCTION(BlueprintOverride) bool CanBeLost(UPerson Who) { return false; } }',
  passing: `class UMill : UBuilding {
    UFUNCTION(BlueprintOverride)
    FBuildButtonInfo GetBuildButtonInfo(const APopulationCentre Town) const { FBuildButtonInfo Info; return Info; }
  }`,
  *run(self, mod) {
    if (!self.type) return;
    for (const node of methodsOf(self).filter(isMarkedOverride)) {
      const method = entry(self.type.methods, node.name.text);
      if (!method) yield* unknownOverride(mod, self, node);
      const fault = method && difference(node, method);
      if (!method || fault === undefined) continue;
      const signature = signatureFor(node, method, textOf(mod, self.file));
      // With another return type, or a parameter fewer, the body would need mending too.
      const bodyFits =
        isType(node.returns, method.returns) && node.parameters.length <= method.parameters.length;
      yield {
        ...placeIn(mod, self.file, node.signature),
        field: node.name.text,
        message: `The game will not compile ${node.name.text}, because ${fault}. An override must match exactly: ${signature}.`,
        fix: bodyFits
          ? { title: 'Use the game’s signature', edits: [replaceSpan(self.file, node.signature, signature)] }
          : undefined,
      };
    }
  },
});

/** Only a warning, since the game may have methods that its guide leaves out. */
function* unknownOverride(mod: Mod, self: ModClass, { name }: FunctionNode): Iterable<Report> {
  if (!self.type || self.type.methodsUnpublished) return;
  const declares = (owner: ModClass | undefined, wanted: string): boolean =>
    methodsOf(owner).some((node) => node.name.text === wanted);
  if (self.ancestors.some((ancestor) => declares(mod.find(ancestor), name.text))) return;
  const meant = nearMiss(
    name.text,
    Object.keys(self.type.methods).filter((known) => !declares(self, known)),
  );
  yield {
    ...placeIn(mod, self.file, name),
    severity: 'warning',
    message: `${self.type.base} has no documented method ${name.text}, and overriding one that it lacks stops the game’s scripts compiling.${meant === undefined ? '' : ` Did you mean ${meant}?`}`,
    fix:
      meant === undefined
        ? undefined
        : { title: `Rename it to ${meant}`, edits: [replaceSpan(self.file, name, meant)] },
  };
}

export const overrideMarker = check({
  code: 'override-marker',
  severity: 'warning',
  when: 'One of the game’s methods lacks `UFUNCTION(BlueprintOverride)`.',
  fix: 'Adds it.',
  on: 'class',
  failing:
    'class UBold : UTrait {\n  bool CanBeLost(UPerson Who) const { return false; }\n  UFUNCTION() void Apply(UPerson Who) {}\n}',
  passing: 'class UBold : UTrait { void Apply(int Bonus) { Tactics += Bonus; } }',
  *run(self, mod) {
    for (const node of methodsOf(self)) {
      const method = self.type && entry(self.type.methods, node.name.text);
      if (!method || isMarkedOverride(node) || !takesSameTypes(node, method)) continue;
      yield {
        ...placeIn(mod, self.file, node.signature),
        field: node.name.text,
        message: `Without UFUNCTION(${marker}) above it, the game does not take ${node.name.text} for its own method of that name.`,
        fix: { title: 'Mark it as an override', edits: [addMarker(textOf(mod, self.file), self.file, node)] },
      };
    }
  },
});

function addMarker(text: string, file: string, { macro, start }: FunctionNode): Edit {
  if (macro)
    return insertAt(
      file,
      text.indexOf('(', macro.start) + 1,
      macro.words.length > 0 ? `${marker}, ` : marker,
    );
  const gap = startsLine(text, start) ? lineBreakAt(text, start) + indentAt(text, start) : ' ';
  return insertAt(file, start, `UFUNCTION(${marker})${gap}`);
}
