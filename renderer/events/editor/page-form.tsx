import { IconTrash } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { deletePage, idFault, renamePage } from '../../../shared/events/changes.ts';
import { topOf, within } from '../../../shared/events/graph.ts';
import type { Page } from '../../../shared/events/schema/page.ts';
import { IconButton } from '../../fields/icon-button.tsx';
import { EffectList } from '../inputs/effect-list.tsx';
import { Line, NotesAt } from '../inputs/field.tsx';
import { OptionList } from '../inputs/option-list.tsx';
import { SlotField } from '../inputs/pick-fields.tsx';
import { ChoiceField, FlagField, NameField, outcomes, PageField } from '../inputs/plain-fields.tsx';
import { RouteFields } from '../inputs/route-fields.tsx';
import { TextField } from '../inputs/text-field.tsx';
import { VariantList } from '../inputs/variant-list.tsx';
import { showPage } from '../event-view.ts';
import { fieldOf } from '../../../shared/mod/events/spot.ts';
import { writeEvent } from '../page-edits.ts';
import type { Editing } from './editing.ts';
import classes from './event-form.module.css';
import { OptionSetList } from './option-set-list.tsx';
import { type Part, Parts } from './parts.tsx';

function partsOf({ scope, links }: Editing, page: Page): readonly Part[] {
  const leadsOn = page.silent === true || (!page.options && !page.optionSets);
  const unless = leadsOn ? '' : ' It counts only on a page without options.';
  return [
    {
      key: 'title',
      label: 'Page title',
      help: 'In place of the event’s.',
      small: true,
      input: (props) => <TextField {...props} scope={scope} />,
    },
    {
      key: 'speaker',
      label: 'Speaker',
      help: 'The character who speaks.',
      small: true,
      input: (props) => <SlotField {...props} scope={scope} of="character" none="Nobody" />,
    },
    {
      key: 'silent',
      label: 'Silent',
      help: 'It shows no popup, and goes straight on.',
      small: true,
      input: (props) => <FlagField {...props} />,
    },
    {
      key: 'text',
      label: 'Text',
      help: 'What happens.',
      basic: !page.silent,
      input: ({ help, ...props }) => <TextField {...props} scope={scope} multiline placeholder={help} />,
    },
    {
      key: 'variants',
      also: ['vary'],
      label: 'Other texts',
      help: 'Variants of the text: by condition, by the option that led here, at random or in turn.',
      input: (props) => <VariantList {...props} scope={scope} />,
    },
    {
      key: 'enter',
      label: 'Effects on entering',
      help: 'Before the page is shown.',
      input: (props) => <EffectList {...props} scope={scope} />,
    },
    {
      key: 'options',
      label: 'Options',
      help: 'What the player can answer.',
      basic: !page.silent,
      input: ({ at, label }) => <OptionList {...{ at, label, scope }} {...links} />,
    },
    {
      key: 'optionSets',
      label: 'Shared options',
      help: 'Sets from the story, offered after the page’s own.',
      input: (props) => <OptionSetList {...props} scope={scope} />,
    },
    {
      key: 'leave',
      label: 'Effects on leaving',
      help: 'After the option’s own.',
      input: (props) => <EffectList {...props} scope={scope} />,
    },
    {
      key: 'route',
      label: 'Route',
      help: `Branch by condition, threshold or chance.${unless}`,
      input: ({ at, label }) => <RouteFields {...{ at, label, scope }} {...links} />,
    },
    {
      key: 'next',
      label: 'Next page',
      help: `${page.route ? 'Where no branch is taken.' : 'What follows this page.'}${unless}`,
      basic: leadsOn && (links.pages.length > 1 || page.silent),
      small: true,
      input: (props) => <PageField {...props} {...links} />,
    },
    {
      key: 'outcome',
      label: 'Outcome',
      help: 'The event’s state if it ends here.',
      small: true,
      input: (props) => <ChoiceField {...props} options={outcomes} fallback="completed" />,
    },
  ];
}

interface Props {
  readonly editing: Editing;
  readonly page: Page;
  readonly index: number;
}

export function PageForm({ editing, page, index }: Props): ReactElement {
  const { event, links } = editing;
  const { name, document } = event;
  const at = within(topOf(event), 'pages', index);
  return (
    <section className={classes.page} aria-label="Page" data-field={fieldOf(at)}>
      <Line>
        <NameField
          at={within(at, 'id')}
          label="Page name"
          help="Links and script know it by this. Players never see it."
          faultOf={(id) => idFault(id, links.pages.toSpliced(index, 1))}
          rename={(id) => {
            showPage(id);
            return [{ kind: 'write-event', name, document: renamePage(document, page.id, id, index) }];
          }}
        />
        {links.pages.length > 1 && (
          <IconButton
            icon={IconTrash}
            label="Delete this page"
            onClick={() => writeEvent(event, deletePage(document, page.id, index), `Delete page ${page.id}`)}
          />
        )}
      </Line>
      <NotesAt at={at} />
      <Parts at={at} parts={partsOf(editing, page)} more="More for this page" />
    </section>
  );
}
