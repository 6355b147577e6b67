import type { AuditEntry } from '@duckboard/client';
import { describePermissions } from '$lib/access/describe-permissions';
import { actionNames, levelNames, resourceNames } from '$lib/access/texts';
import { formatBytes, formatDateTime } from '$lib/platform/format';
import { translatedRole } from '$lib/roles/names';
import { formatList } from '$lib/settings/lists';
import { detailNames, valueNames } from './detail-texts';

const nameIn = (names: Record<string, string>, key: string): string =>
  (Object.hasOwn(names, key) ? names[key] : undefined) ?? key;

/** One of an entry's details, in words. */
export function formatDetail({ action, details, targetId }: AuditEntry, key: string): string {
  const value = details[key] ?? null;
  if (value === null || (Array.isArray(value) && value.length === 0)) return valueNames.none;
  if (typeof value === 'boolean') return value ? valueNames.yes : valueNames.no;
  if (typeof value === 'number') return key === 'quotaBytes' ? formatBytes(value) : String(value);
  if (Array.isArray(value)) {
    if (key === 'permissions') return describePermissions(value).join('\n');
    const names = { actions: actionNames, kinds: resourceNames }[key] ?? {};
    return formatList(value.map((each) => nameIn(names, each)));
  }
  if (key === 'role' || action === 'member.roleChanged') return translatedRole(value);
  if (key === 'expiresAt') return formatDateTime(value);
  if (key === 'level') return nameIn(levelNames, value);
  if (key === 'permission') {
    const [resource = '', attempt = ''] = value.split(':');
    const verb = nameIn(actionNames, attempt).toLowerCase();
    return targetId ? verb : `${nameIn(resourceNames, resource)}: ${verb}`;
  }
  return ['kind', 'effect', 'format', 'reason'].includes(key) ? nameIn(valueNames, value) : value;
}

/** The details worth reading, by key. Ids are left to the exports. */
export function readableDetails({ details }: AuditEntry): { key: string; label: string }[] {
  return Object.entries(detailNames).flatMap(([key, label]) => (key in details ? [{ key, label }] : []));
}
