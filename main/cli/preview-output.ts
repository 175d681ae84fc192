import { clashesIn } from '../../shared/cast/conflicts.ts';
import { whyNotCounted } from '../../shared/cast/holdings.ts';
import { amountText, effectText, numberText, signedText } from '../../shared/cast/number-text.ts';
import type { CastReport, CharacterReport } from '../../shared/cast/report.ts';
import type { Tally } from '../../shared/cast/tally.ts';
import { verdictText, type Verdict } from '../../shared/cast/verdict.ts';
import type { Outcome } from '../../shared/engine/outcome.ts';
import { statEffects } from '../../shared/game/stat-effects.ts';
import type { Mod } from '../../shared/mod/model.ts';
import { type Explained, reasonsJson, reasonsLines } from './preview-reasons.ts';

/** For each character in turn, by trait. Empty unless they were asked for. */
type Explanations = readonly ReadonlyMap<string, Explained>[];

function ruleJson(outcome: Outcome<boolean> | undefined): boolean | 'unknown' {
  if (!outcome) return false;
  return outcome.known ? outcome.value : 'unknown';
}

function totals(tallies: readonly Tally[]): object {
  return Object.fromEntries(
    tallies.map(({ name, total }) => [name, total.known ? total.value.shown : 'unknown']),
  );
}

function unknownsOf({ sheet, traits }: CharacterReport): object {
  const outcomes = [
    ...[...sheet.stats, ...sheet.standing].map(({ name, total }) => [name, total] as const),
    ...traits.flatMap(({ name, canBeGained, canBeLost }) => [
      [`${name}.canBeGained`, canBeGained] as const,
      [`${name}.canBeLost`, canBeLost] as const,
    ]),
  ];
  return Object.fromEntries(
    outcomes.flatMap(([key, outcome]) =>
      outcome?.known === false
        ? [[key, { reason: outcome.reason, file: outcome.file, line: outcome.line }]]
        : [],
    ),
  );
}

export function previewJson(report: CastReport, why: Explanations): object {
  const characters = report.characters.map((character, index) => {
    const { sheet, traits } = character;
    return {
      name: sheet.character.name,
      stats: totals(sheet.stats),
      traits: Object.fromEntries(
        traits.map(({ name, canBeGained, canBeLost }) => [
          name,
          { canBeGained: ruleJson(canBeGained), canBeLost: ruleJson(canBeLost) },
        ]),
      ),
      verdicts: Object.fromEntries(traits.map(({ name, verdict }) => [name, verdict.kind])),
      standing: totals(sheet.standing),
      notCounted: sheet.holdings.filter(({ modClass }) => !modClass).map(({ name }) => name),
      unknown: unknownsOf(character),
      reasons:
        why[index] && Object.fromEntries([...why[index]].map(([name, one]) => [name, reasonsJson(one)])),
    };
  });
  return { characters, assumptions: report.assumptions };
}

function columns(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number): number =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0);
  const widths = rows[0]?.map((_, column) => width(column)) ?? [];
  return rows.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')}`.trimEnd(),
  );
}

function because({ reason, file, line }: { reason: string; file?: string; line?: number }): string {
  return file === undefined ? reason : `${reason} (${file}${line === undefined ? '' : `:${line}`})`;
}

function tallyLines({ name, base, bonuses, total }: Tally, isStat: boolean): string[][] {
  const items = bonuses.map(({ from, amount }) => `${from.label} ${amountText(amount, signedText)}`);
  const effects = statEffects
    .filter(({ stat }) => stat === name)
    .map((effect) => `${effect.label} ${effectText(effect, total)}`);
  const details = [
    items.length > 0 ? [...(isStat ? [`Base ${numberText(base)}`] : []), ...items].join(', ') : '',
    total.known ? effects.join('; ') : because(total),
  ].filter((detail) => detail !== '');
  const figure = amountText(total, isStat ? numberText : signedText);
  return details.map((detail, index) => (index === 0 ? [name, figure, detail] : ['', '', detail]));
}

function verdictLine(verdict: Verdict): string {
  return verdict.kind === 'unknown' ? `${verdictText(verdict)}: ${because(verdict)}` : verdictText(verdict);
}

function traitLines({ traits }: CharacterReport, why: Explanations[number] | undefined): string[] {
  return columns(
    traits.flatMap(({ name, verdict }) => {
      const explained = why?.get(name);
      return [
        [name, verdictLine(verdict)],
        ...(explained ? reasonsLines(explained) : []).map((line) => ['', `  ${line}`]),
      ];
    }),
  );
}

function characterLines(mod: Mod, report: CharacterReport, why: Explanations[number] | undefined): string[] {
  const { sheet, traits } = report;
  const held = sheet.holdings.map(({ label }) => label).join(', ');
  return [
    held === '' ? sheet.character.name : `${sheet.character.name} (${held})`,
    ...columns([
      ...sheet.stats.flatMap((stat) => tallyLines(stat, true)),
      ...sheet.standing.flatMap((one) => tallyLines(one, false)),
    ]),
    ...sheet.holdings
      .filter(({ modClass }) => !modClass)
      .map(({ name, type }) => `  ${name} is not counted: ${whyNotCounted(mod, name, type)}.`),
    ...clashesIn(sheet.holdings).map(([first, second]) => `  ${first} conflicts with ${second}.`),
    ...(traits.length > 0 ? ['', ...traitLines(report, why)] : []),
    '',
  ];
}

export function previewLines(mod: Mod, report: CastReport, why: Explanations): string[] {
  if (report.characters.length === 0) return ['There are no characters to preview.'];
  const seen = report.assumptions.gettersIncludeBonuses
    ? 'with the bonuses of traits and religion'
    : 'without any bonuses';
  return [
    ...report.characters.flatMap((character, index) => characterLines(mod, character, why[index])),
    `Assumed: rules see stats ${seen}.`,
  ];
}
