/** The end of a sentence about a name that means nothing: the nearest names, or other advice. */

export const didYouMean = (nearest: string[], otherwise: string): string =>
  nearest.length > 0 ? `Did you mean ${nearest.join(' or ')}?` : otherwise;

export const didYouMeanInJapanese = (nearest: string[], otherwise: string): string =>
  nearest.length > 0 ? `${nearest.join('、')} の間違いではありませんか？` : otherwise;
