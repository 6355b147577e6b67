import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createClient, type Client, type Document, type FileItem, type Item } from '@duckboard/client';
import { expect, type BrowserContext, type FileChooser, type Locator, type Page } from '@playwright/test';

export const PASSWORD = 'plum tractor violin';

/** Someone with an account, a signed-in browser, and an API client for arranging a test quickly. */
export class Person {
  workspaceId = '';

  private constructor(
    readonly page: Page,
    readonly api: Client,
    readonly id: string,
    readonly email: string,
  ) {}

  static async signUp(context: BrowserContext, baseURL: string, name: string): Promise<Person> {
    const email = `${randomUUID().slice(0, 8)}@example.com`;
    const response = await context.request.post(`${baseURL}/api/auth/signup`, {
      data: { email, name, password: PASSWORD },
    });
    await expect(response).toBeOK();
    const { accessToken, user } = await response.json();
    const page = context.pages()[0] ?? (await context.newPage());
    return new Person(page, createClient({ baseURL, token: accessToken, proxy: false }), user.id, email);
  }

  get params(): { workspaceId: string } {
    return { workspaceId: this.workspaceId };
  }

  async addDocument(name: string, content = '', parentId?: string): Promise<Document> {
    const body = { name, content, parentId };
    return (await this.api.post('/api/workspaces/:workspaceId/documents', { params: this.params, body }))
      .data;
  }

  async addFolder(name: string, parentId?: string): Promise<Item> {
    const body = { name, parentId };
    return (await this.api.post('/api/workspaces/:workspaceId/folders', { params: this.params, body })).data;
  }

  async addFile(name: string, content: string | Uint8Array, parentId?: string): Promise<FileItem> {
    const body = { file: new File([Buffer.from(content)], name) };
    return (
      await this.api.post('/api/workspaces/:workspaceId/files', {
        params: this.params,
        query: { parentId },
        body,
      })
    ).data;
  }

  async list(parentId?: string): Promise<Item[]> {
    const query = { parentId, limit: 200 };
    return (await this.api.get('/api/workspaces/:workspaceId/items', { params: this.params, query })).data
      .items;
  }

  /** Answers the file chooser that `open` brings up. */
  async choose(
    files: Parameters<FileChooser['setFiles']>[0],
    open: () => Promise<void>,
    page = this.page,
  ): Promise<void> {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), open()]);
    await chooser.setFiles(files);
  }

  /** The download that `start` causes. */
  async download(start: () => Promise<void>): Promise<{ name: string; bytes: Buffer }> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  /** What the server holds. */
  async read({ id }: { id: string }): Promise<string> {
    return (await this.api.get('/api/documents/:id', { params: { id } })).data.content;
  }

  async write({ id }: { id: string }, content: string): Promise<void> {
    const { version } = (await this.api.get('/api/documents/:id', { params: { id } })).data;
    await this.api.put('/api/documents/:id', { params: { id }, body: { content, baseVersion: version } });
  }

  /** Opens the workspace, at an item or a kind of panel if one is given, and waits until it is live. */
  async visit(target?: { id: string } | string): Promise<void> {
    const rest = typeof target === 'string' ? `?view=${target}` : target ? `/${target.id}` : '';
    await this.page.goto(`/w/${this.workspaceId}${rest}`);
    await expect(this.page.getByTestId('connection')).toHaveText(/^\s*(Connected|متصل)\s*$/);
  }

  /** Runs a command from the palette. */
  async run(command: string): Promise<void> {
    await this.page.keyboard.press('ControlOrMeta+k');
    await this.page.getByRole('combobox', { name: 'Search or run a command' }).fill(`>${command}`);
    await this.page.getByRole('option', { name: command, exact: true }).click();
  }

  row(name: string): Locator {
    return this.page.getByRole('treeitem', { name, exact: true });
  }

  tab(name: string): Locator {
    return this.page.getByRole('tab', { name });
  }

  /** The editor in front. */
  get editor(): Locator {
    return this.page.getByRole('textbox', { name: /^Text of/ });
  }

  get saveStatus(): Locator {
    return this.page.getByTestId('save-status');
  }

  /** Types at the end of the document in front. */
  async append(text: string): Promise<void> {
    await this.editor.press('ControlOrMeta+End');
    await this.page.keyboard.insertText(text);
  }
}
