import type { Diagnostic } from '../diagnostic.ts';

/** Quoted text with its escapes resolved: literal pieces, and the `{{tokens}}` between them. */
export type Text = (string | { token: string })[];

export interface Target {
  /** An ARIA role, or `field`, `frame`, `text`, `testId`, `title`, `placeholder` or `css`. */
  kind: string;
  name?: Text;
  /** Counts from 0, and -1 is the last. */
  position?: number;
  within?: Target;
}

export type State = 'visible' | 'hidden' | 'enabled' | 'disabled' | 'checked' | 'unchecked' | 'valid' | 'invalid';

/** A native dialog that an action opens. */
export interface Confirmation {
  answer: 'accept' | 'dismiss';
  text?: Text;
}

export type Action = { confirmation?: Confirmation } & (
  | { verb: 'click' | 'double-click' | 'hover' | 'check' | 'uncheck' | 'scroll'; target: Target }
  | { verb: 'type'; text: Text; target: Target }
  | { verb: 'press'; keys: string; target?: Target }
  | { verb: 'drag'; target: Target; onto: Target }
  /** With no `content`, `file` is a path inside qa-tests/. */
  | { verb: 'upload'; file: Text; content?: Text; target: Target }
  | { verb: 'refresh' | 'back' }
  | { verb: 'navigate'; path: string }
  /** Counts from 0, and -1 is one that the test has not been in yet. */
  | { verb: 'switch'; tab: number }
);

export type Assertion = { verb: 'assert' } & (
  | { that: State; target: Target }
  | { that: 'value' | 'contains'; target: Target; text: Text }
  | { that: 'count'; target: Target; count: number; kind: string }
  | { that: 'address'; path: string }
  | { that: 'download'; file: Text; text?: Text }
);

export interface Written {
  line: number;
  /** As it was written, on one line and without its number. */
  source: string;
}

export type Step = (Action | Assertion) & Written;

export interface Start {
  /** As it was written, with its `{{tokens}}`. */
  path: string;
  signedOut: boolean;
  line: number;
}

export interface Script {
  start: Start;
  steps: Step[];
}

/** `script` is present exactly when every diagnostic is a mere warning. Without it, a test is not runnable. */
export interface Parsed {
  script?: Script;
  diagnostics: Diagnostic[];
}

/** Done with the browser, and not with anything on the page. */
export const isNavigation = ({ verb }: Action | Assertion): boolean => ['refresh', 'back', 'navigate'].includes(verb);

export function isAssertion(step: Step): step is Assertion & Written {
  return step.verb === 'assert';
}
