import { defineTexts, quoted } from '$lib/platform/define-texts';

export const texts = defineTexts({
  en: {
    trash: 'Trash',
    hint: 'Deleted items stay here until someone deletes them for good.',
    empty: 'The trash is empty',
    deleted: (when: string) => `Deleted ${when}`,
    restore: 'Restore',
    purge: 'Delete for good',
    purgeOne: (name: string) => `Delete ${quoted(name)} for good?`,
    purgeAll: 'Empty trash',
    purgeAllQuestion: 'Empty the trash?',
    purgeWarning: 'Its content and history will be erased. This cannot be undone.',
  },
  ar: {
    trash: 'سلة المهملات',
    hint: 'تبقى العناصر المحذوفة هنا حتى تُحذف نهائيًا.',
    empty: 'سلة المهملات فارغة',
    deleted: (when) => `حُذف ${when}`,
    restore: 'استعادة',
    purge: 'حذف نهائي',
    purgeOne: (name) => `هل تريد حذف ${quoted(name)} نهائيًا؟`,
    purgeAll: 'إفراغ السلة',
    purgeAllQuestion: 'هل تريد إفراغ سلة المهملات؟',
    purgeWarning: 'سيُمحى المحتوى وسجلّه، ولا يمكن التراجع عن ذلك.',
  },
});
