// The properties that are not honoured, by whether that shows on paper.

/** They concern interaction, motion, speech, or a quality of rendering that is the viewer's to choose. */
export const NO_EFFECT_ON_PAPER =
  /^(?:cursor|pointer-events|user-\w+|touch-action|resize|accent-color|caret(?:-.*)?|will-change|interactivity|nav-.*|(?:transition|animation|scroll|scrollbar|overscroll|view|timeline)(?:-.*)?|overflow-(?:anchor|scrolling)|interpolate-size|field-sizing|content-visibility|contain-intrinsic-.*|container(?:-.*)?|anchor-name|backface-visibility|transform-style|perspective-origin|(?:print-|forced-)?color-adjust|color-(?:scheme|rendering|profile|interpolation(?:-filters)?)|(?:text|shape)-rendering|text-size-adjust|text-decoration-skip(?:-ink)?|font-(?:smooth|smoothing|display|optical-sizing|variant-emoji|synthesis-small-caps)|speak(?:-.*)?|speech-rate|voice-.*|(?:cue|pause|rest)(?:-.*)?|azimuth|elevation|pitch(?:-range)?|play-during|richness|stress|volume|enable-background|flood-\w+|lighting-color|ime-mode|behavior|(?:offset|shape)-(?:position|distance|rotate|anchor|margin|image-threshold)|mso-.*|tab-(?:stops|interval)|text-(?:autospace|underline)|layout-grid.*|text-justify-trim|punctuation-wrap|block-progression|glyph-orientation-\w+|kerning|shape-inside|solid-\w+|shape-padding|src|unicode-range)$/;

/** They would change the page, unless they have the value that is given here. */
export const UNSUPPORTED: ReadonlyMap<string, RegExp> = new Map([
  ['writing-mode', /^(?:horizontal-tb|lr|lr-tb|rl|rl-tb)$/],
  ['text-orientation', /^mixed$/],
  ['zoom', /^(?:1|1\.0|100%|normal)$/],
  ['initial-letter', /^normal$/],
  ['text-underline-position', /^(?:auto|from-font)$/],
  ...[
    'filter',
    'backdrop-filter',

    'mask-border',
    'shape-outside',
    'offset-path',
    'perspective',
    'line-clamp',
    'hanging-punctuation',
    'font-size-adjust',
    'text-emphasis',
    'text-emphasis-style',
    'text-combine-upright',
    'text-box',
    'text-box-trim',
    'margin-trim',
  ].map((name) => [name, /^none$/] as const),
]);
