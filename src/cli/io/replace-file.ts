import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { Failure, reasonOf } from './failure.ts';

/** Whatever goes wrong, the file holds all of its old bytes or all of the new ones. A symbolic link is followed. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  let draft: string | undefined;
  try {
    const target = fs.realpathSync(path);
    const old = fs.statSync(target);
    if (!old.isFile()) throw new Error('it is no ordinary file');
    // Renaming would succeed over a file that is read-only.
    fs.accessSync(target, fs.constants.W_OK);
    const name = join(dirname(target), `.loopi-${crypto.randomUUID()}.tmp`);
    const descriptor = fs.openSync(name, 'wx', 0o600);
    draft = name;
    fill(descriptor, bytes, old);
    fs.renameSync(draft, target);
  } catch (error) {
    if (draft !== undefined) fs.rmSync(draft, { force: true });
    throw new Failure(`cannot write \`${path}\`: ${reasonOf(error)}`);
  }
}

function fill(descriptor: number, bytes: Uint8Array, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.writeFileSync(descriptor, bytes);
    // Only root may give a file to another owner.
    if (process.geteuid?.() === 0) fs.fchownSync(descriptor, uid, gid);
    fs.fchmodSync(descriptor, mode);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
