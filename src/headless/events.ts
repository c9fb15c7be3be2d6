import { stripVTControlCharacters } from 'node:util';
import { unlessItFails } from '../project/errors.ts';
import { projectPath } from '../project/files.ts';
import { singleLine } from '../project/text.ts';
import { redact } from '../runtime/redact.ts';

interface ToolInput {
  command?: string;
  description?: string;
  file_path?: string;
  subagent_type?: string;
}

/** A line of Claude Code's stream-json output, as far as we read it. */
export interface StreamEvent {
  type?: string;
  message?: { content?: { type: string; name?: string; input?: ToolInput }[] };
  is_error?: boolean;
  subtype?: string;
  result?: string;
  permission_denials?: { tool_name: string; tool_input?: ToolInput }[];
}

/** A wrapper around Claude Code may print lines of its own; those read as empty events. */
export function parseEvent(line: string): StreamEvent {
  return unlessItFails(() => JSON.parse(line)) ?? {};
}

/** The model chose these words, so they must neither steer the terminal nor put a secret in a log. */
export function oneLine(text: string, width = 200): string {
  return singleLine(redact(stripVTControlCharacters(text), 'shared'), width);
}

function describeCall(root: string, tool: string | undefined, input: ToolInput): string | undefined {
  if (tool === 'Agent') return `${input.subagent_type}: ${input.description}`;
  if ((tool === 'Write' || tool === 'Edit') && input.file_path?.startsWith(root)) {
    return `- ${tool.toLowerCase()} ${projectPath(root, input.file_path)}`;
  }
  // Other commands may quote the app's settings, so they stay out of logs.
  return /^test-planner (?!next\b)[\w -]+$/.test(input.command ?? '') ? input.command : undefined;
}

/** What is being done, never what the model says of it. */
export function progressLines(root: string, { type, message }: StreamEvent): string[] {
  const blocks = type === 'assistant' ? (message?.content ?? []) : [];
  return blocks.flatMap(({ name, input = {} }) => describeCall(root, name, input) ?? []).map((line) => oneLine(line));
}
