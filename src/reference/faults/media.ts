export const MEDIA_FAULTS = {
  // Displays and video output
  'remembers-display': 'without a display, the values of the last one are given',
  'overlooks-display': 'with a display, the values for none are given',
  'unlisted-tv-mode': 'a TV is in the video mode "2160p120"',
  'no-video-modes': 'no video mode is supported, with a display or without',
  'always-full-hd': 'every display is called "fhd"',
  'current-mode-unsupported': 'the current video mode is missing from the supported ones',
  'current-hdr-unsupported': "the current HDR profile is missing from the device's",
  'hdr-beyond-display': "the current HDR profile is missing from the display's (a warning)",
  'resolution-of-graphics': 'the video resolution is 1280 by 720 in every mode (a warning)',
  'support-shrinks-without-display': 'without a display, the device supports only its first mode and HDR profile',
  'silent-display-changes': 'what a display does to the output is not announced (a warning)',

  // Format queries
  'refuses-unsupported-formats': 'a query about a format that would not play gets -50100, instead of false',
  'refuses-codec-profiles': 'a query with a profile or a level is refused, under either name',
  'whole-sample-rates': 'a query with a fraction in its sample rate is refused',
  'one-option-will-do': 'a format is supported if any one of its options is',
  'ignores-format-options': 'format queries look at the codec alone',
  'ignores-current-audio-mode': 'an audio query that names no mode is answered for surround sound',
  'wavering-format-support': 'every other query about a codec alone gets the opposite answer (a warning)',
  'lacks-vp9': 'there is no VP9 decoder',
  'lacks-he-aac': 'the AAC decoder lacks the high-efficiency profile',
  'lacks-containers': 'nothing plays from an MP4 or MPEG container',

  // Playback
  'keeps-first-format': 'a pipeline goes on reporting the format that it started with',
  'paused-is-stopped': 'a paused pipeline counts as empty',
  'claims-dolby-vision': 'all video is reported as Dolby Vision',
  'always-stereo': 'all audio is reported as having two channels',
  'silent-playback': 'changes of format are not announced',
  'silent-stop': 'the end of playback is not announced',
  'format-outlives-playback': 'a stopped pipeline goes on reporting its last format (a warning)',
  'stopped-stays-active': "a stopped pipeline's format stays among the active ones",
  'ignores-pipeline': 'an app is told about whichever of its pipelines is playing',
  'shared-pipelines': "an app is told about another app's pipeline of the same number",
  'lists-latest-pipeline': 'only the latest pipeline is among the active ones',
  'lists-own-pipelines': "only the caller's own pipelines are among the active ones",
} as const

export const MEDIA_QUIRKS = {
  'media-as-in-prose':
    'queries may only say level and profile, sample rates are whole hertz, and one active audio format is no list',
  'media-as-in-openrpc': "queries say codecLevel and codecprofile, and the device's lists depend on the display",
  'empty-pipeline-is-null': 'an empty pipeline has the format null, which is announced too',
  'passthrough-audio': 'sound is passed through to a receiver that decodes only the Dolby codecs',
  'wide-display': 'the external display has 2560 by 1440 pixels, for which the draft has no name',
} as const
