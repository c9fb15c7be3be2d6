import { expect, test } from 'vitest';
import { makeProject } from '../support/project.ts';
import { hook } from '../support/run.ts';

test('an answer larger than a pipe arrives whole', async () => {
  const project = makeProject();
  const features = Array.from({ length: 5000 }, (_, n) => ({ name: `é${n}`, type: 'page', path: `/${n}`, core: true }));
  const tool_input = {
    file_path: project.path('autonoma/features.json'),
    content: JSON.stringify({ features }, null, 2),
  };
  const { updatedInput } = await hook(project, { hook_event_name: 'PreToolUse', tool_name: 'Write', tool_input });
  expect(JSON.parse(updatedInput.content)).toMatchObject({ total_features: 5000, features });
});
