import type { Host, HostCalls } from './contract.ts';

/** Where Electron's preload puts the host, on `window`. */
export const bridgeName = 'scriptoriumHost';
export const callChannel = 'host:call';
export const eventChannel = 'host:event';

export type CallName = keyof HostCalls;

/** Carries one call to the gate in main, and its `Result` back. */
export type Send = <Answer>(name: CallName, request: unknown) => Promise<Answer>;

/** The window's end of the contract, over any transport. */
export function hostOver(send: Send, subscribe: Host['subscribe']): Host {
  return {
    welcome: (request) => send('welcome', request),
    listFolder: (request) => send('listFolder', request),
    chooseFolder: (request) => send('chooseFolder', request),
    openMod: (request) => send('openMod', request),
    closeMod: (request) => send('closeMod', request),
    readMod: (request) => send('readMod', request),
    createMod: (request) => send('createMod', request),
    commit: (request) => send('commit', request),
    saveDrafts: (request) => send('saveDrafts', request),
    saveInputs: (request) => send('saveInputs', request),
    packageMod: (request) => send('packageMod', request),
    listBindingSets: (request) => send('listBindingSets', request),
    saveBindingSet: (request) => send('saveBindingSet', request),
    deleteBindingSet: (request) => send('deleteBindingSet', request),
    readInstallation: (request) => send('readInstallation', request),
    findGame: (request) => send('findGame', request),
    setGame: (request) => send('setGame', request),
    giveMod: (request) => send('giveMod', request),
    forgetMod: (request) => send('forgetMod', request),
    listPlugins: (request) => send('listPlugins', request),
    trustPlugins: (request) => send('trustPlugins', request),
    distrustPlugins: (request) => send('distrustPlugins', request),
    runPlugins: (request) => send('runPlugins', request),
    subscribe,
  };
}
