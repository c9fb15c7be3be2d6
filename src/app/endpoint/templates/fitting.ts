// Which template fits a back end, by the libraries that its manifest lists.
import { posix } from 'node:path';
import { isMapping } from '../../../../validators/reading/document.ts';
import { ECOSYSTEMS } from '../../../analysis/scan/ecosystems.ts';
import { readSource } from '../../../project/app-files.ts';
import { jsonObject } from '../../http.ts';
import type { Dialect } from './dialects.ts';

type Language = 'ts' | 'py' | 'rb' | 'php';

/** Each mount, and the packages that call for it. The first that fits wins: a NestJS app also has Express. */
export const MOUNTS: Record<string, { language: Language; packages: string[] }> = {
  nest: { language: 'ts', packages: ['@nestjs/core'] },
  next: { language: 'ts', packages: ['next'] },
  sveltekit: { language: 'ts', packages: ['@sveltejs/kit'] },
  nuxt: { language: 'ts', packages: ['nuxt'] },
  remix: { language: 'ts', packages: ['@remix-run/dev', '@remix-run/react', '@react-router/dev'] },
  hono: { language: 'ts', packages: ['hono'] },
  fastify: { language: 'ts', packages: ['fastify'] },
  express: { language: 'ts', packages: ['express'] },
  django: { language: 'py', packages: ['django'] },
  fastapi: { language: 'py', packages: ['fastapi'] },
  flask: { language: 'py', packages: ['flask'] },
  rails: { language: 'rb', packages: ['rails', 'railties'] },
  laravel: { language: 'php', packages: ['laravel/framework'] },
};

export interface Fit {
  folder: string;
  name: string;
  /** Only a template for Node has one. */
  dialect?: Dialect;
}

interface Manifest {
  file: string;
  folder: string;
  /** The extension of its language's templates. */
  language?: Language;
}

const LANGUAGES: Record<string, Language> = { JavaScript: 'ts', Python: 'py', Ruby: 'rb', PHP: 'php' };
const SCRIPT = /\.[cm]?[jt]sx?$/;

function manifestsIn(files: string[]): Manifest[] {
  return files.flatMap((file) => {
    const name = /(?:^|\/)(requirements\/[^/]+)$/.exec(file)?.[1] ?? posix.basename(file);
    const ecosystem = ECOSYSTEMS.find(({ manifest }) => manifest.test(name));
    return ecosystem
      ? { file, folder: file.slice(0, -name.length - 1) || '.', language: LANGUAGES[ecosystem.name] }
      : [];
  });
}

function fitOf(root: string, files: string[], { file, folder, language }: Manifest): Fit {
  const text = readSource(root, file) ?? '';
  const json = jsonObject(text);
  const libraries: string[] = json
    ? [json.dependencies, json.devDependencies, json.require].filter(isMapping).flatMap(Object.keys)
    : (text
        .replace(/#.*/g, '')
        .toLowerCase()
        .match(/[a-z][\w./-]*/g) ?? []);
  const fits = Object.entries(MOUNTS).find(
    ([, mount]) => mount.language === language && mount.packages.some((wanted) => libraries.includes(wanted)),
  );
  const name = fits?.[0] ?? 'core';
  if (language !== 'ts') return { folder, name };
  if (files.includes(posix.join(folder, 'tsconfig.json'))) return { folder, name, dialect: 'ts' };
  const isModule = json?.type === 'module' || ['next', 'nuxt', 'remix'].includes(name);
  return { folder, name, dialect: isModule ? 'esm' : 'cjs' };
}

/** The packages that use a framework with a mount. */
export function fittingMounts(root: string, files: string[]): Fit[] {
  const fits = manifestsIn(files).map((manifest) => fitOf(root, files, manifest));
  const distinct = new Map(fits.map((fit) => [`${fit.name} ${fit.folder}`, fit]));
  return [...distinct.values()].filter(({ name }) => name !== 'core');
}

/** Whether any folder of the project holds a program in another language than JavaScript. */
export const hasOtherLanguage = (files: string[]): boolean =>
  manifestsIn(files).some(({ language }) => language !== 'ts');

/** For a handler at this path. Nothing if no template is in its language and for its framework. */
export function fittingTemplate(root: string, files: string[], handler: string): Fit | undefined {
  const language = SCRIPT.test(handler) ? 'ts' : posix.extname(handler).slice(1);
  const fits = manifestsIn(files)
    .filter((one) => one.language === language && (one.folder === '.' || handler.startsWith(`${one.folder}/`)))
    .sort((a, b) => b.folder.length - a.folder.length)
    .map((manifest) => fitOf(root, files, manifest));
  const mounted = fits.find(({ name }) => name !== 'core');
  if (language !== 'ts') return mounted;
  const fit = mounted ?? fits[0] ?? fitOf(root, files, { file: 'package.json', folder: '.', language });
  if (/\.[cm]?tsx?$/.test(handler)) return { ...fit, dialect: 'ts' };
  if (handler.endsWith('.cjs')) return { ...fit, dialect: 'cjs' };
  return handler.endsWith('.mjs') || fit.dialect === 'ts' ? { ...fit, dialect: 'esm' } : fit;
}
