import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { positionsIn } from '../../../shared/script/lines.ts';
import { parseLoneExpression, parseScript } from '../../../shared/script/parse-script.ts';
import { spanText } from '../../../shared/script/span.ts';
import { descendants } from '../../../shared/script/walk.ts';
import { lines } from '../mods.js';

const names = ({ declarations }) => declarations.map((node) => node.name?.text ?? node.kind);
const faultsOf = (text) =>
  parseScript(text).faults.map(({ start, message }) => [positionsIn(text)(start).line, message]);

const dialect = lines(
  'delegate void FOnTide(int Height);',
  'event void FOnEbb();',
  'asset Chart of UChart { Depth = 3; }',
  'enum ETide { Low, High = 4 UMETA(Hidden), }',
  'namespace Sea::Deep { const float Pull = .5, Drag = 1.f; }',
  'USTRUCT() struct FBuoy { UPROPERTY(Meta = (ClampMin = "0")) TMap<FName, TArray<int>> Marks; FBuoy(int N) {} }',
  'mixin void Ring(FBuoy& Self, int Times = 0x10) {}',
  'UCLASS(Abstract)',
  'class UPilot : UTrait',
  '{',
  '    access Crew = private, UMate (readonly);',
  '    access:Crew float Wage = 1e-3;',
  '    private FVector Home(1, 2, 3);',
  '    default Tags.Add(n"a\\b");',
  '    float GetPay() const property { return Wage > 1 ? -Wage ** 2 : Wage % 2; }',
  '    UFUNCTION(BlueprintOverride)',
  '    void Apply(UPerson Who)',
  '    {',
  '        auto Mate = Cast<UMate>(Who);',
  '        if (!IsValid(Mate) || Mate == nullptr) return; else if (1 < 2 && 8 >> 1 > 2) {}',
  '        for (auto& Mark : Marks) continue;',
  '        for (int i = 0, j = 1; i < j; i++, --j) do break; while (true);',
  '        switch (Tide) { case ETide::Low: case ETide::High: break; default: Wage += 1; }',
  '        Print(f"{Wage :.2f} {{literal}} {Who.Name =}" + """here "doc" """, Duration = 2,);',
  '    }',
  '}',
);

test('reads the whole dialect', () => {
  const script = parseScript(dialect);
  expect(script.faults).toEqual([]);
  expect(names(script)).toEqual([
    'FOnTide',
    'FOnEbb',
    'Chart',
    'ETide',
    'Sea::Deep',
    'FBuoy',
    'Ring',
    'UPilot',
  ]);
  expect(script.declarations.at(-1).members.map(({ kind }) => kind)).toEqual([
    'variables',
    'variables',
    'default',
    'function',
    'function',
  ]);
});

test('braces and the word class mean nothing in strings and comments', () => {
  const script = parseScript(
    '// class UA {\n/* } class UB { */ class UC : UTrait { default X = "} class UD {"; default Y = n"{"; }',
  );
  expect([names(script), script.faults, script.comments.length]).toEqual([['UC'], [], 2]);
});

test('spans stay right after wide characters', () => {
  const text = 'class UA { default X = "Rats again 🐀" + Next; }';
  const [last] = [...descendants(parseScript(text).declarations[0])].slice(-1);
  expect(spanText(text, last)).toBe('Next');
});

test('CR LF, LF and a lone CR each end a line', () => {
  expect(faultsOf('class UA\r\n{\n// one\r  default X = ;\r\n}')).toEqual([
    [4, 'Expected a value, but found ;'],
  ]);
});

describe('a fault is reported on its line, and the classes around it stand', () => {
  const around = (...middle) =>
    lines(
      'class UBefore : UTrait { }',
      ...middle,
      'UCLASS()',
      'class UAfter : UTrait',
      '{',
      '    default Tactics = 1;',
      '}',
    );
  const method = (...body) => [
    'class UBroken : UTrait',
    '{',
    '    void Run()',
    '    {',
    ...body,
    '    }',
    '}',
  ];
  test.each([
    [
      'a class that is never closed',
      ['class UBroken : UTrait', '{', '    default Tactics = 1;'],
      3,
      /never closed/,
    ],
    [
      'a block that is never closed',
      method('        if (A)', '        {', '            B();'),
      7,
      /never closed/,
    ],
    [
      'a brace too many',
      ['class UBroken : UTrait', '{', '    }', '    default Tactics = 1;', '}'],
      4,
      /too early/,
    ],
    ['no opening brace', ['class UBroken : UTrait', '    default Tactics = 1;', '}'], 2, /\{ is missing/],
    [
      'a method with no opening brace',
      method('        A = 1;', '        B = 2;').toSpliced(3, 1),
      4,
      /\{ is missing/,
    ],
    [
      'a half-typed line above a statement',
      method('        Governance', '        Tactics = 5;'),
      6,
      /not a whole statement/,
    ],
    ['no semicolon', method('        A = 1', '        B = 2;'), 6, /; is missing/],
    ['an open string', method('        A = "one;'), 6, /no closing quote/],
    ['an open bracket', method('        A = Max(1, 2;'), 6, /Expected \)/],
    ['a decimal comma', method('        A = 0,35;'), 6, /point, not a comma/],
    ['10f', method('        A = 10f;'), 6, /write 10\.0f/],
    ['curly quotes', method('        A = “one”;'), 6, /curly quote/],
    ['a no-break space', method('        A =\u00a01;'), 6, /U\+00A0/],
    ['a name outside ASCII', method('        int Župan;'), 6, /not a valid name/],
    [
      'a statement without default',
      ['class UBroken : UTrait', '{', '    Tactics = 1;', '}'],
      4,
      /needs the word default/,
    ],
  ])('%s', (_name, middle, line, message) => {
    const text = around(...middle);
    expect(faultsOf(text)).toEqual([[line, expect.stringMatching(message)]]);
    const script = parseScript(text);
    expect(names(script)).toEqual(['UBefore', 'UBroken', 'UAfter']);
    expect(script.declarations[2].members).toHaveLength(1);
  });
});

describe('#if', () => {
  test('takes the branch that a released game has', () => {
    const script = parseScript(
      lines('#if EDITOR', 'class UA {}', '#elif RELEASE', 'class UB {}', '#else', 'class UC {}', '#endif'),
    );
    expect([names(script), script.uncertain]).toEqual([['UB'], []]);
  });

  test('marks the code under an unknown flag as uncertain', () => {
    const text = lines('#if STORMS', 'class UA {}', '#endif');
    expect(parseScript(text).uncertain.map((span) => spanText(text, span).trim())).toEqual(['class UA {}']);
  });

  test('must be closed, and opened', () => {
    expect(faultsOf('\n#if RELEASE\n')).toEqual([[2, 'This #if has no #endif.']]);
    expect(faultsOf('#endif')).toEqual([[1, 'This #endif has no #if before it.']]);
  });
});

test.each(['(', '{', '-', 'TArray<', 'if (a) ', 'a = ', 'a ? b : ', 'f('])(
  'a run of %s is refused without filling the stack',
  (piece) => {
    expect(parseScript(`void F() { ${piece.repeat(20_000)} }`).faults).not.toEqual([]);
  },
);

test('whatever is cut from or typed into a script, it parses, with every span inside the text', () => {
  const place = fc.nat(dialect.length);
  const typed = fc.constantFrom(
    '',
    '{',
    '}',
    '(',
    ')',
    '"',
    '"""',
    '/*',
    ';',
    'class ',
    'default ',
    '\n#if ',
    'f"{',
    '<',
    '🐀',
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(place, fc.nat(12), typed), { minLength: 1, maxLength: 4 }), (slips) => {
      const text = slips.reduce(
        (all, [at, cut, added]) => all.slice(0, at) + added + all.slice(at + cut),
        dialect,
      );
      const { declarations, faults } = parseScript(text);
      const spans = [...faults, ...declarations.flatMap((node) => [...descendants(node)])];
      expect(spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual(
        [],
      );
    }),
    { seed: 11, numRuns: 3000 },
  );
});

test('a lone expression may hold nothing else', () => {
  expect(parseLoneExpression(' 30 * 6 ').expression.kind).toBe('binary');
  for (const text of ['', '1; Price = 2', '1 // and the rest of the line', '1)', '1 2'])
    expect(parseLoneExpression(text)).toHaveProperty('fault');
});
