import type { Policy } from '@duckboard/client';

export type Condition = Policy['conditions'][number];

/** How a condition's line begins, such as "the item is not tagged". */
export type Phrase = Condition['type'] | `not ${Condition['type']}`;

export function phraseOf({ type, matches }: Condition): Phrase {
  return matches ? type : `not ${type}`;
}

/** The tag, or the id of what the condition names. Undefined for a condition that names nothing. */
export function subjectOf(condition: Condition): string | undefined {
  switch (condition.type) {
    case 'tag':
      return condition.tag;
    case 'folder':
      return condition.folderId;
    case 'role':
      return condition.role;
    case 'group':
      return condition.groupId;
    case 'member':
      return condition.userId;
    case 'creator':
    case 'twoFactor':
      return undefined;
  }
}

export function typeOf(phrase: Phrase): Condition['type'] {
  return phrase.replace('not ', '') as Condition['type'];
}

export function conditionOf(phrase: Phrase, subject = ''): Condition {
  const type = typeOf(phrase);
  const matches = phrase === type;
  switch (type) {
    case 'tag':
      return { type, matches, tag: subject };
    case 'folder':
      return { type, matches, folderId: subject };
    case 'role':
      return { type, matches, role: subject };
    case 'group':
      return { type, matches, groupId: subject };
    case 'member':
      return { type, matches, userId: subject };
    case 'creator':
    case 'twoFactor':
      return { type, matches };
  }
}
