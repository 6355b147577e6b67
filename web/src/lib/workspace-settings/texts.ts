import { defineTexts, plural, quoted } from '$lib/platform/define-texts';

export const texts = defineTexts({
  en: {
    general: 'General',
    quota: 'Storage quota in GB',
    quotaHint: 'Counts files, their old versions and the trash. Leave it empty for no quota.',
    noQuota: 'No quota',
    requireTwoFactor: 'Require two-factor authentication',
    requireHint: 'A member without it is asked to set it up before they can enter.',
    ownFirst: 'Turn it on for your own account first.',
    openAccount: 'Open account settings',
    lacking: (count: number) =>
      plural(count, { one: '# member has not set it up:', other: '# members have not set it up:' }),
    remove: 'Delete workspace',
    removeHint: 'Erases every document, file and version in it. This cannot be undone.',
    removeQuestion: (name: string) => `Delete ${quoted(name)}?`,
    typeName: 'Type its name to confirm',
    wrongName: 'That is not the workspace’s name',
  },
  ar: {
    general: 'عام',
    quota: 'حصة التخزين بالغيغابايت',
    quotaHint: 'تشمل الملفات ونسخها القديمة وسلة المهملات. اتركها فارغة لإلغاء الحصة.',
    noQuota: 'بلا حصة',
    requireTwoFactor: 'اشتراط المصادقة الثنائية',
    requireHint: 'يُطلب من العضو الذي لم يفعّلها إعدادها قبل الدخول.',
    ownFirst: 'فعّلها لحسابك أولًا.',
    openAccount: 'فتح إعدادات الحساب',
    lacking: (count) =>
      `لم يفعّلها ${plural(count, { one: 'عضو واحد', two: 'عضوان', few: '# أعضاء', many: '# عضوًا', other: '# عضو' })}:`,
    remove: 'حذف مساحة العمل',
    removeHint: 'يمحو كل ما فيها من مستندات وملفات ونسخ، ولا يمكن التراجع عن ذلك.',
    removeQuestion: (name) => `هل تريد حذف ${quoted(name)}؟`,
    typeName: 'اكتب اسمها للتأكيد',
    wrongName: 'هذا ليس اسم مساحة العمل',
  },
});
