import type { UploadMeta } from './api.js';
import { UploadError } from './errors.js';
import { createItem, isFinished, isSameFile, workPhase, type Item } from './item.js';
import { discardIntent, type Engine } from './steps.js';
import { validate } from './validation.js';

type AddFiles<Meta> = {
  type: 'addFiles';
  files: Iterable<File> | ArrayLike<File>;
  purpose: string;
} & (Record<never, never> extends Meta ? { meta?: Meta } : { meta: Meta });

export type Command<Meta = UploadMeta> =
  | AddFiles<Meta>
  | { type: 'start' | 'pause' | 'resume' | 'cancel' | 'retry' | 'remove'; localId: string }
  | { type: 'startAll' | 'pauseAll' | 'cancelAll' }
  | { type: 'rebind'; localId: string; file: File };

type Action = (engine: Engine, item: Item) => void;

function startsByItself({ config: { autoStart } }: Engine, purpose: string): boolean {
  return typeof autoStart === 'function' ? autoStart(purpose) : autoStart;
}

const admit: Action = ({ machine, config }, item) => {
  const competes = (other: Item): boolean =>
    other.purpose === item.purpose &&
    !isFinished(other) &&
    other.phase !== 'error' &&
    other.phase !== 'validating';
  const error = validate(
    item,
    config.validation[item.purpose] ?? {},
    () => machine.all().filter(competes).length,
  );
  machine.move(item.localId, error ? 'error' : 'creating_intent', { error });
};

const resume: Action = ({ machine }, item) => {
  if (item.phase !== 'paused' || !(item.file || item.sent)) return;
  machine.move(item.localId, workPhase(item), { started: true, failures: 0 });
};

const start: Action = (engine, item) => {
  if (item.phase === 'creating_intent') engine.machine.patch(item.localId, { started: true });
  else if (item.phase === 'ready') engine.machine.move(item.localId, 'queued', { started: true });
  else resume(engine, item);
};

const pause: Action = ({ machine }, item) => {
  // An upload that was never started stays as it is.
  if (item.started) machine.move(item.localId, 'paused');
};

const cancel: Action = (engine, { localId, intent }) => {
  if (engine.machine.move(localId, 'canceled')) void discardIntent(engine, intent);
};

const retry: Action = (engine, item) => {
  const { machine, strategies } = engine;
  const { localId, intent } = item;
  if (item.phase !== 'error') return;
  const forgotten = item.error?.status === 404 || item.error?.status === 410;
  const keepsWork = item.sent || (intent && strategies.get(intent.strategy)?.resumable);
  if (keepsWork && !forgotten) {
    machine.move(localId, workPhase(item), { started: true, failures: 0 });
  } else if (item.file) {
    void discardIntent(engine, intent);
    const anew = { intent: undefined, cursor: undefined, sent: false, storedBytes: 0, uploadedBytes: 0 };
    machine.move(localId, 'validating', { ...anew, started: true, failures: 0 });
    admit(engine, item);
  }
};

const remove: Action = (engine, item) => {
  cancel(engine, item);
  engine.machine.remove(item.localId);
};

function rebind(engine: Engine, item: Item, file: File): void {
  if (item.phase !== 'paused' && item.phase !== 'error') return;
  if (!isSameFile(item, file)) {
    const error = new UploadError(
      'file_mismatch',
      `This is not the same "${item.name}" that was being uploaded.`,
    );
    engine.machine.patch(item.localId, { error });
    return;
  }
  engine.machine.patch(item.localId, { file, ...(item.phase === 'paused' && { error: undefined }) });
  if (startsByItself(engine, item.purpose)) resume(engine, { ...item, file });
}

/** A file that a restored upload is waiting for continues that upload. */
function addFiles(engine: Engine, { files, purpose, meta = {} }: AddFiles<unknown>): string[] {
  const { machine } = engine;
  const isWaiting = (item: Item): boolean =>
    !item.file &&
    item.phase === 'paused' &&
    item.purpose === purpose &&
    JSON.stringify(item.meta) === JSON.stringify(meta);
  const waiting = machine.all().filter(isWaiting);

  return Array.from(files, (file) => {
    const restored = waiting.find((item) => isSameFile(item, file));
    if (restored) {
      waiting.splice(waiting.indexOf(restored), 1);
      rebind(engine, restored, file);
      return restored.localId;
    }
    const item = createItem(file, purpose, meta, startsByItself(engine, purpose));
    machine.add(item);
    admit(engine, item);
    return item.localId;
  });
}

const ACTIONS = {
  start,
  pause,
  resume,
  cancel,
  retry,
  remove,
  startAll: start,
  pauseAll: pause,
  cancelAll: cancel,
};

/** Returns the ids of the items addressed. A command that does not fit an item's phase leaves it alone. */
export function runCommand(engine: Engine, command: Command<unknown>): string[] {
  if (command.type === 'addFiles') return addFiles(engine, command);
  const { machine } = engine;
  const items = 'localId' in command ? [machine.get(command.localId) ?? []].flat() : machine.all();
  for (const item of items) {
    if (command.type === 'rebind') rebind(engine, item, command.file);
    else ACTIONS[command.type](engine, item);
  }
  return items.map(({ localId }) => localId);
}
