// Firebolt's accessibility settings as the keys of IndieUI User Context. The mapping is ours: no document gives one.
import { itemsOf, member, valueAt, type Json } from '../../src/spec/json.js'

export interface Topic {
  getter: string
  event: string
  /** Switches it on and off. Without one, only the device's own menu can. */
  setter?: string
  /** `isOn` is the setting's main switch, and `value` the getter's whole result. */
  keys: (isOn: boolean, value: Json) => Record<string, string>
}

export const TOPICS: Topic[] = [
  {
    getter: 'Accessibility.closedCaptionsSettings',
    event: 'Accessibility.onClosedCaptionsSettingsChanged',
    setter: 'ClosedCaptions.setEnabled',
    keys(isOn, value) {
      const style = (name: string): Json | undefined => valueAt(value, ['styles', name])
      return {
        subtitles: String(isOn),
        'subtitle-languages': languages(member(value, 'preferredLanguages')),
        'user-subtitle-color': hsla(style('fontColor'), style('fontOpacity')),
        'user-subtitle-background-color': hsla(style('backgroundColor'), style('backgroundOpacity')),
      }
    },
  },
  {
    getter: 'Accessibility.audioDescriptionSettings',
    event: 'Accessibility.onAudioDescriptionSettingsChanged',
    setter: 'AudioDescriptions.setEnabled',
    keys: (isOn) => ({ 'audio-description': isOn ? 'display' : 'none' }),
  },
  {
    getter: 'Accessibility.voiceGuidanceSettings',
    event: 'Accessibility.onVoiceGuidanceSettingsChanged',
    setter: 'VoiceGuidance.setEnabled',
    keys: (isOn) => ({ screenreader: isOn ? 'active' : 'none' }),
  },
  {
    getter: 'Accessibility.highContrastUI',
    event: 'Accessibility.onHighContrastUIChanged',
    keys: (isOn) => ({ 'user-contrast': isOn ? '1' : '0' }),
  },
]

export function switchOf(value: Json): boolean | undefined {
  const isOn = member(value, 'enabled') ?? value
  return typeof isOn === 'boolean' ? isOn : undefined
}

// Only what has the form of a code is shown, since a message must not carry a target's free text.
function languages(list: Json | undefined): string {
  const codes = itemsOf(list).filter((code) => typeof code === 'string')
  return codes.filter((code) => /^[a-z]{2,3}(-[a-z]{2})?$/i.test(code)).join(' ') || 'null'
}

/** The eight colours of broadcast captions, with their values in CSS. */
const NAMED = new Map(
  Object.entries({
    black: '#000',
    white: '#fff',
    red: '#f00',
    green: '#008000',
    blue: '#00f',
    yellow: '#ff0',
    magenta: '#f0f',
    cyan: '#0ff',
  }),
)

export function hsla(colour: Json | undefined, opacity: Json | undefined): string {
  if (typeof colour !== 'string' || colour === '') return 'none'
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(NAMED.get(colour.toLowerCase()) ?? colour)?.[1]
  if (digits === undefined) return '(not converted)'
  const pairs = (digits.length > 4 ? digits : digits.replace(/./g, '$&$&')).match(/../g) ?? []
  const [red = 0, green = 0, blue = 0, ownAlpha = 1] = pairs.map((pair) => parseInt(pair, 16) / 255)

  const [high, low] = [Math.max(red, green, blue), Math.min(red, green, blue)]
  const lightness = (high + low) / 2
  const chroma = high - low
  const saturation = chroma && chroma / (1 - Math.abs(2 * lightness - 1))
  const sector =
    high === red ? (green - blue) / chroma : high === green ? (blue - red) / chroma + 2 : (red - green) / chroma + 4
  const hue = chroma && Math.round(sector * 60 + 360) % 360
  // Firebolt's prose has opacities as strings, and its schema as numbers.
  const percent = typeof opacity === 'string' ? parseFloat(opacity) : opacity
  const alpha = ownAlpha * (typeof percent === 'number' && percent >= 0 && percent <= 100 ? percent / 100 : 1)
  return `hsla(${hue}, ${Math.round(saturation * 100)}%, ${Math.round(lightness * 100)}%, ${Number(alpha.toFixed(2))})`
}
