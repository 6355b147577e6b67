import { defineTexts } from '$lib/platform/define-texts';

export const texts = defineTexts({
  en: {
    explorer: 'Explorer',
    items: 'Documents and files',
    collapseAll: 'Collapse all',
    untitled: 'Untitled',
    emptyFolder: 'Empty',
    empty: 'Nothing here yet',
    emptyHint: 'Write a document, or drop files here.',
    emptyForReader: 'What is shared with you will appear here.',
    retry: 'Could not load. Try again',
  },
  ar: {
    explorer: 'المستكشف',
    items: 'المستندات والملفات',
    collapseAll: 'طيّ الكل',
    untitled: 'بلا عنوان',
    emptyFolder: 'فارغ',
    empty: 'لا يوجد شيء بعد',
    emptyHint: 'اكتب مستندًا، أو أفلت ملفات هنا.',
    emptyForReader: 'سيظهر هنا ما تتم مشاركته معك.',
    retry: 'تعذّر التحميل. أعد المحاولة',
  },
});
