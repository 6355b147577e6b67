import { defineTexts, quoted } from '$lib/platform/define-texts';

export const builtInNames = defineTexts({
  en: { owner: 'Owner', admin: 'Admin', editor: 'Editor', viewer: 'Viewer', guest: 'Guest' },
  ar: { owner: 'مالك', admin: 'مسؤول', editor: 'محرّر', viewer: 'قارئ', guest: 'ضيف' },
});

export const builtInHints = defineTexts({
  en: {
    owner: 'Everything, including deleting the workspace',
    admin: 'Manages people, access and settings, and opens restricted folders',
    editor: 'Creates, changes, deletes and shares items',
    viewer: 'Reads and downloads items',
    guest: 'Sees only what is granted to them',
  },
  ar: {
    owner: 'كل شيء، بما فيه حذف مساحة العمل',
    admin: 'يدير الأعضاء والصلاحيات والإعدادات، ويفتح المجلدات المقيّدة',
    editor: 'ينشئ العناصر ويعدّلها ويحذفها ويشاركها',
    viewer: 'يقرأ العناصر وينزّلها',
    guest: 'لا يرى إلا ما أُذن له به',
  },
});

export const texts = defineTexts({
  en: {
    hint: 'Each member has one role. It says what they may do everywhere outside restricted folders.',
    builtIn: 'Built-in roles',
    custom: 'Custom roles',
    customRole: 'Custom role',
    none: 'No custom roles',
    noneHint: 'Make one when a built-in role allows too much or too little.',
    newRole: 'New role',
    editRole: 'Edit role',
    view: (name: string) => `View ${name}`,
    inherits: 'Inherits from',
    inheritsFrom: (names: string) => `Inherits from ${names}`,
    gridHint: 'A dimmed box is inherited, or is a permission that you do not hold yourself.',
    removeQuestion: (name: string) => `Delete the role ${quoted(name)}?`,
    removeWarning: 'A role can be deleted once no member, invitation, role or policy uses it.',
  },
  ar: {
    hint: 'لكل عضو دور واحد يحدد ما يمكنه فعله خارج المجلدات المقيّدة.',
    builtIn: 'الأدوار المدمجة',
    custom: 'الأدوار المخصصة',
    customRole: 'دور مخصص',
    none: 'لا توجد أدوار مخصصة',
    noneHint: 'أنشئ دورًا حين يسمح الدور المدمج بأكثر مما تريد أو أقل.',
    newRole: 'دور جديد',
    editRole: 'تعديل الدور',
    view: (name) => `عرض ${name}`,
    inherits: 'يرث من',
    inheritsFrom: (names) => `يرث من ${names}`,
    gridHint: 'المربع الباهت صلاحية موروثة، أو صلاحية لا تملكها أنت.',
    removeQuestion: (name) => `هل تريد حذف الدور ${quoted(name)}؟`,
    removeWarning: 'يمكن حذف الدور حين لا يستخدمه أي عضو أو دعوة أو دور أو سياسة.',
  },
});
