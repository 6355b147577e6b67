import type { DuckgenMessageDictionary, Skipped } from '@duckboard/client';
import { defineTexts, plural, quoted } from '$lib/platform/define-texts';
import { preferences } from '$lib/platform/preferences.svelte';

/** Apart from `texts.ts`, which the first screen loads. */
export const texts = defineTexts({
  en: {
    title: 'Import',
    hint: 'Markdown and text files become documents. A zip becomes a tree, with its links and attachments.',
    into: 'Import into',
    drop: 'Drop .md, .txt or .zip files here',
    choose: 'Choose files',
    sending: (name: string) => `Sending ${quoted(name)}`,
    unpacking: (name: string) => `Importing ${quoted(name)}`,
    position: (index: number, count: number) => `File ${index} of ${count}`,
    imported: (count: number) =>
      count === 0
        ? 'Nothing was imported'
        : plural(count, { one: 'Imported # item', other: 'Imported # items' }),
    skipped: (count: number) => plural(count, { other: '# skipped' }),
    stop: 'Stop',
    done: 'Done',
    wrongType: 'Only .md, .txt and .zip files can be imported. Upload other files instead.',
    zipTooLarge: 'A zip may hold at most 1 GiB, unpacked.',
    textTooLarge: 'A document holds at most 2 MB.',
    stopped: 'You stopped the import.',
  },
  ar: {
    title: 'استيراد',
    hint: 'تتحول ملفات Markdown والنصوص إلى مستندات، ويتحول ملف zip إلى شجرة بروابطها ومرفقاتها.',
    into: 'الاستيراد إلى',
    drop: 'أفلت هنا ملفات md أو txt أو zip',
    choose: 'اختيار ملفات',
    sending: (name) => `جارٍ إرسال ${quoted(name)}`,
    unpacking: (name) => `جارٍ استيراد ${quoted(name)}`,
    position: (index, count) => `الملف ${index} من ${count}`,
    imported: (count) =>
      count === 0
        ? 'لم يُستورد شيء'
        : `تم استيراد ${plural(count, { one: 'عنصر واحد', two: 'عنصرين', few: '# عناصر', many: '# عنصرًا', other: '# عنصر' })}`,
    skipped: (count) => plural(count, { other: 'ما تم تخطّيه: #' }),
    stop: 'إيقاف',
    done: 'تم',
    wrongType: 'يمكن استيراد ملفات md وtxt وzip فقط. ارفع الملفات الأخرى بدلًا من استيرادها.',
    zipTooLarge: 'يجب ألا يتجاوز محتوى ملف zip بعد فكّه 1 غيبيبايت.',
    textTooLarge: 'الحد الأقصى للمستند 2 ميغابايت.',
    stopped: 'أوقفت الاستيراد.',
  },
});

const ARABIC_REASONS: DuckgenMessageDictionary<'skipReasons'> = {
  damaged: 'بياناته تالفة.',
  encrypted: 'مشفّر، أو مضغوط بطريقة تتعذّر قراءتها.',
  forbidden: 'ليست لديك صلاحية إنشائه هنا.',
  link: 'رابط رمزي.',
  notText: 'لا يحتوي على نص.',
  system: 'من ملفات النظام.',
  tooDeep: 'لا يتجاوز عمق المجلدات 32 مستوى.',
  tooLarge: 'أكبر من الحد المسموح به للمستند (2 ميغابايت) أو للملف.',
  unsafePath: 'يؤدي مساره إلى خارج ملف zip.',
};

export function describeSkip({ reason, detail }: Skipped): string {
  return preferences.language === 'ar' ? ARABIC_REASONS[reason] : detail;
}
