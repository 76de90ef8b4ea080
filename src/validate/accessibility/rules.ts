import type { Report, Rules } from '../rule.js'

export const ACCESSIBILITY_RULES = {
  'indieui-actions': {
    severity: 'error',
    summary: 'The attribute uiactions lists known actions, separated by spaces (E1).',
    advice: 'The actions of every draft of IndieUI Events are accepted, and so is one that is listed twice.',
  },
  'indieui-trigger': {
    severity: 'error',
    summary: 'The attribute uitrigger names exactly one discrete action (E2).',
    advice: 'An action such as pan or zoom needs values that a click cannot give. Use one element for each action.',
  },
  'indieui-trigger-receiver': {
    severity: 'error',
    summary: "A trigger's action is in uiactions on the element or an ancestor (E3).",
    advice:
      'Otherwise the trigger does nothing. In a page with scripts, or in a part of a page, the action may come from elsewhere, so there it is a warning.',
  },
  'indieui-trigger-label': {
    severity: 'error',
    summary: 'A trigger has an accessible label (E4).',
    advice:
      'Give it text, aria-label, or an image with alt. In a page with scripts, or in a part of a page, it is a warning. Style sheets are not read.',
  },
  'indieui-trigger-role': {
    severity: 'error',
    summary: 'A trigger has the role of a control, usually button (E4).',
    advice:
      'Use a button element, or add role="button". In a page with scripts, or in a part of a page, it is a warning.',
  },
  'indieui-trigger-focus': {
    severity: 'warning',
    summary: 'A trigger can take the focus (E5).',
    advice: 'Use a button element, or add tabindex. The draft excuses a trigger whose action a key also causes.',
  },
  'metadata-value-type': {
    severity: 'error',
    summary: 'A schema.org accessibility property holds a string or a list of strings (S1).',
    advice: "JSON-LD's own forms of these, with @value, @set or @list, are accepted.",
  },
  'metadata-value': {
    severity: 'warning',
    summary: 'A value is a current term of the accessibility vocabulary, in its own spelling (S1).',
    advice: 'Search engines match terms exactly. Give one term in each string, with no extension after a slash.',
  },
  'metadata-hazard-conflict': {
    severity: 'error',
    summary: 'A hazard is present, absent or unknown, and only one of these (S2).',
    advice: 'Keep the one statement that is true, such as flashing, noFlashingHazard or unknownFlashingHazard.',
  },
  'metadata-hazard-blanket': {
    severity: 'error',
    summary: 'The hazards "none" and "unknown" agree with the others in their list (S3).',
    advice:
      'They speak for every hazard. "none" may stand beside the negative forms, and these may also stand without it.',
  },
  'metadata-hazard-missing': {
    severity: 'info',
    summary: 'A work with accessibility metadata says what its hazards are (S4).',
    advice: 'No statement means unknown, and never safe. If the work has been checked and has none, say "none".',
  },
  'metadata-feature-alone': {
    severity: 'error',
    summary: 'The features "none" and "unknown" stand alone (S5).',
    advice: 'Remove it, or remove the other features.',
  },
  'metadata-sufficient-modes': {
    severity: 'warning',
    summary: 'accessModeSufficient holds ItemLists of auditory, tactile, textual and visual (S6).',
    advice:
      'Each list is one set of senses that is enough for the whole work. Plain strings leave open which belong together.',
  },
  'metadata-property-name': {
    severity: 'warning',
    summary: 'An accessibility property has its published name (S7).',
    advice:
      'The names of the 2013 drafts never became part of schema.org, so readers pass over them as over a misspelt one.',
  },
  'metadata-feature-undeclared': {
    severity: 'warning',
    summary: 'A work that has a way to watch with captions or audio descriptions lists that feature (S8).',
    advice: 'No document asks for this. Those who search by accessibilityFeature would not find the work.',
  },
} satisfies Rules

export type AccessibilityReport = Report<keyof typeof ACCESSIBILITY_RULES>
