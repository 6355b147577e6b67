import type { AuditEntry } from '@duckboard/client';
import { formatDetail } from './details';
import { templates, type Variant } from './templates';
import { texts } from './texts';

export interface Part {
  text: string;
  /** A name or value from the entry, and not our own words. */
  isValue: boolean;
}

function variantOf({ action, actorId, targetId, details }: AuditEntry): Variant | undefined {
  const isOwn = actorId === targetId;
  if (action === 'access.refused' && targetId) return 'refusedOn';
  if (action === 'item.moved' && details.to === null) return 'movedToTop';
  if (action === 'member.removed' && isOwn) return 'left';
  if (action === 'user.twoFactorDisabled' && isOwn) return 'ownTwoFactorOff';
  if (action !== 'user.updated' || Object.keys(details).length !== 1) return undefined;
  if ('disabled' in details) return details.disabled ? 'disabled' : 'enabled';
  return details.isAdmin ? 'promoted' : 'demoted';
}

/** Someone who is not signed in has only an address, and a command on the server has not even that. */
export function actorOf({ actorName, ip }: AuditEntry): string {
  return actorName ?? (ip ? texts.visitor : texts.command);
}

export function sentenceOf(entry: AuditEntry): Part[] {
  // A newer server may record actions that this page does not know.
  const template =
    (templates[variantOf(entry) ?? entry.action] as string | undefined) ?? `{who}: ${entry.action}`;
  return template
    .split(/\{(\w+)\}/)
    .map((text, index) =>
      index % 2 === 0 ? { text, isValue: false } : { text: valueOf(entry, text), isValue: true },
    );
}

function valueOf(entry: AuditEntry, name: string): string {
  if (name === 'who') return actorOf(entry);
  return name === 'what' ? (entry.targetName ?? '') : formatDetail(entry, name);
}
