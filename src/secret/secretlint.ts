import { lintSource } from '@secretlint/core';
import { rules } from '@secretlint/secretlint-rule-preset-recommend';

/** The first two take a whole URL where `shapes.ts` takes only its password. The last lets a text switch the rest off. */
const UNWANTED = /-(?:basicauth|database-connection-string|filter-comments)$/;

/** The tokens of the services that secretlint has a rule for. */
export async function serviceTokensIn(content: string): Promise<string[]> {
  const wanted = rules.filter(({ meta }) => !UNWANTED.test(meta.id)).map((rule) => ({ id: rule.meta.id, rule }));
  const { messages } = await lintSource({
    source: { content, filePath: 'report.txt', contentType: 'text' },
    options: { config: { rules: wanted }, noPhysicFilePath: true },
  });
  return messages.map(({ range }) => content.slice(...range));
}
