import type { ReactElement } from 'react';
import { entry } from '../../../shared/game/profile.ts';
import { contentTypeOf } from '../../../shared/mod/extension/content-types.ts';
import { useMod } from '../../state/open-mod.ts';
import { DraftChoice, DraftFlag, DraftNames, DraftText } from './draft-inputs.tsx';
import { textAt, useDraft } from './draft.ts';
import classes from './extensions.module.css';
import { ownerOptions } from './property-fields.tsx';

export function TypeFields(): ReactElement {
  const { draft } = useDraft();
  const usual = contentTypeOf({ base: textAt(draft, 'base') || 'UPolicy', label: textAt(draft, 'label') });
  return (
    <>
      <DraftText
        at="base"
        label="The game’s class"
        placeholder={usual.base}
        known={useMod().profile.otherBases}
        isFirst
      />
      <DraftText at="label" label="Label" placeholder={usual.label} />
      <DraftText at="plural" label="Heading in the tree" placeholder={usual.plural} />
      <DraftText at="folder" label="Folder under Script" placeholder={usual.folder} />
      <DraftText at="id" label="Name on the command line" placeholder={usual.id} />
      <div className={classes.wide}>
        <DraftText at="help" label="Help" />
        <DraftFlag
          at="complete"
          label="Every method of it is declared"
          description="An override of any other is then reported."
        />
      </div>
    </>
  );
}

export function EnumFields(): ReactElement {
  const { profile, stock } = useMod();
  const { draft } = useDraft();
  const isNew = !entry(stock.enums, textAt(draft, 'name'));
  return (
    <div className={classes.wide}>
      <DraftText
        at="name"
        label="Enum"
        description="A known one, to add members to it, or a new one."
        known={Object.keys(profile.enums)}
        isFirst
      />
      <DraftNames at="members" label="Members" />
      {(isNew || draft['complete'] === true) && (
        <DraftFlag at="complete" label="These are all its members, in the game’s order" />
      )}
    </div>
  );
}

export function StructFields(): ReactElement {
  return (
    <div className={classes.wide}>
      <DraftText
        at="name"
        label="Name in script"
        description="Then declare each of its members as a property that belongs to it."
        isFirst
      />
    </div>
  );
}

export function ClassFields(): ReactElement {
  const { profile } = useMod();
  const bases = [
    ...ownerOptions(profile),
    ...profile.otherBases,
    { value: 'UObject', label: 'None of these (UObject)' },
  ];
  return (
    <div className={classes.wide}>
      <DraftText at="name" label="Name in script" placeholder="Such as UGranary" isFirst />
      <DraftChoice at="base" label="Derives from" options={bases} />
    </div>
  );
}

export function ListFields(): ReactElement {
  return (
    <div className={classes.wide}>
      <DraftText
        at="list"
        label="List"
        description="A known one, or a new one for a declared property to offer."
        known={Object.keys(useMod().profile.names)}
        isFirst
      />
      <DraftNames at="names" label="Names" />
    </div>
  );
}
