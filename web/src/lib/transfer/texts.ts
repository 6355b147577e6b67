import { defineTexts } from '$lib/platform/define-texts';

export const texts = defineTexts({
  en: { import: 'Import…', exportFolder: 'Export folder', exportWorkspace: 'Export workspace' },
  ar: { import: 'استيراد…', exportFolder: 'تصدير المجلد', exportWorkspace: 'تصدير مساحة العمل' },
});
