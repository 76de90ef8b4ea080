- id: accessibility.caption-styles
  level: MUST
  source:
    {
      document: accessibility/accessibility.md,
      revision: 1.7.0,
      section: 3.1 Closed Captions Styles,
      hash: h4dc0ac8914,
    }
  summary: Caption styles are unset, or hold colours, opacities, fonts and alignments from fixed ranges.
  note: The prose makes opacities strings and the schema numbers, so only the schema judges them. Any word passes for a colour name.
  coveredBy:
    - relations/unset-style/ClosedCaptions.fontFamily
    - relations/unset-style/ClosedCaptions.fontSize
    - relations/unset-style/ClosedCaptions.fontColor
    - relations/unset-style/ClosedCaptions.fontEdge
    - relations/unset-style/ClosedCaptions.fontEdgeColor
    - relations/unset-style/ClosedCaptions.fontOpacity
    - relations/unset-style/ClosedCaptions.backgroundColor
    - relations/unset-style/ClosedCaptions.backgroundOpacity
    - relations/unset-style/ClosedCaptions.textAlign
    - relations/unset-style/ClosedCaptions.textAlignVertical
    - relations/unset-style/ClosedCaptions.windowColor
    - relations/unset-style/ClosedCaptions.windowOpacity

- id: accessibility.audio-description
  level: MUST
  source:
    {
      document: accessibility/accessibility.md,
      revision: 1.7.0,
      section: 4.1 Audio Description Settings,
      hash: h477e44e48b,
    }
  summary: An app can read the user's audio description preferences as one object.
  coveredBy:
    - methods/implemented/Accessibility.audioDescriptionSettings

- id: accessibility.audio-description-members
  level: MUST
  source:
    {
      document: accessibility/accessibility.md,
      revision: 1.7.0,
      section: 4.1 Audio Description Settings,
      hash: hcd6f5d2676,
    }
  summary: The audio description settings say whether the feature is on.
  coveredBy:
    - relations/in-summary/AudioDescriptions.enabled

- id: accessibility.audio-description-event
  level: MUST
  source:
    {
      document: accessibility/accessibility.md,
      revision: 1.7.0,
      section: 4.1 Audio Description Settings,
      hash: hd626c2ca3b,
    }
  summary: A change to any audio description preference is announced once it is in force.
  coveredBy:
    - methods/implemented/Accessibility.onAudioDescriptionSettingsChanged
    - relations/summary-announced/AudioDescriptions.enabled

- id: accessibility.audio-description-access
  level: MUST
  source:
    {
      document: accessibility/accessibility.md,
      revision: 1.7.0,
      section: 4.1 Audio Description Settings,
      hash: ha05f5df7fe,
    }
  summary: Only an app that may use accessibility:audiodescriptions can read or follow these preferences.
  coveredBy:
    - capabilities/unpermitted/Accessibility.audioDescriptionSettings
    - capabilities/unpermitted/Accessibility.onAudioDescriptionSettingsChanged

- id: accessibility.captions
  level: MUST
  source:
    {
      document: accessibility/accessibility.md,
      revision: 1.7.0,
      section: 4.2 Closed Captions Settings,
      hash: he10f331848,
    }
  summary: An app can read the user's caption preferences as one object.
  coveredBy:
    - methods/implemented/Accessibility.closedCaptionsSettings

- id: accessibility.captions-members
  level: MUST
  source:
    {
      document: accessibility/accessibility.md,
      revision: 1.7.0,
      section: 4.2 Closed Captions Settings,
      hash: hcd6f5d2676,
    }
  summary: The caption settings say whether captions are on, and can hold the preferred languages and the styles.
  coveredBy:
    - relations/in-summary/ClosedCaptions.enabled
    - relations/in-summary/ClosedCaptions.preferredLanguages
    - relations/in-summary/ClosedCaptions.fontFamily
    - relations/in-summary/ClosedCaptions.fontSize
    - relations/in-summary/ClosedCaptions.fontColor
    - relations/in-summary/ClosedCaptions.fontEdge
    - relations/in-summary/ClosedCaptions.fontEdgeColor
    - relations/in-summary/ClosedCaptions.fontOpacity
    - relations/in-summary/ClosedCaptions.backgroundColor
    - relations/in-summary/ClosedCaptions.backgroundOpacity
    - relations/in-summary/ClosedCaptions.textAlign
    - relations/in-summary/ClosedCaptions.textAlignVertical
    - relations/in-summary/ClosedCaptions.windowColor
    - relations/in-summary/ClosedCaptions.windowOpacity

- id: accessibility.captions-event
  level: MUST
  source:
    {
      document: accessibility/accessibility.md,
      revision: 1.7.0,
      section: 4.2 Closed Captions Settings,
      hash: h7493e97c53,
    }
  summary: A change to any caption preference is announced once it is in force.
  coveredBy:
    - methods/implemented/Accessibility.onClosedCaptionsSettingsChanged
    - relations/summary-announced/ClosedCaptions.enabled
    - relations/summary-announced/ClosedCaptions.preferredLanguages
    - relations/summary-announced/ClosedCaptions.fontFamily
    - relations/summary-announced/ClosedCaptions.fontSize
    - relations/summary-announced/ClosedCaptions.fontColor
    - relations/summary-announced/ClosedCaptions.fontEdge
    - relations/summary-announced/ClosedCaptions.fontEdgeColor
    - relations/summary-announced/ClosedCaptions.fontOpacity
    - relations/summary-announced/ClosedCaptions.backgroundColor
    - relations/summary-announced/ClosedCaptions.backgroundOpacity
    - relations/summary-announced/ClosedCaptions.textAlign
    - relations/summary-announced/ClosedCaptions.textAlignVertical
    - relations/summary-announced/ClosedCaptions.windowColor
    - relations/summary-announced/ClosedCaptions.windowOpacity

- id: accessibility.captions-access
  level: MUST
  source:
    {
      document: accessibility/accessibility.md,
      revision: 1.7.0,
      section: 4.2 Closed Captions Settings,
      hash: h9913f929f9,
    }
  summary: Only an app that may use accessibility:closedcaptions can read or follow these preferences.
  coveredBy:
    - capabilities/unpermitted/Accessibility.closedCaptionsSettings
    - capabilities/unpermitted/Accessibility.onClosedCaptionsSettingsChanged

- id: accessibility.high-contrast
  level: MUST
  source:
    { document: accessibility/accessibility.md, revision: 1.7.0, section: 4.3 High Contrast UI, hash: hdde96b756e }
  summary: An app can read whether the user prefers high contrast.
  coveredBy:
    - methods/implemented/Accessibility.highContrastUI
    - methods/examples/Accessibility.highContrastUI

- id: accessibility.high-contrast-event
  level: MUST
  source:
    { document: accessibility/accessibility.md, revision: 1.7.0, section: 4.3 High Contrast UI, hash: hc1d7218b16 }
  summary: A change to the high contrast preference is announced.
  coveredBy:
    - methods/implemented/Accessibility.onHighContrastUIChanged

- id: accessibility.high-contrast-access
  level: MUST
  source:
    { document: accessibility/accessibility.md, revision: 1.7.0, section: 4.3 High Contrast UI, hash: hb11777ba94 }
  summary: Only an app that may use accessibility:highcontrastui can read or follow the preference.
  coveredBy:
    - capabilities/unpermitted/Accessibility.highContrastUI
    - capabilities/unpermitted/Accessibility.onHighContrastUIChanged

- id: accessibility.voice-guidance
  level: MUST
  source:
    {
      document: accessibility/accessibility.md,
      revision: 1.7.0,
      section: 4.4 Voice Guidance Settings,
      hash: hc590d768ba,
    }
  summary: An app can read the user's voice guidance preferences as one object.
  coveredBy:
    - methods/implemented/Accessibility.voiceGuidanceSettings

- id: accessibility.voice-guidance-members
  level: MUST
  source:
    {
      document: accessibility/accessibility.md,
      revision: 1.7.0,
      section: 4.4 Voice Guidance Settings,
      hash: hcd6f5d2676,
    }
  summary: The voice guidance settings say whether it is on and how fast it speaks, and can say whether it gives hints.
  note: The prose makes navigationHints optional and the schema requires it. Its absence breaks methods.result, and not this clause.
  coveredBy:
    - relations/in-summary/VoiceGuidance.enabled
    - relations/in-summary/VoiceGuidance.navigationHints
    - relations/in-summary/VoiceGuidance.rate

- id: accessibility.voice-guidance-event
  level: MUST
  source:
    {
      document: accessibility/accessibility.md,
      revision: 1.7.0,
      section: 4.4 Voice Guidance Settings,
      hash: h8cb6a99c27,
    }
  summary: A change to any voice guidance preference is announced once it is in force.
  coveredBy:
    - methods/implemented/Accessibility.onVoiceGuidanceSettingsChanged
    - relations/summary-announced/VoiceGuidance.enabled
    - relations/summary-announced/VoiceGuidance.navigationHints
    - relations/summary-announced/VoiceGuidance.rate

- id: accessibility.voice-guidance-access
  level: MUST
  source:
    {
      document: accessibility/accessibility.md,
      revision: 1.7.0,
      section: 4.4 Voice Guidance Settings,
      hash: hebe0ccc5f0,
    }
  summary: Only an app that may use accessibility:voiceguidance can read or follow these preferences.
  coveredBy:
    - capabilities/unpermitted/Accessibility.voiceGuidanceSettings
    - capabilities/unpermitted/Accessibility.onVoiceGuidanceSettingsChanged

- id: accessibility.guidance-enabled
  level: MUST
  source: { document: accessibility/accessibility.md, revision: 1.7.0, section: 4.1 Enabled, hash: h41fef2e4d9 }
  summary: A manager can read the voice guidance switch.
  coveredBy:
    - methods/implemented/VoiceGuidance.enabled
    - methods/examples/VoiceGuidance.enabled

- id: accessibility.guidance-enabled-setter
  level: MUST
  source: { document: accessibility/accessibility.md, revision: 1.7.0, section: 4.1 Enabled, hash: h9f11cbdadd }
  summary: A manager can set the voice guidance switch.
  coveredBy:
    - methods/implemented/VoiceGuidance.setEnabled
    - properties/read-back/VoiceGuidance.enabled

- id: accessibility.guidance-enabled-event
  level: MUST
  source: { document: accessibility/accessibility.md, revision: 1.7.0, section: 4.1 Enabled, hash: h55ab0803f3 }
  summary: A change to the voice guidance switch is announced once it is in force.
  coveredBy:
    - methods/implemented/VoiceGuidance.onEnabledChanged
    - properties/announced/VoiceGuidance.enabled

- id: accessibility.guidance-enabled-access
  level: MUST
  source: { document: accessibility/accessibility.md, revision: 1.7.0, section: 4.1 Enabled, hash: h349a9ca70f }
  summary: Reading, setting and following the voice guidance switch need accessibility:voiceguidance.
  coveredBy:
    - capabilities/unpermitted/VoiceGuidance.enabled
    - capabilities/unpermitted/VoiceGuidance.setEnabled
    - capabilities/unpermitted/VoiceGuidance.onEnabledChanged

- id: accessibility.navigation-hints
  level: MUST
  source:
    { document: accessibility/accessibility.md, revision: 1.7.0, section: 4.2 Navigation Hints, hash: h61c3c7972d }
  summary: A manager can read the navigation hints switch.
  coveredBy:
    - methods/implemented/VoiceGuidance.navigationHints
    - methods/examples/VoiceGuidance.navigationHints

- id: accessibility.navigation-hints-setter
  level: MUST
  source:
    { document: accessibility/accessibility.md, revision: 1.7.0, section: 4.2 Navigation Hints, hash: h8b81d6ebba }
  summary: A manager can set the navigation hints switch.
  coveredBy:
    - methods/implemented/VoiceGuidance.setNavigationHints
    - properties/read-back/VoiceGuidance.navigationHints

- id: accessibility.navigation-hints-event
  level: MUST
  source:
    { document: accessibility/accessibility.md, revision: 1.7.0, section: 4.2 Navigation Hints, hash: ha661c8d81d }
  summary: A change to the navigation hints switch is announced once it is in force.
  coveredBy:
    - methods/implemented/VoiceGuidance.onNavigationHintsChanged
    - properties/announced/VoiceGuidance.navigationHints

- id: accessibility.navigation-hints-access
  level: MUST
  source:
    { document: accessibility/accessibility.md, revision: 1.7.0, section: 4.2 Navigation Hints, hash: h349a9ca70f }
  summary: Reading, setting and following the navigation hints switch need accessibility:voiceguidance.
  coveredBy:
    - capabilities/unpermitted/VoiceGuidance.navigationHints
    - capabilities/unpermitted/VoiceGuidance.setNavigationHints
    - capabilities/unpermitted/VoiceGuidance.onNavigationHintsChanged

- id: accessibility.speech-rate
  level: MUST
  source: { document: accessibility/accessibility.md, revision: 1.7.0, section: 4.2 Speech Rate, hash: h8cd6c3786c }
  summary: A manager can read the speech rate.
  coveredBy:
    - methods/implemented/VoiceGuidance.rate
    - methods/examples/VoiceGuidance.rate

- id: accessibility.speech-rate-setter
  level: MUST
  source: { document: accessibility/accessibility.md, revision: 1.7.0, section: 4.2 Speech Rate, hash: h183890a694 }
  summary: A manager can set the speech rate.
  coveredBy:
    - methods/implemented/VoiceGuidance.setRate
    - properties/read-back/VoiceGuidance.rate

- id: accessibility.speech-rate-event
  level: MUST
  source: { document: accessibility/accessibility.md, revision: 1.7.0, section: 4.2 Speech Rate, hash: hde4dd11c4e }
  summary: A change to the speech rate is announced once it is in force.
  coveredBy:
    - methods/implemented/VoiceGuidance.onRateChanged
    - properties/announced/VoiceGuidance.rate

- id: accessibility.speech-rate-access
  level: MUST
  source: { document: accessibility/accessibility.md, revision: 1.7.0, section: 4.2 Speech Rate, hash: h349a9ca70f }
  summary: Reading, setting and following the speech rate need accessibility:voiceguidance.
  coveredBy:
    - capabilities/unpermitted/VoiceGuidance.rate
    - capabilities/unpermitted/VoiceGuidance.setRate
    - capabilities/unpermitted/VoiceGuidance.onRateChanged
