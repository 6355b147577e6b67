import { defineTexts } from '$lib/platform/define-texts';
import type { Action, Resource } from './permissions';

export const actionNames = defineTexts<Record<Action, string>>({
  en: {
    read: 'Read',
    download: 'Download',
    create: 'Create',
    update: 'Change',
    delete: 'Delete',
    share: 'Share',
    purge: 'Delete for good',
    oversee: 'Oversee',
  },
  ar: {
    read: 'قراءة',
    download: 'تنزيل',
    create: 'إنشاء',
    update: 'تعديل',
    delete: 'حذف',
    share: 'مشاركة',
    purge: 'حذف نهائي',
    oversee: 'إشراف',
  },
});

export const resourceNames = defineTexts<Record<Resource | 'account' | 'instance', string>>({
  en: {
    folder: 'Folders',
    document: 'Documents',
    file: 'Files',
    member: 'Members',
    group: 'Groups',
    role: 'Roles',
    policy: 'Policies',
    audit: 'Audit log',
    workspace: 'Workspace',
    account: 'Account',
    instance: 'Administration',
  },
  ar: {
    folder: 'المجلدات',
    document: 'المستندات',
    file: 'الملفات',
    member: 'الأعضاء',
    group: 'المجموعات',
    role: 'الأدوار',
    policy: 'السياسات',
    audit: 'سجل التدقيق',
    workspace: 'مساحة العمل',
    account: 'الحساب',
    instance: 'إدارة الخادم',
  },
});

export const levelNames = defineTexts({
  en: { view: 'Can view', edit: 'Can edit', manage: 'Can manage' },
  ar: { view: 'عرض', edit: 'تحرير', manage: 'إدارة' },
});

export const texts = defineTexts({
  en: {
    permissions: 'Permissions',
    oversee: 'Open restricted folders without a grant',
    chooseOne: 'Choose at least one',
    item: 'Item',
    chooseItem: 'Choose an item',
    search: 'Search by name',
    nothingHere: 'Nothing to choose here',
    lookInside: (name: string) => `Look inside ${name}`,
    clear: 'Clear',
  },
  ar: {
    permissions: 'الصلاحيات',
    oversee: 'فتح المجلدات المقيّدة دون إذن',
    chooseOne: 'اختر واحدًا على الأقل',
    item: 'العنصر',
    chooseItem: 'اختر عنصرًا',
    search: 'ابحث بالاسم',
    nothingHere: 'لا يوجد ما تختاره هنا',
    lookInside: (name) => `تصفّح ${name}`,
    clear: 'مسح',
  },
});
