// Loaded with --import, so that the command meets what it would on Windows.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';

Object.defineProperty(process, 'platform', { value: 'win32' });

// The working folder stands for the root of a drive, which Windows refuses to make.
const { mkdirSync } = fs;
fs.mkdirSync = (path, options) => {
  if (resolve(path) !== process.cwd()) return mkdirSync(path, options);
  throw Object.assign(new Error('EPERM: operation not permitted, mkdir'), { code: 'EPERM' });
};
syncBuiltinESMExports();
