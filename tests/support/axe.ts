import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from 'playwright-core';

/** Fails on any serious or critical axe finding in the page as it now is, or `within` a part. */
export async function assertAccessible(page: Page, within = 'html'): Promise<void> {
  // In one pass, and with no details of what passed, axe takes less than half the time.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await axe.include(within).analyze();
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
    );
  if (findings.length > 0) throw new Error(findings.join('\n'));
}
