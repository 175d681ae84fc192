import { Alert, Text, Title, UnstyledButton } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { IconAlertCircle, IconBook2, IconFilePlus, IconFolder, IconFolderOpen } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { openDialog } from '../state/dialogs.ts';
import { openMod, useSession } from '../state/session.ts';
import { commands } from './commands.ts';
import mark from './mark.svg';
import { SchemeButton } from './scheme-button.tsx';
import classes from './welcome-page.module.css';

const starts = [
  {
    icon: IconFilePlus,
    title: 'New mod',
    text: 'Start from nothing, and add traits, buildings and units in forms.',
    run: commands.new.run,
  },
  {
    icon: IconFolderOpen,
    title: 'Open a mod',
    text: 'Any folder with a mod.json. Your script stays as you wrote it.',
    run: commands.open.run,
  },
  {
    icon: IconBook2,
    title: 'Try the example',
    text: 'Your own copy of a small, finished mod with every kind of content.',
    run: () => openDialog({ kind: 'new-mod', template: 'example' }),
  },
];

export function WelcomePage(): ReactElement {
  const { welcome, failure } = useSession();
  const recent = welcome?.recent ?? [];
  useDocumentTitle('Scriptorium');
  return (
    <main className={classes.page}>
      <div className={classes.corner}>
        <SchemeButton />
      </div>
      <div className={classes.sheet}>
        <div className={classes.masthead}>
          <img src={mark} alt="" width={52} height={52} />
          <Title className={classes.name}>Scriptorium</Title>
          <p className={classes.motto}>
            A studio for <cite>Fall of an Empire</cite> mods
          </p>
        </div>
        {failure && (
          <Alert
            color="red"
            icon={<IconAlertCircle />}
            title={welcome ? 'The mod was not opened' : 'The studio could not start'}
          >
            {failure.message}
          </Alert>
        )}
        <div className={classes.starts}>
          {starts.map(({ icon: Picture, title, text, run }) => (
            <UnstyledButton key={title} className={classes.start} disabled={!welcome} onClick={run}>
              <Picture size={24} stroke={1.5} aria-hidden />
              <strong>{title}</strong>
              <span>{text}</span>
            </UnstyledButton>
          ))}
        </div>
        <section aria-labelledby="recent-heading">
          <h2 id="recent-heading" className={classes.heading}>
            Recent
          </h2>
          {recent.map(({ root, name }) => (
            <UnstyledButton key={root} className={classes.recent} onClick={() => void openMod(root)}>
              <IconFolder size={16} stroke={1.6} aria-hidden />
              <strong>{name}</strong>
              <span title={root}>{root}</span>
            </UnstyledButton>
          ))}
          {recent.length === 0 && (
            <Text size="sm" c="dimmed" py={6}>
              Mods that you open are listed here. If this is your first, try the example.
            </Text>
          )}
        </section>
      </div>
      <Text size="xs" c="dimmed" ta="center">
        {welcome && `Version ${welcome.version}`}
      </Text>
    </main>
  );
}
