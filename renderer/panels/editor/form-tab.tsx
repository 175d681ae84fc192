import { useEffect, useRef, type ReactElement } from 'react';
import { isGeneratedClass } from '../../../shared/mod/events/outputs.ts';
import type { ModClass } from '../../../shared/mod/model.ts';
import { contentsOf } from '../../../shared/workspace/content-order.ts';
import { Notice, noticeButton } from '../../app/notice.tsx';
import { ClassForm } from '../../editors/class-form.tsx';
import { ManifestForm } from '../../editors/manifest-form.tsx';
import { useMod } from '../../state/open-mod.ts';
import { reveal, useSelection } from '../../state/selection.ts';
import classes from './editor-pane.module.css';
import { FirstSteps } from './first-steps.tsx';
import { GeneratedNotice } from './generated-notice.tsx';
import { jumpToField } from './jump-to-field.ts';

/** With no class, it shows the manifest. */
export function FormTab({ modClass }: { readonly modClass: ModClass | undefined }): ReactElement {
  const mod = useMod();
  const jump = useSelection((state) => state.jump);
  const scroller = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const { field, offset } = jump;
    if (field === undefined) return undefined;
    // The form's filter may be hiding the field; the same jump clears it within a frame.
    const frame = requestAnimationFrame(() => {
      const found = scroller.current !== null && jumpToField(scroller.current, field);
      if (!found && offset !== undefined) useSelection.setState({ tab: 'script' });
    });
    return () => cancelAnimationFrame(frame);
  }, [jump]);

  // An edit names its class, so it could not tell two of one name apart.
  const twin = mod.classes.find((other) => other.name === modClass?.name && other !== modClass);
  const isGenerated = modClass !== undefined && isGeneratedClass(mod, modClass);
  return (
    <>
      {isGenerated && <GeneratedNotice file={modClass.file} />}
      {modClass && twin && (
        <Notice
          severity="error"
          action={noticeButton('Show in script', () =>
            reveal({ class: modClass.name, file: modClass.file, span: modClass.node.name }),
          )}
        >
          The class at {twin.file}:{twin.line} is also called {twin.name}. Rename one to unlock the form.
        </Notice>
      )}
      <div ref={scroller} className={classes.form}>
        {contentsOf(mod).length === 0 && <FirstSteps />}
        <fieldset className={classes.fields} disabled={twin !== undefined || isGenerated}>
          {modClass ? <ClassForm modClass={modClass} /> : <ManifestForm />}
        </fieldset>
      </div>
    </>
  );
}
