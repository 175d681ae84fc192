import type { ReactElement } from 'react';
import { wordIn, type RuleContext } from '../../../shared/rules/context.ts';
import type { Comparator } from '../../../shared/rules/rule.ts';
import { classHelp } from '../../../shared/rules/text/names.ts';
import { ruleText } from '../../../shared/rules/text/print.ts';
import type { Fault } from '../../fields/text/parsed.ts';
import type { Choice, Place } from '../model/choices.ts';
import {
  isMeasured,
  meaningOf,
  readClause,
  starts,
  valueTypeOf,
  withWord,
  type Clause,
} from '../model/clause.ts';
import { Picker } from './picker.tsx';
import { UnboundMark, WaitingNote } from './row-notes.tsx';
import classes from './rows.module.css';
import { Select } from './select.tsx';
import { TypedInput, type OnChange, type Stroke } from './typed-input.tsx';

type Wordings = readonly (readonly [Comparator, string])[];

// prettier-ignore
const measures: Wordings = [
  ['>', 'is above'], ['>=', 'is at least'], ['<', 'is below'], ['<=', 'is at most'], ['==', 'is exactly'], ['!=', 'is not'],
];

function comparatorsOf(name: string, context: RuleContext): Wordings {
  if (isMeasured(name, context)) return measures;
  const kind = wordIn(context, name)?.gives.kind;
  if (kind === undefined) return [];
  return [
    ['==', kind === 'truth' ? 'is true' : 'is'],
    ['!=', kind === 'truth' ? 'is false' : 'is not'],
  ];
}

export function otherClass(search: string): Choice | undefined {
  const help = 'A class of the base game or of another mod.';
  return /^(\w+::)*U[A-Z0-9]\w*$/.test(search) ? { value: search, label: search, help } : undefined;
}

interface ClauseInputsProps {
  readonly clause: Clause;
  /** Such as "row 2.1". */
  readonly label: string;
  readonly place: Place;
  readonly words: readonly Choice[];
  readonly onChange: OnChange<Clause>;
  readonly onWordPicked: () => void;
}

/** Word, comparator and value, with the inputs that the word's type asks for. */
export function ClauseInputs(props: ClauseInputsProps): ReactElement {
  const { clause, label, place, words, onChange } = props;
  const { context } = place;
  const { word, formula, comparator, value, held } = clause;
  const reading = readClause(clause, context);
  const fault = 'fault' in reading ? reading : undefined;
  const faultAt = (input: typeof reading.at): Fault | undefined => (reading.at === input ? fault : undefined);
  const [type, comparators] = [valueTypeOf(word, context), comparatorsOf(word, context)];
  const isTyped = word === starts.formula || word === starts.text;

  // Within a stretch of typing it holds on to what came before, and not to the 7 of a deleted 75.
  function change(inputs: Partial<Clause>, stroke: Stroke = 'click'): void {
    onChange(
      { ...clause, ...inputs, held: stroke === 'next-key' ? held : meaningOf(clause, context) },
      stroke,
    );
  }

  const last = { name: 'value', label: `Value of ${label}`, className: classes.value };
  // “Has trait Timid is false” reads better than “Has trait is false Timid”.
  const isAsked = wordIn(context, word)?.gives.kind === 'truth';
  const comparison = comparators.length > 0 && (
    <Select
      label={`Comparison of ${label}`}
      className={classes.comparator}
      value={comparator}
      options={comparators}
      onChange={(picked) => change({ comparator: picked })}
    />
  );
  return (
    <div className={classes.inputs}>
      <Picker
        name="word"
        label={`Word of ${label}`}
        placeholder="Choose a word"
        className={isTyped ? classes.shortWord : classes.word}
        value={word}
        choices={words}
        wording={wordIn(context, word)?.label}
        onPick={(picked) => {
          onChange(withWord(clause, picked, context), 'click');
          props.onWordPicked();
        }}
      />
      {isTyped && (
        <TypedInput
          name="formula"
          label={`Formula of ${label}`}
          className={classes.formula}
          placeholder={word === starts.text ? 'A condition' : 'Arithmetic'}
          text={formula}
          fault={faultAt('formula')}
          onChange={(text, stroke) => change({ formula: text }, stroke)}
        />
      )}
      {!isAsked && comparison}
      {type?.kind === 'number' && (
        <TypedInput
          {...last}
          className={classes.number}
          text={value}
          number={type}
          fault={faultAt('value')}
          onChange={(text, stroke) => change({ value: text }, stroke)}
        />
      )}
      {type?.kind === 'choice' && type.open && (
        <Picker
          {...last}
          placeholder="Type a name"
          value={value}
          choices={type.options.map((option) => ({ value: option, label: option }))}
          asTyped={(search) => (search === '' ? undefined : { value: search, label: search })}
          onPick={(picked) => change({ value: picked })}
        />
      )}
      {type?.kind === 'choice' && !type.open && (
        <Select
          {...last}
          value={value}
          options={type.options.map((option) => [option, option])}
          onChange={(picked) => change({ value: picked })}
        />
      )}
      {type?.kind === 'class' && (
        <Picker
          {...last}
          placeholder="Choose…"
          value={value}
          choices={context
            .classesOf(type.base)
            .map((one) => ({ ...one, value: one.name, help: classHelp(one) }))}
          asTyped={otherClass}
          onPick={(picked) => change({ value: picked })}
        />
      )}
      {isAsked && comparison}
      {words.some((choice) => choice.value === word && choice.unbound) && <UnboundMark />}
      <WaitingNote
        fault={word === '' ? undefined : fault}
        held={held && ruleText(held, context)}
        choose={(text) => change({ value: text })}
      />
    </div>
  );
}
