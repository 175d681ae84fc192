import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';

export type NameAction = 'definition' | 'uses' | 'rename';

export const nameKeys: Readonly<Record<NameAction, string>> = {
  definition: 'F12',
  uses: 'Shift+F12',
  rename: 'F2',
};

/** `act` is given an offset of the editor's, and gives false where it does nothing with names. */
export function nameCommands(act: (action: NameAction, offset: number) => boolean): Extension {
  return [
    keymap.of(
      (Object.keys(nameKeys) as NameAction[]).map((action) => ({
        key: nameKeys[action].replace('+', '-'),
        run: ({ state }) => act(action, state.selection.main.from),
      })),
    ),
    EditorView.domEventHandlers({
      mousedown(event, view) {
        const offset =
          event.button === 0 && (event.ctrlKey || event.metaKey) ? view.posAtCoords(event) : null;
        return offset !== null && act('definition', offset);
      },
    }),
  ];
}
