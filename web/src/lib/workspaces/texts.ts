import { defineTexts } from '$lib/platform/define-texts';

export const texts = defineTexts({
  en: {
    workspaces: 'Workspaces',
    newWorkspace: 'New workspace',
    hint: 'A workspace holds one team’s documents, files and members.',
    name: 'Workspace name',
    create: 'Create workspace',
    signOut: 'Sign out',
  },
  ar: {
    workspaces: 'مساحات العمل',
    newWorkspace: 'مساحة عمل جديدة',
    hint: 'تضم مساحة العمل مستندات فريق واحد وملفاته وأعضاءه.',
    name: 'اسم مساحة العمل',
    create: 'إنشاء مساحة العمل',
    signOut: 'تسجيل الخروج',
  },
});
