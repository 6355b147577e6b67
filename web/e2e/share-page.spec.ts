import { expect, expectAccessible, test } from './fixtures';

test('lets a visitor unlock and browse a shared folder, until the link is revoked', async ({
  owner,
  stranger,
  consoleErrors,
}) => {
  const folder = await owner.addFolder('Data room');
  const terms = await owner.addDocument('Terms', 'Net 30', folder.id);
  await owner.addDocument('Index', `See [the terms](/items/${terms.id})`, folder.id);
  await owner.addFile('Prices.csv', 'Plan,Price\nTeam,12', folder.id);
  const link = (
    await owner.api.post('/api/items/:id/links', {
      params: { id: folder.id },
      body: { password: 'open sesame' },
    })
  ).data;
  const page = await stranger();
  consoleErrors.allow(/401.*unlock|404.*shares/);

  await page.goto(link.url);
  await page.getByLabel('Password').fill('wrong');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('That is not the password for this link.');
  await page.getByLabel('Password').fill('open sesame');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('link', { name: 'Index' })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Prices.csv' }).click();
  await expect(page.getByRole('cell')).toHaveText(['Team', '12']);
  await page.getByRole('button', { name: 'Data room' }).click();
  await page.getByRole('link', { name: 'Index' }).click();
  await page.getByRole('link', { name: 'the terms' }).click();
  await expect(page.getByRole('article')).toHaveText('Net 30');
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download' }).click();
  expect((await download).suggestedFilename()).toBe('Terms.md');
  expect(
    (await owner.api.get('/api/items/:id/links', { params: { id: folder.id } })).data.items[0]!.visits,
  ).toBe(1);

  await owner.api.del('/api/items/:id/links/:linkId', { params: { id: folder.id, linkId: link.id } });
  await page.reload();
  await expect(page.getByText('This link has expired or was withdrawn.')).toBeVisible();
});
