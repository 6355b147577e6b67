import { expect, expectAccessible, test } from './fixtures';

test('is driven by keyboard: expand, rename, duplicate, select, delete and undo', async ({ owner, page }) => {
  const folder = await owner.addFolder('Legal');
  await owner.addDocument('Contract', '', folder.id);
  await owner.visit();
  const { keyboard } = page;

  await keyboard.press('ControlOrMeta+Shift+E');
  await expect(page.getByRole('tree')).toBeFocused();
  await keyboard.press('ArrowRight');
  await expect(owner.row('Contract')).toBeVisible();
  await keyboard.press('ArrowDown');
  await keyboard.press('F2');
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await keyboard.type('Lease\n');
  await expect(page.getByRole('tree')).toBeFocused();
  await keyboard.press('ControlOrMeta+d');
  await expect(owner.row('Lease copy')).toBeVisible();

  await keyboard.press('Shift+ArrowDown');
  await expect(page.getByRole('treeitem', { selected: true })).toHaveText(['Lease', 'Lease copy']);
  await expectAccessible(page);
  await keyboard.press('Delete');
  await expect(page.getByRole('treeitem')).toHaveText(['Legal', 'Empty']);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('treeitem')).toHaveText(['Legal', 'Lease', 'Lease copy']);
});

test('creates from the context menu, and moves by drag and by dialog', async ({ owner, page }) => {
  await owner.addFolder('Legal');
  await owner.addDocument('Memo');
  await owner.visit();

  await owner.row('Legal').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'New folder' }).click();
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await page.keyboard.type('Drafts\n');
  await owner.row('Memo').dragTo(owner.row('Drafts'));
  await expect(owner.row('Memo')).toHaveAttribute('aria-level', '3');

  await owner.row('Memo').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Move to…' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Legal' }).click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Move here' }).click();
  await expect(owner.row('Memo')).toHaveAttribute('aria-level', '2');
});

test('completes a tag that is in use', async ({ owner, page }) => {
  const [tagged, memo] = [await owner.addDocument('Tagged'), await owner.addDocument('Memo')];
  await owner.api.patch('/api/items/:id', { params: { id: tagged.id }, body: { tags: ['confidential'] } });
  await owner.visit(memo);
  const openDialog = async () => {
    await page.getByRole('button', { name: 'More actions' }).click();
    await page.getByRole('menuitem', { name: 'Tags…' }).click();
  };
  // The page must still take clicks after a dialog that a menu opened.
  await openDialog();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await openDialog();

  await page.getByLabel('Add a tag').pressSequentially('conf');
  await expect(page.getByRole('dialog')).toContainText('idential');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByRole('tabpanel', { name: 'Memo' }).getByText('confidential')).toBeVisible();
});

test('renders only the rows in view of a long folder, and pages to its end', async ({ owner, page }) => {
  await Promise.all(Array.from({ length: 210 }, (_, index) => owner.addFolder(`Case ${index + 1}`)));
  await owner.visit();
  await expect(owner.row('Case 1')).toBeVisible();
  await expect(async () => {
    await page.getByRole('tree').press('End');
    await expect(owner.row('Case 210')).toBeInViewport({ timeout: 500 });
  }).toPass();
  expect(await page.getByRole('treeitem').count()).toBeLessThan(60);
});

test('restores from the trash, and deletes for good', async ({ owner, page }) => {
  for (const name of ['Keep', 'Erase']) {
    await owner.api.del('/api/items/:id', { params: { id: (await owner.addDocument(name)).id } });
  }
  await owner.visit('trash');
  await page
    .getByRole('listitem')
    .filter({ hasText: 'Keep' })
    .getByRole('button', { name: 'Restore' })
    .click();
  await expect(owner.row('Keep')).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Empty trash' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Delete for good' }).click();
  await expect(page.getByText('The trash is empty')).toBeVisible();
});

test('acts on an item from the list of an open folder', async ({ owner, page }) => {
  const folder = await owner.addFolder('Legal');
  await owner.addDocument('Contract', '', folder.id);
  await page.goto(`/items/${folder.id}`);
  await page.getByRole('link', { name: 'Contract' }).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Duplicate' }).click();
  await expect(page.getByRole('link', { name: 'Contract copy' })).toBeVisible();
});
