import type { Stage } from '../stages.ts';
import { asShown } from './fit.ts';

export interface Option {
  label: string;
  description: string;
  choose: () => Promise<void>;
}

export interface Question {
  topic: 'app' | 'approval' | 'remark' | 'skip' | 'start' | 'host' | 'failure' | 'waiver' | 'edit' | 'focus';
  stage: Stage;
  /** The whole of it. The person sees `asShown(text)`. */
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

export interface ToolInput {
  questions: { question: string; header: string; multiSelect: false; options: Omit<Option, 'choose'>[] }[];
}

export function toolInput({ text, options }: Question): ToolInput {
  const choices = options.map(({ label, description }) => ({ label, description }));
  return { questions: [{ question: asShown(text), header: QUESTION_HEADER, multiSelect: false, options: choices }] };
}
