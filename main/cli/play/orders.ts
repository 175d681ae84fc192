import { didYouMean, nearest } from '../../../shared/game/nearest.ts';
import { entry } from '../../../shared/game/profile.ts';
import { type happeningKinds, longestWait } from '../../../shared/play/inputs.ts';
import { factsOf, queueOf } from '../../../shared/play/inspect.ts';
import { whyNot } from '../../../shared/play/why-not.ts';
import { queuedText, valueText } from '../../../shared/play/wording.ts';
import { columns } from '../output.ts';
import { clauseLines, entryLines, sceneLines, shownOptions, variableLines } from './play-output.ts';
import { refuse, type Sitting } from './sitting.ts';

interface Order {
  /** What may follow its name. In brackets where it can be left out. */
  readonly takes?: string;
  readonly help: string;
  readonly run: (sitting: Sitting, rest: string) => string[] | Promise<string[]>;
}

const quickSave = 'Quick save';

function firstWord(line: string): readonly [string, string] {
  const [, word = '', rest = ''] = /^\s*(\S*)\s*(.*?)\s*$/s.exec(line) ?? [];
  return [word, rest];
}

function choose(sitting: Sitting, line: string): string[] {
  const [[word, text], view] = [firstWord(line), sitting.playthrough.play.open?.view];
  if (!view) refuse(`No popup is open, so ${word} cannot be chosen.`, 'Type wait, or start EVENT.');
  const shown = shownOptions(view);
  const option = /^\d+$/.test(word)
    ? (shown[Number(word) - 1] ?? refuse(`There is no option ${word}. This popup has ${shown.length}.`))
    : view.options.find(({ id }) => id === word);
  if (option?.enabled && option.asks !== (text !== ''))
    refuse(
      option.asks ? `It asks for a text. Type it after the ${word}.` : `${word} takes no text after it.`,
    );
  return sitting.do({ do: 'choose', option: option?.id ?? word, ...(text !== '' && { text }) });
}

function wait(sitting: Sitting, days: string): string[] {
  if (days === '') return sitting.do({ do: 'wait' });
  const count = Number(/^(\d+)( days?)?$/.exec(days)?.[1]);
  if (!(count >= 1 && count <= 10 * longestWait))
    refuse(`The days to wait must be a whole number from 1 to ${10 * longestWait}, not “${days}”.`);
  return sitting.do({ do: 'wait', days: count });
}

function start(sitting: Sitting, line: string): string[] {
  const [event, rest] = firstWord(line);
  const slots = (rest === '' ? [] : rest.split(/\s+(?=\w+=)/)).map(
    (pair) => /^(\w+)=(.+)$/s.exec(pair)?.slice(1) ?? refuse(`“${pair}” is not SLOT=NAME.`),
  );
  return sitting.do({ do: 'start', event, ...(slots.length > 0 && { slots: Object.fromEntries(slots) }) });
}

function why({ playthrough }: Sitting, wanted: string): string[] {
  const names = playthrough.play.program.events.map(({ name }) => name);
  if (wanted !== '' && !names.includes(wanted))
    refuse(`There is no event ${wanted} that can be played.${didYouMean(nearest(wanted, names))}`);
  return (wanted === '' ? names : [wanted]).flatMap((name) => [
    name,
    ...whyNot(playthrough, name).flatMap(({ text, clauses }) => [`  ${text}`, ...clauseLines(clauses)]),
  ]);
}

function facts({ playthrough: { play } }: Sitting, wanted: string): string[] {
  const { things } = play.world;
  if (wanted === '') return columns(things.map(({ name, kind }) => [name, kind]));
  const names = things.map(({ name }) => name);
  const thing =
    things.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ??
    refuse(`Nobody and nothing is called “${wanted}”.${didYouMean(nearest(wanted, names))}`);
  return columns(Object.entries(factsOf(play, thing)).map(([fact, value]) => [fact, valueText(value)]));
}

function happening(kind: (typeof happeningKinds)[number], takes: string, help: string): Order {
  return {
    takes,
    help,
    run: (sitting, line) => {
      const [name, who] = firstWord(line);
      return sitting.do({ do: kind, who: who || refuse(`It takes ${takes}.`), class: name });
    },
  };
}

function scenario(sitting: Sitting, line: string): Promise<string[]> {
  const [flag, name] = firstWord(line);
  return sitting.saveAsScenario(flag === '--replace' ? name : line, flag === '--replace');
}

const orNone = (lines: string[], none: string): string[] => (lines.length > 0 ? lines : [none]);

const orders: Readonly<Record<string, Order>> = {
  choose: { takes: 'OPTION [TEXT]', help: 'By number or id. The word choose can be left out.', run: choose },
  wait: { takes: '[DAYS]', help: 'Until a popup opens, or for at most so many days.', run: wait },
  start: {
    takes: 'EVENT [SLOT=NAME…]',
    help: 'Fire it now, whatever its trigger and condition.',
    run: start,
  },
  back: { help: 'Take back the last step.', run: (sitting) => sitting.back() },
  look: { help: 'Show the open popup again.', run: ({ playthrough }) => sceneLines(playthrough.play) },
  why: { takes: '[EVENT]', help: 'Why it has not fired, or not again.', run: why },
  variables: { help: 'Every variable.', run: ({ playthrough }) => variableLines(playthrough.play) },
  facts: { takes: '[NAME]', help: 'The facts of someone or somewhere, or else all names.', run: facts },
  queue: {
    help: 'What is due, and when.',
    run: ({ playthrough }) => orNone(queueOf(playthrough.play).map(queuedText), 'Nothing is queued.'),
  },
  trace: {
    help: 'All that has happened.',
    run: ({ playthrough }) => orNone(entryLines(playthrough.trace), 'Nothing has happened yet.'),
  },
  give: happening('give_trait', 'TRAIT CHARACTER', 'Give a trait, as if the game had.'),
  take: happening('take_trait', 'TRAIT CHARACTER', 'Take one away.'),
  build: happening('build', 'BUILDING SETTLEMENT', 'Finish a building.'),
  outbreak: happening('outbreak', 'DISEASE SETTLEMENT', 'Start an outbreak.'),
  save: {
    takes: '[NAME]',
    help: 'Save a snapshot.',
    run: (sitting, name) => sitting.save(name || quickSave),
  },
  load: { takes: '[NAME]', help: 'Go on from one.', run: (sitting, name) => sitting.load(name || quickSave) },
  scenario: {
    takes: 'NAME',
    help: 'Save the steps so far as a test. --replace may come first.',
    run: scenario,
  },
  reload: { help: 'Read the mod again, and replay the steps.', run: (sitting) => sitting.reload() },
  help: { help: 'This list.', run: () => orderLines() },
};

export function orderLines(): string[] {
  return columns([
    ...Object.entries(orders).map(([name, { takes = '', help }]) => [`${name} ${takes}`, help] as const),
    ['quit', 'Or end the input.'],
    ['/ORDER', 'The order, where an option has the same id.'],
  ]);
}

/** Gives the lines to show, or undefined to leave. An option's id wins over an order's name, unless a slash leads. */
export async function obey(sitting: Sitting, line: string): Promise<string[] | undefined> {
  const [word, rest] = firstWord(line);
  const ids = sitting.playthrough.play.open?.view.options.map(({ id }) => id) ?? [];
  if (word === '') return [];
  if (ids.includes(word) || /^\d+$/.test(word)) return choose(sitting, line);
  const name = word.toLowerCase().replace(/^\//, '');
  if (name === 'quit' || name === 'exit') return undefined;
  const order = entry(orders, name);
  if (!order) {
    const meant = didYouMean(nearest(word, [...ids, ...Object.keys(orders)]));
    refuse(`“${word}” is neither an option nor an order.${meant || ' Type help for a list.'}`);
  }
  const { takes } = order;
  if (takes === undefined ? rest !== '' : rest === '' && !takes.startsWith('['))
    refuse(`${name} takes ${takes ?? 'nothing after it'}.`);
  return order.run(sitting, rest);
}
