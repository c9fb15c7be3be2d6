import type { ToolCall } from './script.ts';

export interface Question {
  question: string;
  options: { label: string }[];
}

export interface Person {
  /** A label or free text for each question. Undefined dismisses it. */
  answer?: (question: Question) => string | undefined;
  /** Whether to grant a permission that Claude Code asks for. The default is no. */
  permit?: (call: ToolCall) => boolean;
}

type Decision = { behavior: 'allow'; updatedInput: object } | { behavior: 'deny'; message: string };

/** What the person does with a dialog of Claude Code's. */
export function decide({ answer, permit }: Person, { tool, input }: ToolCall): Decision {
  if (tool !== 'AskUserQuestion') {
    if (permit?.({ tool, input })) return { behavior: 'allow', updatedInput: input };
    return { behavior: 'deny', message: 'The person declined.' };
  }
  const answers = (input.questions as Question[]).map((asked) => [asked.question, answer?.(asked)]);
  if (answers.some(([, given]) => given === undefined)) {
    return { behavior: 'deny', message: 'The person dismissed the question.' };
  }
  return { behavior: 'allow', updatedInput: { ...input, answers: Object.fromEntries(answers) } };
}
