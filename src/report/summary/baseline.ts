import { counted, withCommas } from '../../text/words.js';
import type { Report } from '../report.js';
import { sentence } from './markdown.js';

const newAndFixed = ({ new: fresh, fixed }: NonNullable<Report['baseline']>): string =>
  `${counted(fresh, 'new problem')}, ${withCommas(fixed)} fixed`;

/** For the log. */
export function baselineNews({ baseline, noBaseline }: Pick<Report, 'baseline' | 'noBaseline'>): string[] {
  return [baseline && `${newAndFixed(baseline)}, against ${baseline.source}`, noBaseline].flatMap((line) => line ?? []);
}

/** For the summary's opening. */
export function baselineLines({ baseline, noBaseline }: Report): string {
  const compared = baseline ? `**${newAndFixed(baseline)}**, against ${sentence(baseline.source)}\n\n` : '';
  return compared + (noBaseline ? `${sentence(noBaseline)}\n\n` : '');
}
