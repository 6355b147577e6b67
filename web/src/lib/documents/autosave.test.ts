import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Autosave, type SaveOutcome } from './autosave';
import { isClash, merge } from './merge';

/** Merges as the API does. `link` decides what becomes of a request. */
class Server {
  versions: string[];
  link: 'up' | 'down' | 'loses answers' | 'refuses' = 'up';
  requests = 0;

  constructor(content: string) {
    this.versions = [content];
  }

  get latest() {
    return { content: this.versions.at(-1)!, version: this.versions.length };
  }

  open(): Autosave {
    return new Autosave(this.latest, {
      send: (content, base) => this.send(content, base.version),
      changed() {},
    });
  }

  async send(content: string, baseVersion: number): Promise<SaveOutcome> {
    this.requests++;
    if (this.link === 'down') return { kind: 'unreachable' };
    if (this.link === 'refuses') return { kind: 'refused', error: 'forbidden' };
    const regions = merge(this.versions[baseVersion - 1]!, content, this.latest.content);
    if (regions.some(isClash)) return { kind: 'conflict', latest: this.latest };
    this.versions.push(regions.join(''));
    return this.link === 'up' ? { kind: 'saved', latest: this.latest } : { kind: 'unreachable' };
  }
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('autosave', () => {
  it('sends a burst of typing once', async () => {
    const server = new Server('');
    const autosave = server.open();
    for (const text of ['a', 'ab', 'abc']) autosave.edit(text);
    expect(autosave.status).toBe('saving');
    await vi.runAllTimersAsync();
    expect([server.requests, server.latest.content, autosave.status]).toEqual([1, 'abc', 'saved']);
  });

  it('saves during typing that never pauses', async () => {
    const server = new Server('');
    const autosave = server.open();
    for (let length = 1; length <= 60; length++) {
      autosave.edit('a'.repeat(length));
      await vi.advanceTimersByTimeAsync(100);
    }
    expect(server.requests).toBe(1);
  });

  it('keeps what is typed while a merged save is on its way', async () => {
    const server = new Server('a\nb\nc');
    const autosave = server.open();
    server.versions.push('a\nb\ntheirs');
    autosave.edit('one\nb\nc');
    const saving = autosave.flush();
    autosave.edit('one two\nb\nc');
    await saving;
    expect([autosave.text, server.latest.content]).toEqual(['one two\nb\ntheirs', 'one two\nb\ntheirs']);
  });

  it('does not clash with its own save whose answer was lost, even after a reload', async () => {
    const server = new Server('a');
    const before = server.open();
    server.link = 'loses answers';
    before.edit('ab');
    await before.flush();
    before.edit('abc');
    expect(before.status).toBe('offline');

    server.link = 'up';
    const after = server.open();
    after.resume(before.draft!);
    await after.flush();
    expect([after.status, server.latest.content]).toEqual(['saved', 'abc']);
  });

  it('tries again by itself after an outage', async () => {
    const server = new Server('a');
    const autosave = server.open();
    server.link = 'down';
    autosave.edit('ab');
    await vi.advanceTimersByTimeAsync(600_000);
    server.link = 'up';
    await vi.runAllTimersAsync();
    expect([autosave.status, server.latest.content]).toEqual(['saved', 'ab']);
  });

  it('stops at a true conflict, and saves the choice', async () => {
    const server = new Server('a');
    const autosave = server.open();
    server.versions.push('theirs');
    autosave.edit('mine');
    await vi.runAllTimersAsync();
    expect(autosave.conflict).toEqual([{ mine: 'mine', theirs: 'theirs' }]);
    autosave.settle(['both']);
    await vi.runAllTimersAsync();
    expect(server.latest.content).toBe('theirs\nmine');
  });

  it('keeps refused text, and does not let a newer version replace it', async () => {
    const server = new Server('a');
    const autosave = server.open();
    server.link = 'refuses';
    autosave.edit('mine');
    await vi.runAllTimersAsync();
    autosave.receive({ content: 'theirs', version: 2 });
    expect([autosave.status, autosave.text, server.requests]).toEqual(['refused', 'mine', 1]);
    autosave.discard();
    expect([autosave.status, autosave.text]).toEqual(['saved', 'a']);
  });
});
