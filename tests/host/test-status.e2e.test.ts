import { expect, test } from 'vitest';
import { bash, converse } from '../support/host.ts';
import { siteAwaitingApproval } from './site.ts';

test('/test-status reaches the status and the report with no dialog, and moves no run', async () => {
  const site = await siteAwaitingApproval();
  const before = site.read('autonoma/evidence.json');
  const { told, permissions } = await converse(site, {
    prompts: ['/test-status'],
    main: [bash('test-planner status'), bash('test-planner report')],
  });
  expect(told[0].text).toContain('test-planner report');
  expect(told[2].results[0].text).toMatch(
    /Step 1 \(Knowledge base\) is waiting for approval.*\nReport: .*report\.html/,
  );
  expect(told).toHaveLength(3);
  expect(permissions).toEqual([]);
  expect(site.read('autonoma/evidence.json')).toBe(before);
});
