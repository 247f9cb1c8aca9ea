// uPlot hands navigator.language to Intl as it loads. Some Linux set-ups report "C" or
// "en-US@posix" there, which Intl refuses.
try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  Object.defineProperty(navigator, 'language', { value: 'en' });
}
