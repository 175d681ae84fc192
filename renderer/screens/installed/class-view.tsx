import { Button, Tabs } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { type Borrowing, borrowingFault } from '../../../shared/mod/installed/borrowing/borrow.ts';
import type { OutsideClass } from '../../../shared/mod/installed/outside-classes.ts';
import { isContent } from '../../../shared/mod/model.ts';
import { Notice } from '../../app/notice.tsx';
import { ClassPreview } from '../../previews/preview-pane.tsx';
import { useMod } from '../../state/open-mod.ts';
import { BorrowDialog, borrowingWords } from './borrow-dialog.tsx';
import { ClassValues } from './class-values.tsx';
import classes from './installed.module.css';
import { OutsideScript } from './outside-script.tsx';

export function ClassView({ installed }: { readonly installed: OutsideClass }): ReactElement | undefined {
  const mod = useMod();
  const [tab, setTab] = useState<string | null>('values');
  const [how, setHow] = useState<Borrowing['how']>();
  const self = installed.read();
  if (!self) return undefined;
  const { name, label, file, line, node } = self;
  const fault = borrowingFault(self);
  const isHidden = mod.find(name) !== self;
  const content = isContent(self) ? self : undefined;
  return (
    <article className={classes.view} aria-label={label}>
      <header>
        <div>
          <h2>{label}</h2>
          <p>
            <code>{node.parent ? `${name} : ${node.parent.text}` : name}</code> · {installed.from} · read-only
          </p>
        </div>
        {(['copy', 'derive'] as const).map((one) => (
          <Button
            key={one}
            size="xs"
            variant={one === 'copy' ? 'filled' : 'default'}
            disabled={fault !== undefined}
            onClick={() => setHow(one)}
          >
            {borrowingWords[one].action}
          </Button>
        ))}
      </header>
      {fault && <Notice severity="warning">{fault.message}</Notice>}
      {isHidden && (
        <Notice severity="error">This mod has a class {name} too, and the game cannot compile both.</Notice>
      )}
      <Tabs className={classes.tabs} keepMounted={false} value={content ? tab : 'script'} onChange={setTab}>
        <Tabs.List aria-label="Views of the class">
          {content && <Tabs.Tab value="values">Values</Tabs.Tab>}
          <Tabs.Tab value="script">Script</Tabs.Tab>
          {content && <Tabs.Tab value="preview">Preview</Tabs.Tab>}
        </Tabs.List>
        <Tabs.Panel value="values">{content && <ClassValues self={content} />}</Tabs.Panel>
        <Tabs.Panel value="script">
          <OutsideScript file={file} text={mod.scriptAt(file)?.text ?? ''} line={line} />
        </Tabs.Panel>
        <Tabs.Panel value="preview">
          <div className={classes.preview}>{content && !isHidden && <ClassPreview modClass={content} />}</div>
        </Tabs.Panel>
      </Tabs>
      {how && <BorrowDialog how={how} original={self} onClose={() => setHow(undefined)} />}
    </article>
  );
}
