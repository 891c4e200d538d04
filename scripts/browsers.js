import { existsSync } from 'node:fs';
import { posix, win32 } from 'node:path';
import { attempt } from './tasks.js';

/** Where a browser may be: on the PATH, or in the folders that Windows and macOS install to. */
export function browserPaths({ commands, windows, mac }, { platform, env } = process) {
  const path = platform === 'win32' ? win32 : posix;
  const within = (folders, files) =>
    files.flatMap((file) => folders.filter(Boolean).map((folder) => path.join(folder, file)));
  const searchPath = (env.PATH ?? '').split(path.delimiter);

  if (platform === 'win32') {
    const programs = commands.map((command) => `${command}.exe`);
    const programFolders = [env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA];
    return [...within(searchPath, programs), ...within(programFolders, windows)];
  }
  if (platform === 'darwin') {
    const applicationFolders = ['/Applications', env.HOME && path.join(env.HOME, 'Applications')];
    return [...within(applicationFolders, mac), ...within(searchPath, commands)];
  }
  return within(searchPath, commands);
}

export function findBrowser(places) {
  return browserPaths(places).find((path) => existsSync(path));
}

/** Says whether it succeeded, which it can only as root on Debian. */
export function installFromDebian(packages) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return false;
  const options = { env: { DEBIAN_FRONTEND: 'noninteractive' }, quiet: true };
  return attempt('apt-get update', options) && attempt(`apt-get install -y ${packages}`, options);
}
