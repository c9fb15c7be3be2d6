// The runs of tests in the copy of the app: with no patch, with one, and with several at once.
import { join } from 'node:path';
import type { Copy } from '../../app/copy/index.ts';
import type { RunningApp } from '../../app/with-app.ts';
import { runSuite, type SuiteOptions } from '../../engine/suite.ts';
import type { TestResult } from '../../engine/types.ts';
import { CannotRun } from '../../project/errors.ts';
import { localFile } from '../../project/files.ts';
import type { Memory } from './memory.ts';
import { applyPatch, misfitOf, type Patch } from './patches.ts';

const NOT_OF_THE_APP = /^(browser\.|copy\.|mail\.|app\.interrupted)/;
const NO_PATCH = '';

/** Why the patched app does not run. Any other fault is thrown again. */
function whyBroken(cause: unknown): string {
  const [fault] = cause instanceof CannotRun ? cause.diagnostics : [];
  if (!fault || NOT_OF_THE_APP.test(fault.code)) throw cause;
  return fault.message;
}

export class Runs {
  readonly scratch: string;
  /** The runs without a patch in this call. */
  readonly controls: TestResult[] = [];
  private isCopySafe = false;
  private hasAdvanced = false;

  /** After `stopAt` no further test is begun, once this call has run one. */
  constructor(
    private readonly copy: Copy,
    private readonly memory: Memory,
    private readonly options: { progress: (line: string) => void; stopAt?: number },
  ) {
    this.scratch = join(copy.root, localFile(copy.root, 'challenge.patch'));
  }

  get isLate(): boolean {
    return this.hasAdvanced && Date.now() > (this.options.stopAt ?? Number.POSITIVE_INFINITY);
  }

  /** Those of `files` that may yet catch it. */
  untried({ hash }: Patch, files: string[]): string[] {
    return files.filter(
      (file) => !this.memory.get(hash, file) && (this.memory.get(NO_PATCH, file) || 'passed') === 'passed',
    );
  }

  /** A test that fails is tried again, so a flake is no catch. */
  catchers({ hash }: Patch, files: string[]): string[] {
    return files.filter((file) => this.memory.get(hash, file) === 'failed').sort();
  }

  private async run(
    app: RunningApp,
    options: Pick<SuiteOptions, 'files' | 'isEnough' | 'retries'>,
    note: (result: TestResult) => void,
  ): Promise<TestResult[]> {
    const onResult = (result: TestResult): void => {
      this.hasAdvanced = true;
      note(result);
    };
    const isEnough = (): boolean => this.isLate || options.isEnough?.() === true;
    return (await runSuite(app, { ...this.copy, ...options, progress: () => {}, onResult, isEnough })).tests;
  }

  /** Comes before any patch is run, since it shows that the copy keeps to its own database. `others` run if none passes. */
  async control(wanted: string[], others: string[] = []): Promise<void> {
    const { copy, memory } = this;
    const files = [...new Set(wanted)].filter((file) => !memory.get(NO_PATCH, file));
    if (files.length === 0 && this.isCopySafe) return;
    this.options.progress('Running the tests with no bug');
    const run = (app: RunningApp): Promise<TestResult[]> =>
      this.run(app, { files }, ({ file, result }) => memory.set(NO_PATCH, file, result));
    const tested = await copy
      .start('same', (app) => copy.withOwnData(app, () => run(app)))
      .catch((cause) => {
        // Or the next call would take them for run, and the copy for safe.
        for (const file of files) memory.set(NO_PATCH, file, '');
        throw cause;
      });
    this.controls.push(...tested);
    const mayPass = wanted.length === 0 || wanted.some((file) => (memory.get(NO_PATCH, file) || 'passed') === 'passed');
    this.isCopySafe ||= mayPass;
    if (this.isCopySafe) return;
    if (others.some((file) => !wanted.includes(file))) return this.control([...wanted, ...others]);
    throw new CannotRun({
      code: 'challenge.no-passing-test',
      file: wanted[0],
      message: `No test passes in the copy of the app, so none could catch a bug. ${tested[0]?.failure?.message ?? ''}`,
      fix: 'Make `test-planner test` pass first.',
    });
  }

  /** Runs its first `most` tests, if they pass without it. Gives the reason if the app does not run with it. */
  async attack(
    patch: Patch,
    all: string[],
    { bail, most }: { bail: boolean; most?: number },
  ): Promise<string | undefined> {
    const { copy, memory } = this;
    const files = this.untried(patch, all.slice(0, most)).filter((file) => memory.get(NO_PATCH, file));
    const isEnough = (): boolean => bail && this.catchers(patch, all).length > 0;
    const isKnownToStart = all.some((file) => memory.get(patch.hash, file));
    if (isEnough() || (files.length === 0 && isKnownToStart)) return undefined;
    const undo = applyPatch(copy.root, patch, this.scratch);
    return copy
      .start('same', (app) =>
        this.run(app, { files, isEnough }, ({ file, result }) => memory.set(patch.hash, file, result)),
      )
      .then(() => undefined, whyBroken)
      .finally(undo);
  }

  /**
   * A test that passes with many patches at once catches none of them, so one run does for all. What fails there stays
   * untried, and so does all of a patch that does not fit beside the others.
   */
  async sift(patches: Map<Patch, string[]>): Promise<void> {
    const { copy, memory, scratch } = this;
    const undos = new Map<Patch, () => void>();
    for (const patch of patches.keys())
      if (!misfitOf(copy.root, patch, scratch)) undos.set(patch, applyPatch(copy.root, patch, scratch));
    const untried = (patch: Patch): string[] => this.untried(patch, patches.get(patch) ?? []);
    const files = [...new Set([...undos.keys()].flatMap(untried))];
    function note({ file, result }: TestResult): void {
      if (result === 'passed')
        for (const { hash } of undos.keys()) if (!memory.get(hash, file)) memory.set(hash, file, result);
    }
    try {
      if (files.length > 0)
        await copy.start('same', (app) => this.run(app, { files, retries: 0 }, note)).catch(whyBroken);
    } finally {
      for (const undo of [...undos.values()].reverse()) undo();
    }
  }
}
