import { formatList } from '$lib/settings/lists';
import { ITEM_ACTIONS, type Action, type Resource } from './permissions';
import { actionNames, resourceNames } from './texts';

const ACTIONS: Action[] = [...ITEM_ACTIONS, 'oversee'];

/** A line for each set of actions, such as "Folders and documents: read and download". */
export function describePermissions(permissions: string[]): string[] {
  const resourcesByActions = new Map<string, string[]>();
  for (const resource of Object.keys(resourceNames) as Resource[]) {
    const held = ACTIONS.filter((action) => permissions.includes(`${resource}:${action}`));
    if (held.length === 0) continue;
    const actions = formatList(held.map((action) => actionNames[action].toLowerCase()));
    const earlier = resourcesByActions.get(actions);
    const name = resourceNames[resource];
    resourcesByActions.set(actions, earlier ? [...earlier, name.toLowerCase()] : [name]);
  }
  return [...resourcesByActions].map(([actions, resources]) => `${formatList(resources)}: ${actions}`);
}
