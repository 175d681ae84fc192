// `npm start [-- DIR] [options]`: sets up, then runs `scriptorium studio`.
import { setUp } from './set-up.js';

setUp();
// npm runs a script in the project's folder, but DIR was typed where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'studio');
// In this process, so that a signal reaches the host itself.
await import('../dist/cli.js');
