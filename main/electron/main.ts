import { app } from 'electron';
import { causeOf } from '../services/disk-failure.ts';
import { startApp } from './start-app.ts';

// The terminal that started the app may close before it does.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

// Not awaited: Electron becomes ready only once this module has finished.
startApp(process.argv).catch((error: unknown) => {
  console.error(`Scriptorium could not start: ${causeOf(error)}`);
  app.exit(1);
});
