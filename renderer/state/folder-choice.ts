import { create } from 'zustand';
import type { Result } from '../../shared/host/contract.ts';
import { host } from './host.ts';

export interface FolderRequest {
  readonly title: string;
  readonly start: string;
  /** Only a mod's folder will do. */
  readonly modOnly?: boolean;
}

export interface FolderQuestion extends FolderRequest {
  readonly answer: (path: string | null) => void;
}

/** The question that the window's own folder picker is showing. */
export const useFolderQuestion = create<{ readonly question: FolderQuestion | undefined }>(() => ({
  question: undefined,
}));

function askInWindow(request: FolderRequest): Promise<string | null> {
  useFolderQuestion.getState().question?.answer(null);
  return new Promise((resolve) => {
    const answer = (path: string | null): void => {
      useFolderQuestion.setState({ question: undefined });
      resolve(path);
    };
    useFolderQuestion.setState({ question: { ...request, answer } });
  });
}

/** Asks for a folder, by Electron's dialog or else by the window's picker. Cancel gives null. */
export async function askForFolder(request: FolderRequest, native: boolean): Promise<Result<string | null>> {
  const path = native ? request.start : await askInWindow(request);
  return path === null ? { ok: true, value: null } : host.chooseFolder({ title: request.title, path });
}
