import { notifications } from '@mantine/notifications';

const colours = { news: 'gray', warning: 'yellow', failure: 'red' } as const;

/** Tells the user something in passing. A later message on the same `topic` takes the earlier one's place. */
export function announce(topic: string, kind: keyof typeof colours, message: string, title?: string): void {
  const notice = {
    id: topic,
    color: colours[kind],
    title,
    message,
    role: kind === 'news' ? 'status' : 'alert',
    autoClose: kind === 'news' ? 4000 : 10_000,
  };
  notifications.show(notice);
  notifications.update(notice);
}
