import { defineTexts, plural } from '$lib/platform/define-texts';

export const texts = defineTexts({
  en: {
    links: 'Share links',
    hint: 'Anyone with a link can read and download this, without an account.',
    password: 'Password',
    optional: 'Optional',
    create: 'Create link',
    none: 'No share links',
    noneHint: 'A link that you create appears here, with its visits.',
    madeBy: (name: string) => `Link by ${name}`,
    visits: (count: number) => plural(count, { one: '# visit', other: '# visits' }),
    address: 'Link address',
    copy: 'Copy link',
    revoke: 'Revoke',
    revokeQuestion: 'Revoke this link?',
    revokeWarning: 'It stops working at once, for everyone who has it.',
  },
  ar: {
    links: 'روابط المشاركة',
    hint: 'يستطيع كل من لديه الرابط القراءة والتنزيل دون حساب.',
    password: 'كلمة المرور',
    optional: 'اختيارية',
    create: 'إنشاء رابط',
    none: 'لا توجد روابط مشاركة',
    noneHint: 'يظهر هنا كل رابط تنشئه مع عدد زياراته.',
    madeBy: (name) => `رابط أنشأه ${name}`,
    visits: (count) =>
      plural(count, {
        zero: 'بلا زيارات',
        one: 'زيارة واحدة',
        two: 'زيارتان',
        few: '# زيارات',
        other: '# زيارة',
      }),
    address: 'عنوان الرابط',
    copy: 'نسخ الرابط',
    revoke: 'إبطال',
    revokeQuestion: 'هل تريد إبطال هذا الرابط؟',
    revokeWarning: 'سيتوقف عن العمل فورًا لدى كل من يملكه.',
  },
});
