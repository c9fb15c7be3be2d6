// Windows and macOS, as far as a Linux process can be made to take itself for one.
import { spawn } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { win32 } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { followTree } from '../../src/app/process-tree.ts';
import { pathWithin, replaceFile } from '../../src/project/files.ts';
import { isRunning, processMark } from '../../src/project/processes.ts';
import { eventually } from '../support/endpoint.ts';
import { makeProject } from '../support/project.ts';

function pretend(value) {
  const real = process.platform;
  Object.defineProperty(process, 'platform', { value });
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: real }));
}

test.each([
  ['C:/app', 'c:\\app\\data\\a.db', 'data\\a.db'],
  ['C:\\app', 'C:\\app\\..data', '..data'],
  ['C:\\app', 'C:\\apple', undefined],
  ['C:\\app', 'D:\\app\\a.db', undefined],
])('on Windows, from %s to %s is %s', (folder, path, way) => {
  expect(pathWithin(folder, path, win32)).toBe(way);
});

test('on Windows, a file that is being read is replaced once it is free', () => {
  pretend('win32');
  const codes = ['EPERM', 'EBUSY', undefined, 'ENOENT'];
  const rename = () => {
    const code = codes.shift();
    if (code) throw Object.assign(new Error(code), { code });
  };
  replaceFile('a', 'b', rename);
  expect(() => replaceFile('a', 'b', rename)).toThrow('ENOENT');
});

test.skipIf(process.platform === 'win32')('on Windows, taskkill is asked to end the whole tree', async () => {
  const project = makeProject({ taskkill: '#!/bin/sh\necho "$*" > "$0.log"\n' });
  chmodSync(project.path('taskkill'), 0o755);
  vi.stubEnv('PATH', project.root);
  onTestFinished(() => void vi.unstubAllEnvs());
  pretend('win32');
  await followTree(42).end();
  expect(project.read('taskkill.log')).toBe('/pid 42 /T /F\n');
});

test.skipIf(process.platform === 'win32')('on macOS, ps finds a tree, and a mark is told without /proc', async () => {
  pretend('darwin');
  const tree = followTree(spawn('sh', ['-c', 'sleep 600 & wait'], { detached: true, stdio: 'ignore' }).pid);
  await eventually(() => tree.members().length).toBe(2);
  await tree.end();
  expect([tree.members(), isRunning(processMark()), isRunning(`${process.pid}-1`)]).toEqual([[], true, false]);
});
