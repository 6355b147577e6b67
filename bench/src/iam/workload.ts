export interface Grant {
  action: string;
  type: string;
  ownOnly: boolean;
}

export interface Question {
  action: string;
  type: string;
  ownerId: string;
}

export const USER = 'user-1';
const ACTIONS = ['read', 'create', 'update', 'delete', 'share'];
const TYPES = ['document', 'folder', 'file', 'comment'];
const OWNERS = [USER, 'user-2'];

/** Three in four of the pairs of action and type. */
export function grants(ownOnly: boolean): Grant[] {
  return ACTIONS.flatMap((action, row) =>
    TYPES.filter((_, column) => (row + column) % 4 !== 3).map((type) => ({ action, type, ownOnly })),
  );
}

export function unrelatedGrants(count: number): Grant[] {
  return Array.from({ length: count }, (_, index) => ({
    action: `action-${index % 10}`,
    type: `type-${Math.floor(index / 10)}`,
    ownOnly: index % 2 === 0,
  }));
}

export function questions(count: number): Question[] {
  let seed = 1;
  const pick = (choices: string[]): string => {
    seed = (seed * 48271) % 2147483647;
    return choices[seed % choices.length] ?? '';
  };
  return Array.from({ length: count }, () => ({
    action: pick(ACTIONS),
    type: pick(TYPES),
    ownerId: pick(OWNERS),
  }));
}

export function rightAnswers(granted: Grant[], asked: Question[]): Uint8Array {
  return Uint8Array.from(asked, ({ action, type, ownerId }) =>
    Number(
      granted.some(
        (grant) => grant.action === action && grant.type === type && (!grant.ownOnly || ownerId === USER),
      ),
    ),
  );
}
