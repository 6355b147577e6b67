import { defineTexts } from '$lib/platform/define-texts';

export const texts = defineTexts({
  en: { uploads: 'Uploads', uploadFiles: 'Upload files…', uploadFolder: 'Upload a folder…' },
  ar: { uploads: 'عمليات الرفع', uploadFiles: 'رفع ملفات…', uploadFolder: 'رفع مجلد…' },
});
