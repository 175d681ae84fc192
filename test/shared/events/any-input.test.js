import { expect, it } from 'vitest';
import { eventsOf } from '../../../shared/mod/events/built.ts';
import { Playthrough } from '../../../shared/play/playthrough.ts';
import { snapshotOf } from '../../../shared/play/snapshot.ts';
import { whyNot } from '../../../shared/play/why-not.ts';
import { awkwardText, halfBuilt, typed } from '../../conformance/generators/events.js';
import { draw, scale } from '../../conformance/judge/seeds.js';
import { sagaClasses } from '../../conformance/tabletop/saga.js';
import { change, facts, follow, game, note, notes, onCall, set, start } from '../play/plays.js';
import { eventMod, setupOf } from './events.js';

const syntaxFaults = (mod) =>
  [...mod.scripts.values()].flatMap(({ path, faults }) => faults.map(({ message }) => `${path}: ${message}`));

function gameWith(text) {
  const say = typed(text);
  const story = {
    variables: [
      { name: 'Said', type: 'text', default: text, help: text },
      { name: 'Called', type: 'name', default: text },
    ],
    conditions: [{ name: 'is_so', help: text, when: 'Called is not Other' }],
    pools: [{ name: 'pool', texts: [{ text: say }] }],
  };
  const enter = [
    set('Said', say),
    set('Called', say),
    note(say),
    note('{Said}'),
    note('{Called}'),
    note('{@pool}'),
    note('{town}'),
    follow('UTinB', { after: '9', key: say }),
    { do: 'resource', who: 'town', name: text, by: '1' },
  ];
  const options = [
    { id: 'a', text: say },
    { id: 'b', text: `{ruler}${say}`, when: 'at_war', reason: say },
  ];
  const events = {
    UTinA: {
      ...onCall,
      title: say,
      images: [text],
      when: 'is_so',
      slots: [{ name: 'town', kind: 'settlement', where: 'has_port' }],
      pages: [{ id: 'p', variants: [{ text: say }], enter, options }],
    },
    UTinB: { title: '{ruler}', pages: [{ id: 'p', text: say, enter: [change('ruler.fame', '1')] }] },
  };
  return game(events, [start()], { story });
}

it('a modder’s text stays text in every field', () => {
  const outline = ({ play: { mod } }) => [
    eventsOf(mod).built[0].needs,
    mod.files['Script/Generated/Story.as'].text,
  ];
  const plain = outline(gameWith('plain'));
  for (const text of draw(awkwardText, 40 * scale, 'fields')) {
    const playthrough = gameWith(text);
    const { play } = playthrough;
    expect([syntaxFaults(play.mod), outline(playthrough)]).toEqual([[], plain]);
    expect(play.open.view).toMatchObject({
      title: text,
      body: text,
      options: [{ text }, { text: `Queen Ysolde${text}`, reason: text }],
    });
    expect(notes(playthrough)).toEqual([text, text, text, text, 'Porth']);
    expect(facts(playthrough, 'Porth').resources).toEqual({ [text]: 1 });
    expect([...play.memory.texts.values()]).toContain(`#${text}`);
    playthrough.do({ do: 'choose', option: 'a' });
    playthrough.do({ do: 'wait' });
    expect(play.open.view).toMatchObject({ title: 'Queen Ysolde', body: text });
  }
});

it('half-built events give script that parses, and never crash the player', () => {
  const [stops, reached] = [new Set(), new Set()];
  for (const { events, story } of draw(halfBuilt, 40 * scale, 'players')) {
    const mod = eventMod(events, story, sagaClasses);
    expect([syntaxFaults(mod), eventsOf(mod).built.length]).toEqual([[], Object.keys(events).length]);
    for (const event of Object.keys(events)) {
      const playthrough = new Playthrough(mod, setupOf({ assumptions: { living: true, drawDays: 5 } }));
      const { play } = playthrough;
      playthrough.do(start(event));
      for (let turn = 0; turn < 6; turn++) {
        const open = play.open?.view.options.filter(({ enabled }) => enabled);
        playthrough.do(
          open ? { do: 'choose', option: open[turn % open.length]?.id ?? '' } : { do: 'wait', days: 20 },
        );
      }
      expect(whyNot(playthrough, event).length).toBeGreaterThan(0);
      expect(snapshotOf(new Playthrough(mod, JSON.parse(JSON.stringify(snapshotOf(play)))).play).rolls).toBe(
        play.rolls,
      );
      stops.add(play.stopped);
      for (const { kind } of playthrough.trace) reached.add(kind);
    }
  }
  const foreseen = /^The event has an error here|^An error in the event|divides by zero|taken for a loop/i;
  expect([...stops].filter((stop) => stop !== undefined && !foreseen.test(stop))).toEqual([]);
  expect([...reached]).toEqual(expect.arrayContaining(['popup', 'option', 'finish', 'change']));
});
