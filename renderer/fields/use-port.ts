import { useMemo } from 'react';
import type { Edit, Refusal } from '../../shared/mod/edit.ts';
import { edit } from '../state/open-mod.ts';
import type { FieldSource } from './field-source.ts';
import type { Gesture } from './gesture.ts';
import type { Port } from './port.ts';
import { useUntilChanged } from './use-until-changed.ts';

interface RowPort {
  readonly port: Port;
  /** The last edit's refusal, until the next edit or until `basis` changes. */
  readonly refusal: Refusal | undefined;
  readonly attempt: (change: Edit, label: string) => boolean;
}

export function usePort(source: FieldSource, path: string, label: string, basis: string): RowPort {
  const [refusal, setRefusal] = useUntilChanged<Refusal>(basis);
  const ways = useMemo(() => {
    function attempt(change: Edit, step: string, gesture?: Gesture): boolean {
      const result = gesture ? gesture.apply([change], step) : edit([change], { label: step });
      setRefusal(result.ok ? undefined : result.refusal);
      return result.ok;
    }
    const { setCode } = source;
    const port: Port = {
      read: () => source.read(path),
      write: (value, gesture) => attempt(source.set(path, value), `Change ${label}`, gesture),
      writeCode: setCode && ((code, gesture) => attempt(setCode(path, code), `Change ${label}`, gesture)),
      unset: () => void attempt(source.unset(path), `Revert ${label}`),
      dismiss: () => setRefusal(undefined),
    };
    return { port, attempt };
  }, [source, path, label, setRefusal]);
  return { ...ways, refusal };
}
