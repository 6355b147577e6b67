import { defineTexts } from '$lib/platform/define-texts';

/** Words that the screens about people, access and accounts share. */
export const terms = defineTexts({
  en: {
    you: 'You',
    done: 'Done',
    copy: 'Copy',
    saved: 'Saved',
    remove: 'Delete',
    filter: 'Filter by name or email',
    nobodyMatches: 'Nobody matches',
    twoFactor: '2FA',
    expiry: 'Expires',
    never: 'Never',
    back: 'Back to Duckboard',
    expires: (when: string) => `Expires ${when}`,
    expired: 'Expired',
    editNamed: (name: string) => `Edit ${name}`,
    removeNamed: (name: string) => `Delete ${name}`,
  },
  ar: {
    you: 'أنت',
    done: 'تم',
    copy: 'نسخ',
    saved: 'تم الحفظ',
    remove: 'حذف',
    filter: 'تصفية بالاسم أو البريد',
    nobodyMatches: 'لا أحد يطابق البحث',
    twoFactor: 'مصادقة ثنائية',
    expiry: 'تاريخ الانتهاء',
    never: 'بلا انتهاء',
    back: 'العودة إلى Duckboard',
    expires: (when) => `ينتهي ${when}`,
    expired: 'منتهٍ',
    editNamed: (name) => `تعديل ${name}`,
    removeNamed: (name) => `حذف ${name}`,
  },
});
