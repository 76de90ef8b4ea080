// The terms of the W3C's Accessibility Discoverability Vocabulary for Schema.org.
const words = (text: string): string[] => text.trim().split(/\s+/)

export const SENSES = words('auditory tactile textual visual')

export const HAZARDS = [
  { present: 'flashing', absent: 'noFlashingHazard', unknown: 'unknownFlashingHazard' },
  { present: 'motionSimulation', absent: 'noMotionSimulationHazard', unknown: 'unknownMotionSimulationHazard' },
  { present: 'sound', absent: 'noSoundHazard', unknown: 'unknownSoundHazard' },
]

export interface Terms {
  current: string[]
  deprecated?: string[]
}

export const TERMS = new Map<string, Terms>(
  Object.entries({
    accessibilityHazard: { current: [...HAZARDS.flatMap((forms) => Object.values(forms)), 'none', 'unknown'] },
    accessibilityFeature: {
      current: words(`closedCaptions openCaptions audioDescription signLanguage transcript alternativeText
        longDescription describedMath highContrastAudio highContrastDisplay largePrint displayTransformability
        synchronizedAudioText timingControl unlocked ARIA index pageBreakMarkers printPageNumbers pageNavigation
        readingOrder structuralNavigation tableOfContents taggedPDF ChemML latex latex-chemistry MathML
        MathML-chemistry ttsMarkup braille tactileGraphic tactileObject rubyAnnotations fullRubyAnnotations
        horizontalWriting verticalWriting withAdditionalWordSegmentation withoutAdditionalWordSegmentation none unknown`),
      deprecated: words('captions annotations bookmarks'),
    },
    accessibilityControl: { current: words('Keyboard Mouse Switch Touch Video Voice').map((by) => `full${by}Control`) },
    accessibilityAPI: {
      current: words(`AndroidAccessibility ATK AT-SPI FuchsiaAccessibility iAccessible2 JavaAccessibility MSAA
        NSAccessibility UIAccessibility UIAutomation`),
      deprecated: words('ARIA BlackberryAccessibility iOSAccessibility MacOSXAccessibility'),
    },
    accessMode: {
      current: [
        ...SENSES,
        'colorDependent',
        ...words('chart chem diagram math music text').map((what) => `${what}OnVisual`),
      ],
    },
  }),
)

export const PROPERTIES = [...TERMS.keys(), 'accessModeSufficient', 'accessibilitySummary']

/** Each with what took its place, if anything did. */
export const DRAFT_NAMES = new Map([
  ['accessHazard', 'accessibilityHazard'],
  ['mediaFeature', 'accessibilityFeature'],
  ['accessFeature', 'accessibilityFeature'],
  ['accessAPI', 'accessibilityAPI'],
  ['accessControl', 'accessibilityControl'],
  ['controlFlexibility', 'accessibilityControl'],
  ['ATCompatible', undefined],
])
