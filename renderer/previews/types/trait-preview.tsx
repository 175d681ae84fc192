import type { ReactElement } from 'react';
import { hasTrait, withTrait } from '../../../shared/cast/change-cast.ts';
import { standingProperties } from '../../../shared/cast/sheet.ts';
import { type Rule, verdictOf } from '../../../shared/cast/verdict.ts';
import type { ContentClass, Mod } from '../../../shared/mod/model.ts';
import { useMod } from '../../state/open-mod.ts';
import { verdictStatus } from '../cast/status.ts';
import type { Focus, Row } from '../focus.ts';
import type { PlayerView } from '../player-views.ts';
import { conditionViews } from '../samples/condition-samples.tsx';
import { cardLine, roleValue } from '../player/card-lines.ts';
import { GameCard, type Card } from '../player/game-card.tsx';
import { GamePopup } from '../player/game-popup.tsx';
import { PreviewLayout } from '../preview-layout.tsx';
import { usePreviewState } from '../preview-state.ts';
import { TraitReasons } from '../reasons/trait-reasons.tsx';
import { useWhyFollows } from '../reasons/use-why-follows.ts';
import { RuleResults, TraitNotes } from './trait-notes.tsx';

function summary(rows: readonly Row[]): string {
  const held = rows.filter((row) => row.held).length;
  const able = rows.filter(({ status }) => status?.tone === 'good').length;
  const unknown = rows.filter(({ status }) => status?.unknown).length;
  const parts = [
    // With nothing but unknowns to go on, "0 can gain it" would be a claim.
    (able > 0 || unknown === 0) && `${able} of ${rows.length} can gain it`,
    held > 0 && `${held} ${held === 1 ? 'has' : 'have'} it`,
    unknown > 0 && `${unknown} unknown`,
  ];
  return parts.filter(Boolean).join(' · ');
}

function focusOn(mod: Mod, modClass: ContentClass, edited: Rule | undefined): Focus {
  const { name, label } = modClass;
  return {
    modClass,
    isHeld: (character) => hasTrait(character, name),
    withHeld: (character, held) => withTrait(character, name, held),
    action: (who, held) => (held ? `Take ${label} from ${who}` : `Give ${label} to ${who}`),
    status: (sheet, setting) => verdictStatus(verdictOf(mod, modClass, sheet, setting)),
    summary,
    notes: <TraitNotes trait={modClass} />,
    why: (cast, index) => (
      <TraitReasons key={`${name}:${index}`} trait={modClass} cast={cast} index={index} edited={edited} />
    ),
    detail: (sheet) => <RuleResults trait={modClass} sheet={sheet} />,
  };
}

function expiry({ values }: ContentClass): string | undefined {
  if (values['bIsTemporary'] !== true) return undefined;
  const days = [values['MinDurationDays'], values['MaxDurationDays']].map((end) =>
    typeof end === 'number' ? end : '?',
  );
  const span = [...new Set(days)].join(' to ');
  return `Expires in ${span} ${span === '1' ? 'day' : 'days'}`;
}

function tooltipOf(mod: Mod, trait: ContentClass): Card {
  const effects = Object.entries(trait.type.properties).filter(
    ([property, field]) => 'stat' in field || standingProperties.includes(property),
  );
  return {
    title: roleValue(trait, 'name'),
    body: roleValue(trait, 'description'),
    lines: effects.flatMap(([property]) => cardLine(mod, trait, property, true)),
    footer: expiry(trait),
  };
}

function popupView(trait: ContentClass, property: string, label: string): PlayerView {
  const content = <GamePopup modClass={trait} property={property} when={label.toLowerCase()} />;
  return { id: property, label, content, follows: trait.values[property] };
}

export function TraitPreview({ modClass }: { readonly modClass: ContentClass }): ReactElement {
  const mod = useMod();
  useWhyFollows(modClass);
  const edited = usePreviewState((state) => state.editedRule);
  const card = tooltipOf(mod, modClass);
  const views = [
    {
      id: 'card',
      label: 'Tooltip',
      content: <GameCard label={modClass.label} card={card} />,
      follows: [card.title ?? null, card.body ?? null],
    },
    popupView(modClass, 'GainedEvent', 'Gained'),
    popupView(modClass, 'LostEvent', 'Lost'),
    ...conditionViews(modClass),
  ];
  return <PreviewLayout subject={modClass.name} focus={focusOn(mod, modClass, edited)} playerViews={views} />;
}
