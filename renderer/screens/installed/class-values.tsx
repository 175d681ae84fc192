import type { ReactElement } from 'react';
import type { ContentClass, Mod, Place } from '../../../shared/mod/model.ts';
import { ruleTextOf } from '../../../shared/mod/rules.ts';
import { CodeBlock } from '../../code/code-block.tsx';
import { type FormItem, formGroups } from '../../editors/form-layout.ts';
import { withoutIndent } from '../../fields/text/code-text.ts';
import { cardLine } from '../../previews/player/card-lines.ts';
import { useMod } from '../../state/open-mod.ts';
import classes from './installed.module.css';
import { OutsideLink } from './seen-line.tsx';

interface Row {
  readonly label: string;
  readonly name: string;
  readonly shown: ReactElement | string;
  readonly place: (Place & { readonly class?: string }) | undefined;
}

function rowsOf(mod: Mod, self: ContentClass, { path, label, members }: FormItem): Row[] {
  if (members.length > 0)
    return members.flatMap((member) => rowsOf(mod, self, { ...member, label: `${label}: ${member.label}` }));
  const state = self.properties[path];
  if (!state || (state.origin === 'default' && state.unknown === undefined)) return [];
  const { value, unknown, expression, writes } = state;
  const text =
    cardLine(mod, self, path, false)[0]?.text || (typeof value === 'string' ? value : JSON.stringify(value));
  const shown =
    unknown === undefined ? (
      <>
        {text} {expression !== undefined && <code>{expression}</code>}
      </>
    ) : (
      `Unknown. ${unknown}`
    );
  return [{ label, name: path, shown, place: writes.at(-1) }];
}

function sectionsOf(mod: Mod, self: ContentClass): (readonly [string, readonly Row[]])[] {
  const rules = Object.values(self.methods).map((method): Row => {
    const text = ruleTextOf(mod, self, method.name);
    return {
      label: self.type.methods[method.name]?.label ?? method.name,
      name: method.name,
      shown: text === undefined ? <CodeBlock code={method.body} /> : <pre className="code-block">{text}</pre>,
      place: method,
    };
  });
  const kept = self.keptCode.map((piece) => ({
    label: 'Code',
    name: '',
    shown: <CodeBlock code={withoutIndent(piece.code)} />,
    place: piece,
  }));
  return [
    ...formGroups(mod.profile, self.type.properties).map(
      ({ title, items }) => [title, items.flatMap((item) => rowsOf(mod, self, item))] as const,
    ),
    ['Rules', rules],
    ['Other code', kept],
  ];
}

/** What a class sets, under the headings and labels of its form. */
export function ClassValues({ self }: { readonly self: ContentClass }): ReactElement {
  const sections = sectionsOf(useMod(), self).filter(([, rows]) => rows.length > 0);
  return (
    <table className={classes.values}>
      <caption>Whatever is not listed has the game’s default.</caption>
      {sections.map(([title, rows]) => (
        <tbody key={title}>
          <tr>
            <th scope="rowgroup" colSpan={3}>
              {title}
            </th>
          </tr>
          {rows.map(({ label, name, shown, place }, i) => (
            <tr key={i} data-value={name}>
              <th scope="row" title={name}>
                {label}
              </th>
              <td>{shown}</td>
              <td>
                {place?.class !== undefined && place.class !== self.name && `from ${place.class}, `}
                {place && <OutsideLink {...place} />}
              </td>
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}
