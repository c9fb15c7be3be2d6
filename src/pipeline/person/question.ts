import type { Stage } from '../stages.ts';

export interface Option {
  label: string;
  description: string;
  choose: () => Promise<void>;
}

export interface Question {
  topic: 'app' | 'approval' | 'remark' | 'skip' | 'start' | 'host' | 'failure' | 'waiver' | 'edit' | 'focus';
  stage: Stage;
  text: string;
  options: Option[];
  /** For an answer in the person's own words. Without it, such an answer decides nothing. */
  typed?: (answer: string) => Promise<void>;
  /** What `--auto` answers. Without it, only a person can. */
  auto?: () => Promise<void>;
  /** The stage's gate may not run until this is answered. */
  holdsGate?: boolean;
}

export const QUESTION_HEADER = 'Test Planner';

/** Claude Code refuses a question of over 2,000 characters. */
const MOST_CHARACTERS = 1900;

/** Shortens the longest lines until all fit, so that no line is dropped whole. */
export function fitQuestion(lines: string[]): string {
  for (let width = MOST_CHARACTERS; ; width = Math.floor(width * 0.9)) {
    const text = lines
      .map((line) => (line.length > width ? `${line.slice(0, width).replace(/[\uD800-\uDBFF]$/, '')}…` : line))
      .join('\n');
    if (text.length <= MOST_CHARACTERS || width < 20) return text.slice(0, MOST_CHARACTERS);
  }
}

export interface ToolInput {
  questions: { question: string; header: string; multiSelect: false; options: Omit<Option, 'choose'>[] }[];
}

export function toolInput({ text, options }: Question): ToolInput {
  const choices = options.map(({ label, description }) => ({ label, description }));
  return { questions: [{ question: text, header: QUESTION_HEADER, multiSelect: false, options: choices }] };
}
