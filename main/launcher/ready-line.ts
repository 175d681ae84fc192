/** Electron's main prints this once its page has reached the services, so that a launcher knows that it works. */
export const readyLine = 'Scriptorium is open.';
