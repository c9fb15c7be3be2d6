// `do` stands for the steps of a skill. They are put in its place before a test is played or exported.
import { spell } from '../runtime/values.ts';
import type { Step } from './step.ts';
import type { Text } from './text.ts';

export interface SkillSteps {
  file: string;
  steps: Step[];
}

type Do = Extract<Step, { verb: 'do' }>;

const isText = (value: unknown[]): value is Text =>
  value.every(
    (part) =>
      typeof part === 'string' ||
      (Object.keys(Object(part)).every((key) => /^(token|spelling)$/.test(key)) && 'token' in Object(part)),
  );

function fillText(text: Text, { given }: Do): Text {
  return text.flatMap((part): Text => {
    const value = typeof part === 'object' && given.find(({ token }) => token === part.token)?.text;
    if (typeof part === 'string' || !value) return [part];
    const { spelling } = part;
    if (!spelling) return value;
    const isString = spelling === 'asJson' && value.length !== 1;
    const how = isString ? 'inJson' : spelling;
    const spelt = value.map((piece) => (typeof piece === 'string' ? spell[how](piece) : { ...piece, spelling: how }));
    return isString ? ['"', ...spelt, '"'] : spelt;
  });
}

function filled<T>(value: T, by: Do, key?: string): T {
  if (Array.isArray(value)) {
    return (key !== 'args' && isText(value) ? fillText(value, by) : value.map((item) => filled(item, by))) as T;
  }
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, filled(field, by, name)])) as T;
}

/** `stepsOf` gives nothing for a skill that cannot be played. It is told through which skills it was reached. */
export function withSkills(
  steps: Step[],
  stepsOf: (step: Do, through: string[]) => SkillSteps | undefined,
  through: string[] = [],
): Step[] {
  return steps.flatMap((step): Step | Step[] => {
    if (step.verb !== 'do') return step;
    const skill = stepsOf(step, through);
    if (!skill) return [];
    return withSkills(skill.steps, stepsOf, [...through, skill.file]).map(({ line, source, via = [], ...inner }) => ({
      ...filled(inner, step),
      line: step.line,
      source: step.source,
      via: [{ file: skill.file, line, source }, ...via],
    }));
  });
}
