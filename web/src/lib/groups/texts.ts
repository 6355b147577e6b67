import { defineTexts, plural, quoted } from '$lib/platform/define-texts';

export const texts = defineTexts({
  en: {
    hint: 'Share with a group, and access follows people as they join and leave it.',
    none: 'No groups yet',
    noneHint: 'A group can hold grants, and a policy can name it.',
    newGroup: 'New group',
    editGroup: 'Edit group',
    size: (count: number) => plural(count, { one: '# member', other: '# members' }),
    removeQuestion: (name: string) => `Delete the group ${quoted(name)}?`,
    removeWarning: 'Its grants end at once. Its members stay in the workspace.',
  },
  ar: {
    hint: 'شارك مع مجموعة، فيتبع الوصولُ أعضاءها عند انضمامهم ومغادرتهم.',
    none: 'لا توجد مجموعات بعد',
    noneHint: 'يمكن منح المجموعة أذونات، ويمكن للسياسات أن تذكرها.',
    newGroup: 'مجموعة جديدة',
    editGroup: 'تعديل المجموعة',
    size: (count) =>
      plural(count, {
        zero: 'بلا أعضاء',
        one: 'عضو واحد',
        two: 'عضوان',
        few: '# أعضاء',
        many: '# عضوًا',
        other: '# عضو',
      }),
    removeQuestion: (name) => `هل تريد حذف المجموعة ${quoted(name)}؟`,
    removeWarning: 'تنتهي أذوناتها فورًا، ويبقى أعضاؤها في مساحة العمل.',
  },
});
