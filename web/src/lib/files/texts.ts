import { defineTexts } from '$lib/platform/define-texts';

export const texts = defineTexts({
  en: { download: 'Download' },
  ar: { download: 'تنزيل' },
});
