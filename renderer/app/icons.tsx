import {
  IconAlertTriangleFilled,
  IconBuildingCastle,
  IconCircleXFilled,
  IconCube,
  IconFileCode,
  IconFlag,
  IconFlame,
  IconInfoCircleFilled,
  IconMasksTheater,
  IconScript,
  IconSettings,
  IconShieldHalf,
  IconSwords,
  IconVirus,
  type Icon,
} from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { Severity } from '../../shared/checks/problem.ts';
import type { ContentType } from '../../shared/game/content-type.ts';
import { entry } from '../../shared/game/profile.ts';
import { manifestPath } from '../../shared/mod/files.ts';
import type { Content } from '../../shared/workspace/content-order.ts';

/** A type that is not listed gets the plain icon, so a new one needs no line here. */
const typeIcons: Readonly<Record<string, Icon>> = {
  trait: IconMasksTheater,
  building: IconBuildingCastle,
  unit: IconShieldHalf,
  culture: IconFlag,
  religion: IconFlame,
  disease: IconVirus,
  'battle-action': IconSwords,
  event: IconScript,
};

export function typeIcon(type: ContentType | undefined): Icon {
  return entry(typeIcons, type?.id ?? '') ?? IconCube;
}

/** Stands for a class or an event, or else for a file. */
export function itemIcon(file: string, content?: Pick<Content, 'type'>): Icon {
  if (content) return typeIcon(content.type);
  return file === manifestPath ? IconSettings : IconFileCode;
}

const severityIcons = {
  error: IconCircleXFilled,
  warning: IconAlertTriangleFilled,
  note: IconInfoCircleFilled,
};

export function SeverityIcon({ severity }: { readonly severity: Severity }): ReactElement {
  const Picture = severityIcons[severity];
  return <Picture size={14} color={`var(--studio-${severity})`} style={{ flex: 'none' }} aria-hidden />;
}
