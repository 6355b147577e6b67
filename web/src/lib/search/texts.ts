import { defineTexts } from '$lib/platform/define-texts';

export const texts = defineTexts({
  en: {
    search: 'Search',
    placeholder: 'Search names, tags and text',
    start: 'Search this workspace',
    startHint: 'The beginning of a word is enough. Case and accents do not matter.',
    nothing: 'Nothing found',
    nothingHint: 'Try fewer or shorter words.',
    results: 'Results',
  },
  ar: {
    search: 'البحث',
    placeholder: 'ابحث في الأسماء والوسوم والنصوص',
    start: 'ابحث في مساحة العمل',
    startHint: 'تكفي بداية الكلمة، ولا أثر للتشكيل أو لحالة الأحرف.',
    nothing: 'لا توجد نتائج',
    nothingHint: 'جرّب كلمات أقل أو أقصر.',
    results: 'النتائج',
  },
});
