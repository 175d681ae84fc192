import { asUnknown } from '../engine/budget.ts';
import { type Datum, plainText, Unknown } from '../engine/data.ts';
import { namesRuler } from '../events/script/classes.ts';
import type { Hook } from '../events/script/options.ts';
import type { Face } from '../events/script/pages.ts';
import { listeners } from '../rules/scaffolds.ts';
import { liveDay } from '../simulation/live-court.ts';
import { liveAround } from './ambient.ts';
import { draw } from './draw.ts';
import { callScript } from './open-play.ts';
import type { Play, Queued } from './state.ts';
import { lastRound, type PopupView } from './trace.ts';
import { slotOf } from './watching.ts';

/** Pages that one day may hold. */
export const mostInDay = 1000;

function speakerOf(play: Play, { event }: Queued, { page }: Face): string | undefined {
  const slot = event.document.pages.find(({ id }) => id === page)?.speaker;
  if (slot === undefined || slot.toLowerCase() === 'ruler') return slot && play.world.ruler.name;
  const { name = '' } =
    event.document.slots?.find((one) => one.name.toLowerCase() === slot.toLowerCase()) ?? {};
  return name === ''
    ? undefined
    : slotOf(play, callScript(play, `${event.logic.pen.namespace}::Current`), name)?.name;
}

/** Asks for the title, the body and then each option, as the game is taken to. */
function viewOf(play: Play, queued: Queued, face: Face): PopupView {
  const ask = (hook: Hook): Datum => ('call' in hook ? callScript(play, hook.call) : hook.value);
  const isNamed = namesRuler(queued.popup);
  const text = (hook: Hook): string =>
    isNamed ? plainText(ask(hook)).replaceAll('{ruler}', () => play.world.ruler.name) : plainText(ask(hook));
  const [title, body, speaker] = [text(face.title), text(face.body), speakerOf(play, queued, face)];
  const options = face.options.map((option) => {
    const shown = ask(option.shown) === true;
    const enabled = shown && ask(option.enabled) === true;
    return {
      id: option.id,
      text: shown ? text(option.text) : option.label,
      shown,
      enabled,
      reason: shown && !enabled ? text(option.reason) : '',
      asks: option.asks,
    };
  });
  return { event: queued.event.name, page: face.page, title, body, ...(speaker && { speaker }), options };
}

function openPopup(play: Play, queued: Queued): void {
  const { opened, face } = queued.popup;
  play.hand.closed = false;
  if (opened) callScript(play, opened.call);
  if (!face || play.hand.closed) return;
  play.open = { ...queued, view: viewOf(play, queued, face) };
  play.note({ kind: 'popup', view: play.open.view });
}

/** The game is taken to tell of each change after the script that caused it has returned. */
function tellNews(play: Play): void {
  const { news, program } = play;
  for (let one; (one = news.shift());) {
    const name = `${program.library}::${listeners[one.topic].name}`;
    if (program.has(name)) callScript(play, name, one.about.instance, one.class);
    stopLoop(play);
  }
}

function stopLoop(play: Play): void {
  if (play.steps.length <= mostInDay) return;
  const [reason, path] = [
    `One day has had more than ${mostInDay} pages, which is taken for a loop.`,
    lastRound(play.steps),
  ];
  play.note({ kind: 'loop', reason, path });
  throw new Unknown(`${reason} It goes ${path.join(' → ')}.`);
}

/** Does `work` and then all that follows from it, up to the next popup or the end of the day. */
export function acting(play: Play, work: () => void): void {
  if (play.stopped !== undefined) return;
  try {
    work();
    for (tellNews(play); !play.open; tellNews(play)) {
      stopLoop(play);
      const next = play.popups.shift();
      if (next) openPopup(play, next);
      else if (!play.isDrawDue) break;
      else {
        play.isDrawDue = false;
        draw(play);
      }
    }
  } catch (error) {
    play.stopped = asUnknown(error).reason;
  }
}

/** The court's day, the world's, the mod's own, and last the draw. It does nothing while a popup is open. */
export function nextDay(play: Play): void {
  if (play.open) return;
  acting(play, () => {
    const { program, setup } = play;
    play.day++;
    play.steps.length = 0;
    if (setup.assumptions.living) liveDay(play.world.court);
    liveAround(play);
    tellNews(play);
    if (program.daily) callScript(play, program.daily);
    play.isDrawDue = setup.assumptions.drawDays > 0 && play.day % setup.assumptions.drawDays === 0;
  });
}

/** Answers the open popup. The option must be enabled. */
export function choose(play: Play, option: string, typed = ''): void {
  const hook = play.open?.popup.face?.options.find(({ id }) => id === option)?.choose;
  if (!hook) return;
  acting(play, () => {
    play.open = undefined;
    play.hand.typed = typed;
    callScript(play, hook.call);
  });
}
