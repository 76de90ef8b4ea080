- id: media-info.audio-containers
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 3.1 Media Container Types, hash: h686aeb4a6e }
  summary: The audio containers are audio/mpeg, audio/mp4, audio/ogg and audio/webm.

- id: media-info.video-containers
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 3.1 Media Container Types, hash: h3b0111237f }
  summary: The video containers are video/mpeg, video/mp2t, video/mp4 and video/webm.

- id: media-info.audio-codecs
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 3.2 Media Codecs, hash: h57a9093296 }
  summary: The audio codecs are aac, ac3, ac3plus, ac4, dts-x, eac3, mpeg3, opus, truehd and vorbis.
  note: The draft's OpenRPC adds unknown. It is accepted in a result, and never asked about.

- id: media-info.video-codecs
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 3.2 Media Codecs, hash: h8338158932 }
  summary: The video codecs are avc, hevc, mpeg1, mpeg2, vp8, vp9 and vp10.

- id: media-info.resolution-pair
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 3.3 Resolutions, hash: hc376b003a4 }
  summary: A resolution is a list of two numbers, the width first.
  coveredBy:
    - media-info/methods-examples/Display.resolution
    - media-info/methods-examples/Device.videoResolution

- id: media-info.resolution-names
  level: MUST
  source:
    { document: media-info.md, revision: 'a59a8faa', section: 3.4 Resolution User-Friendly Name, hash: h79ce443cf7 }
  summary: The names of resolutions are sd, hd, fhd, uhd and unknown.
  coveredBy:
    - media-info/methods-examples/Display.resolutionName

- id: media-info.resolution-named
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 3.4 Resolution User-Friendly Name }
  summary: A display is sd up to 576 lines, hd at 720, fhd at 1080 and uhd from 2160.
  note: >-
    This is the table of a MUST sentence. It names no height in between, where either neighbour and unknown are
    accepted.

- id: media-info.video-mode-names
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 3.5 Video Modes, hash: he5c4d50340 }
  summary: There are eighteen video modes, from 480i to 4320p60.
  note: >-
    The prose's list lacks unknown, which the draft's OpenRPC has and the prose itself demands without a display. It
    is accepted.
  coveredBy:
    - media-info/methods-examples/Device.videoMode
    - media-info/methods-examples/Device.videoModesSupported

- id: media-info.video-mode-results
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 3.5 Video Modes, hash: h1f56c60989 }
  summary: Whatever reports a video mode uses one of those names.
  coveredBy:
    - media-info/methods-examples/Device.videoMode
    - media-info/methods-examples/Device.videoModesSupported

- id: media-info.mode-resolution
  level: SHOULD
  source: { document: media-info.md, revision: 'a59a8faa', section: 3.5 Video Modes }
  summary: The video resolution has as many lines as the video mode says.
  note: Both describe the current output, but no sentence ties them together, so this warns.

- id: media-info.hdr-profile-names
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 3.6 Media HDR Profiles, hash: h2c4895eacf }
  summary: The HDR profiles are dolbyVision, hdr10, hdr10plus, hlg, sdr and unknown.
  coveredBy:
    - media-info/methods-examples/Device.hdrProfile
    - media-info/methods-examples/Device.hdrProfilesSupported
    - media-info/methods-examples/Display.hdrProfilesSupported

- id: media-info.color-depths
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 3.7 Color Depth, hash: h794271ed6b }
  summary: The colour depths are 0, 8, 10 and 12.
  note: >-
    The draft's OpenRPC has the same enum, but types the method as a plain integer. The enum is applied, since no
    other method carries it.
  coveredBy:
    - media-info/methods-examples/Display.colorDepthSupported

- id: media-info.support-steady
  level: SHOULD
  source: { document: media-info.md, revision: 'a59a8faa', section: 4 Device Media Support }
  summary: What a device supports stays the same until a setting or its firmware changes.
  note: Stated without a keyword, and the draft's OpenRPC lets peripherals change it too, so this warns.

- id: media-info.video-query
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 4.1 Video Format Supported, hash: hd1d8f0a749 }
  summary: An app can ask whether a video format would play.
  coveredBy:
    - media-info/methods-implemented/Device.videoFormatSupported
    - media-info/methods-examples/Device.videoFormatSupported

- id: media-info.video-query-boolean
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 4.1 Video Format Supported, hash: heed88935cd }
  summary: The answer about a video format is true or false.
  coveredBy:
    - media-info/methods-examples/Device.videoFormatSupported

- id: media-info.video-query-codec
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 4.1 Video Format Supported, hash: h9ed4ceeafd }
  summary: A video query needs a codec.
  coveredBy:
    - media-info/methods-missing-param/Device.videoFormatSupported

- id: media-info.video-query-options
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 4.1 Video Format Supported, hash: h400b6bcbbd }
  summary: A video query may give a container, an HDR profile, a level, a profile and a resolution.
  note: >-
    The prose calls the parameter info, and later options, as the draft's OpenRPC does. Its level and profile are
    codecLevel and codecProfile there. Queries carry both names of each, or one if both are refused. Only the prose has the levels 3.0, 3.1 and
    4.0, and only the OpenRPC the levels high and main and the members frameRate and atmos; none of those is sent.
  coveredBy:
    - media-info/methods-optional-params/Device.videoFormatSupported

- id: media-info.video-query-all-at-once
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 4.1 Video Format Supported, hash: hd1456f4d20 }
  summary: A video format is supported only if everything in the query is, together.
  note: >-
    A true answer is wrong if the codec alone or with one of the options gets false, or if no such video can exist.

- id: media-info.query-access
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 4.1 Video Format Supported }
  summary: Only an app that may use device:info can ask about formats.
  note: Stated without a keyword. Capabilities are binding everywhere else, so it is a MUST.
  coveredBy:
    - media-info/capabilities-unpermitted/Device.videoFormatSupported
    - media-info/capabilities-unpermitted/Device.audioFormatSupported

- id: media-info.audio-query
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 4.1.1 Audio Format Supported, hash: h75e32d479c }
  summary: An app can ask whether an audio format would play.
  coveredBy:
    - media-info/methods-implemented/Device.audioFormatSupported
    - media-info/methods-examples/Device.audioFormatSupported

- id: media-info.audio-query-boolean
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 4.1.1 Audio Format Supported, hash: h74714ea7c2 }
  summary: The answer about an audio format is true or false.
  coveredBy:
    - media-info/methods-examples/Device.audioFormatSupported

- id: media-info.audio-query-codec
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 4.1.1 Audio Format Supported, hash: hea321b5f78 }
  summary: An audio query needs a codec.
  coveredBy:
    - media-info/methods-missing-param/Device.audioFormatSupported

- id: media-info.audio-query-options
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 4.1.1 Audio Format Supported, hash: hcc86a561b3 }
  summary: An audio query may give Atmos, channels, a level, a profile, a container, a mode and a sample rate.
  note: >-
    The prose's codecProfile is codecprofile in the draft's OpenRPC, so queries carry both. The prose types the
    container as Media.Container, which it never defines; the OpenRPC's audio containers are sent.
  coveredBy:
    - media-info/methods-optional-params/Device.audioFormatSupported

- id: media-info.audio-query-default-mode
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 4.1.1 Audio Format Supported }
  summary: An audio query that names no mode is answered for the current one.
  note: This is in the table of a MUST sentence.

- id: media-info.audio-query-all-at-once
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 4.1.1 Audio Format Supported, hash: h400180635f }
  summary: An audio format is supported only if everything in the query is, together.
  note: >-
    A true answer is wrong if the codec alone or with one of the options gets false in the same mode, or if no such
    audio can exist.

- id: media-info.display-access
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 5 Display Properties }
  summary: Only an app that may use display:info can ask about the display.
  note: Stated without a keyword. Capabilities are binding everywhere else, so it is a MUST.
  coveredBy:
    - media-info/capabilities-unpermitted/Display.hdrProfilesSupported
    - media-info/capabilities-unpermitted/Display.colorDepthSupported
    - media-info/capabilities-unpermitted/Display.size
    - media-info/capabilities-unpermitted/Display.resolution
    - media-info/capabilities-unpermitted/Display.resolutionName
    - media-info/capabilities-unpermitted/Display.refreshRate

- id: media-info.display-hdr
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 5.1 Supported HDR Profiles, hash: hee83a897d8 }
  summary: An app can list the display's HDR profiles.
  coveredBy:
    - media-info/methods-implemented/Display.hdrProfilesSupported
    - media-info/methods-examples/Display.hdrProfilesSupported

- id: media-info.no-display-hdr
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 5.1 Supported HDR Profiles }
  summary: Without a display, the list of its HDR profiles is empty.
  note: >-
    Stated without a keyword. It defines the result, as the MUST for the resolution does, so it is a MUST. The draft's
    OpenRPC demands at least one item, so a list of only unknown or sdr is accepted too.

- id: media-info.display-color-depth
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 5.2 Supported Color Depth, hash: h7f3f3be487 }
  summary: An app can read the display's colour depth.
  note: The prose calls the method colorDepthSupported, and the draft's OpenRPC colorDepth. Either is accepted.
  coveredBy:
    - media-info/methods-implemented/Display.colorDepthSupported
    - media-info/methods-examples/Display.colorDepthSupported

- id: media-info.no-display-color-depth
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 5.2 Supported Color Depth }
  summary: Without a display, the colour depth is 0.
  note: Stated without a keyword. It defines the result, as the MUST for the resolution does, so it is a MUST.

- id: media-info.display-size
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 5.3 Display Size, hash: haf3cb6d30c }
  summary: An app can read the display's width and height in centimetres.
  note: >-
    The prose gives no type, and the draft's OpenRPC a pair of integers. Fractions are accepted, and so are the zeros
    of a projector.
  coveredBy:
    - media-info/methods-implemented/Display.size
    - media-info/methods-examples/Display.size

- id: media-info.no-display-size
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 5.3 Display Size }
  summary: Without a display, the size is 0 by 0.
  note: Stated without a keyword. It defines the result, as the MUST for the resolution does, so it is a MUST.

- id: media-info.display-resolution
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 5.4 Display Resolution, hash: hceabf88108 }
  summary: An app can read the display's native resolution.
  coveredBy:
    - media-info/methods-implemented/Display.resolution
    - media-info/methods-examples/Display.resolution

- id: media-info.no-display-resolution
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 5.4 Display Resolution, hash: he16ad265c6 }
  summary: Without a display, its resolution is 0 by 0.

- id: media-info.display-resolution-name
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 5.5 Display Resolution Name, hash: h735acfd6c2 }
  summary: An app can read the name of the display's resolution.
  coveredBy:
    - media-info/methods-implemented/Display.resolutionName
    - media-info/methods-examples/Display.resolutionName

- id: media-info.no-display-resolution-name
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 5.5 Display Resolution Name }
  summary: Without a display, the name is unknown.
  note: Stated without a keyword. It defines the result, as the MUST for the resolution does, so it is a MUST.

- id: media-info.display-refresh-rate
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 5.5 Refresh Rate, hash: h5a4b3a0e59 }
  summary: An app can read the display's refresh rate in hertz.
  coveredBy:
    - media-info/methods-implemented/Display.refreshRate
    - media-info/methods-examples/Display.refreshRate

- id: media-info.no-display-refresh-rate
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 5.5 Refresh Rate }
  summary: Without a display, the refresh rate is 0.
  note: Stated without a keyword. It defines the result, as the MUST for the resolution does, so it is a MUST.

- id: media-info.device-access
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6 Device Properties }
  summary: Only an app that may use device:info can ask about the video output.
  note: Stated without a keyword. Capabilities are binding everywhere else, so it is a MUST.
  coveredBy:
    - media-info/capabilities-unpermitted/Device.videoMode
    - media-info/capabilities-unpermitted/Device.videoModesSupported
    - media-info/capabilities-unpermitted/Device.videoResolution
    - media-info/capabilities-unpermitted/Device.hdrProfile
    - media-info/capabilities-unpermitted/Device.hdrProfilesSupported
    - media-info/capabilities-unpermitted/Device.hdcpVersionSupported
    - media-info/capabilities-unpermitted/Device.isSourceFrameRateUsed

- id: media-info.video-mode
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6.1 Current Video Mode, hash: h196f7fa2c6 }
  summary: An app can read the current video mode.
  coveredBy:
    - media-info/methods-implemented/Device.videoMode

- id: media-info.video-mode-value
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6.1 Current Video Mode, hash: h9b51891a9d }
  summary: The current video mode is one of the named ones.
  coveredBy:
    - media-info/methods-examples/Device.videoMode

- id: media-info.no-display-video-mode
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6.1 Current Video Mode }
  summary: Without a display, the video mode is unknown.
  note: Stated without a keyword. It defines the result, as the MUST for the resolution does, so it is a MUST.

- id: media-info.video-modes
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6.1 Video Modes Supported, hash: he56a42e816 }
  summary: An app can list the video modes of the device, whatever display it has.
  note: >-
    The draft's OpenRPC lists only what the display supports too, and nothing without one. So with no display, the
    same list and an empty one are both accepted.
  coveredBy:
    - media-info/methods-implemented/Device.videoModesSupported

- id: media-info.video-modes-value
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6.1 Video Modes Supported, hash: hf86f7501d2 }
  summary: The list has at least one video mode.
  note: The draft's OpenRPC has an empty list when there is no display, which is accepted then.
  coveredBy:
    - media-info/methods-examples/Device.videoModesSupported

- id: media-info.mode-supported
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6.1 Video Modes Supported }
  summary: The current video mode is among the supported ones, unless it is unknown.
  note: No sentence says so, but otherwise one of two MUSTs is broken, so it is a MUST.

- id: media-info.video-resolution
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6.2 Video Resolution, hash: hd99e386a88 }
  summary: An app can read the resolution of the video output.
  note: Release 1.7 allows five resolutions, and the draft any.
  coveredBy:
    - media-info/methods-implemented/Device.videoResolution
    - media-info/methods-examples/Device.videoResolution

- id: media-info.no-display-video-resolution
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6.2 Video Resolution, hash: he16ad265c6 }
  summary: Without a display, the video resolution is 0 by 0.
  note: Release 1.7 does not allow that value. The connection names the draft, for a target that serves both.

- id: media-info.hdr-profile
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6.2 Current HDR Profile, hash: ha1be4cc830 }
  summary: An app can read the HDR profile of the video output.
  coveredBy:
    - media-info/methods-implemented/Device.hdrProfile

- id: media-info.hdr-profile-value
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6.2 Current HDR Profile, hash: h9e34c81c02 }
  summary: The current HDR profile is one of the named ones.
  coveredBy:
    - media-info/methods-examples/Device.hdrProfile

- id: media-info.hdr-displayable
  level: SHOULD
  source: { document: media-info.md, revision: 'a59a8faa', section: 6.2 Current HDR Profile }
  summary: The current HDR profile is one that the display supports, unless it is sdr or unknown.
  note: The draft is silent, and a setting may force a profile, so this warns.

- id: media-info.hdr-profiles
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6.3 Supported HDR Profiles, hash: h4e27e15ecc }
  summary: An app can list the HDR profiles of the device, whatever display it has.
  note: >-
    In the examples of the draft's OpenRPC, the list depends on the display and is empty without one. So with no
    display, the same list and an empty one are both accepted.
  coveredBy:
    - media-info/methods-implemented/Device.hdrProfilesSupported
    - media-info/methods-examples/Device.hdrProfilesSupported

- id: media-info.hdr-supported
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6.3 Supported HDR Profiles }
  summary: The current HDR profile is among the device's, unless it is sdr or unknown.
  note: >-
    No sentence says so, but otherwise one of two MUSTs is broken, so it is a MUST. The draft's examples leave sdr out
    of their lists.

- id: media-info.output-events
  level: SHOULD
  source: { document: The draft's OpenRPC, revision: 'a59a8faa', section: Device }
  summary: A change of the video resolution or the HDR profile is announced.
  note: >-
    The OpenRPC makes hdrProfile, hdrProfilesSupported and hdcpVersionSupported properties, with events, and the prose
    plain methods. A target may lack those three events. The prose asks for no announcement, so a missing one warns.

- id: media-info.hdcp
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6.4 Supported HDCP Version, hash: h4c4a0c8532 }
  summary: An app can read the newest HDCP version of the device.
  coveredBy:
    - media-info/methods-implemented/Device.hdcpVersionSupported

- id: media-info.hdcp-value
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6.4 Supported HDCP Version, hash: hf15af44eec }
  summary: The HDCP version is text like 1.4 or 2.2, or unknown.
  note: >-
    The prose gives those as examples, and the draft's OpenRPC as the only values. Any version number is accepted.
  coveredBy:
    - media-info/methods-examples/Device.hdcpVersionSupported

- id: media-info.source-frame-rate
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 5.6 Is Source Frame Rate Used, hash: h28510084de }
  summary: An app can ask whether the output follows the content's frame rate.
  coveredBy:
    - media-info/methods-implemented/Device.isSourceFrameRateUsed
    - media-info/methods-examples/Device.isSourceFrameRateUsed

- id: media-info.source-frame-rate-on
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 5.6 Is Source Frame Rate Used, hash: h551325f164 }
  summary: The answer is true while the device is set to follow it.

- id: media-info.source-frame-rate-off
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 5.6 Is Source Frame Rate Used, hash: h7f20a24564 }
  summary: The answer is false while the device is not set to follow it.

- id: media-info.audio-output-access
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6 Audio Output Properties }
  summary: Only an app that may use audio-output:info can ask about the audio output.
  note: Stated without a keyword. Capabilities are binding everywhere else, so it is a MUST.
  coveredBy:
    - media-info/capabilities-unpermitted/AudioOutput.mode

- id: media-info.audio-mode
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 6.1 Mode, hash: h31e9556dcd }
  summary: The audio output mode is auto, mono, none, passthrough, stereo, surround or unknown.
  coveredBy:
    - media-info/methods-implemented/AudioOutput.mode
    - media-info/methods-examples/AudioOutput.mode

- id: media-info.pipeline-scope
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1 MediaInfo for Current App }
  summary: A pipeline's number means that one pipeline of the calling app.
  note: Stated without a keyword. It defines the parameter of two MUST methods, so it is a MUST.

- id: media-info.pipeline-required
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1 MediaInfo for Current App }
  summary: A request for a format must name its pipeline.
  note: >-
    Stated without a keyword, and required in the draft's OpenRPC, so it is a MUST. The OpenRPC numbers pipelines from
    0 to 15, and the prose from 1 with no limit. Only 1 and 2 are used.
  coveredBy:
    - media-info/methods-missing-param/MediaInfo.videoFormat
    - media-info/methods-missing-param/MediaInfo.audioFormat

- id: media-info.pipeline-default
  level: SHOULD
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1 MediaInfo for Current App, hash: heda646ca25 }
  summary: The SDK fills in pipeline 1 for an app that names none.
  note: The SDK is part of the app.
  reason: app-obligation

- id: media-info.empty-pipeline
  level: SHOULD
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1 MediaInfo for Current App }
  summary: A pipeline that has stopped no longer reports its last format.
  note: >-
    The draft does not say what an empty pipeline gives or announces, so anything else is accepted, and this warns.

- id: media-info.video-format
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.1 Video Format, hash: h7ad626801b }
  summary: An app can read the video format of its pipeline, playing or paused.
  note: The draft's OpenRPC adds the members container and frameRate, which are accepted.
  coveredBy:
    - media-info/methods-implemented/MediaInfo.videoFormat

- id: media-info.video-format-codec
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.1 Video Format, hash: h9971370255 }
  summary: A video format names its codec.

- id: media-info.video-format-hdr
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.1 Video Format, hash: h8f67efcad7 }
  summary: A video format has a list of HDR profiles, which may be empty.

- id: media-info.video-format-hdr-true
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.1 Video Format, hash: h1ec5f58ddf }
  summary: A video format lists no HDR profile that the video lacks.
  note: Nothing forbids leaving one out, and sdr and unknown claim none.

- id: media-info.video-format-resolution
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.1 Video Format, hash: h33f3c6cf13 }
  summary: A video format gives its resolution.
  note: >-
    The prose never defines Media.Dimensions. The draft's OpenRPC has a pair of integers, like any resolution.

- id: media-info.video-format-profile
  level: MAY
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.1 Video Format, hash: h0d0beaba7a }
  summary: A video format may give the codec's profile, as text.
  note: The prose takes any string, and the draft's OpenRPC only those of an enum. Any string is accepted.

- id: media-info.video-format-level
  level: MAY
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.1 Video Format, hash: h526e6bf710 }
  summary: A video format may give the codec's level, as text.
  note: The prose takes any string, and the draft's OpenRPC only those of an enum. Any string is accepted.

- id: media-info.video-format-event
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.1 Video Format, hash: h30e4b8c69a }
  summary: An app can follow its pipeline's video format.
  coveredBy:
    - media-info/methods-implemented/MediaInfo.onVideoFormatChanged

- id: media-info.video-format-access
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.1 Video Format }
  summary: Only an app that may use media-info:video-format can read or follow it.
  note: Stated without a keyword. Capabilities are binding everywhere else, so it is a MUST.
  coveredBy:
    - media-info/capabilities-unpermitted/MediaInfo.videoFormat
    - media-info/capabilities-unpermitted/MediaInfo.onVideoFormatChanged
    - media-info/capabilities-roles-apart/MediaInfo.videoFormat
    - media-info/capabilities-roles-apart/MediaInfo.onVideoFormatChanged

- id: media-info.audio-format
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.2 Audio Format, hash: he1f5ed85b5 }
  summary: An app can read the audio format of its pipeline, playing or paused.
  note: The draft's OpenRPC adds the members container and bitRate, which are accepted.
  coveredBy:
    - media-info/methods-implemented/MediaInfo.audioFormat

- id: media-info.audio-format-codec
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.2 Audio Format, hash: h036732d5af }
  summary: An audio format names its codec.

- id: media-info.audio-format-channels
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.2 Audio Format, hash: h5ccb2fb195 }
  summary: An audio format gives its number of channels.

- id: media-info.audio-format-sample-rate
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.2 Audio Format, hash: he006b48788 }
  summary: An audio format gives its sample rate.
  note: >-
    The prose has an integer of no unit, and the draft's OpenRPC any number of kHz. So 44.1, 44 and 44100 are all
    accepted.

- id: media-info.audio-format-profile
  level: MAY
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.2 Audio Format, hash: hac0b847a97 }
  summary: An audio format may give the codec's profile, as text.
  note: The prose takes any string, and the draft's OpenRPC only those of an enum. Any string is accepted.

- id: media-info.audio-format-level
  level: MAY
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.2 Audio Format, hash: h6a26afb67a }
  summary: An audio format may give the codec's level, as text.
  note: The prose takes any string, and the draft's OpenRPC only those of an enum. Any string is accepted.

- id: media-info.audio-format-event
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.2 Audio Format, hash: hecca291a68 }
  summary: An app can follow its pipeline's audio format.
  coveredBy:
    - media-info/methods-implemented/MediaInfo.onAudioFormatChanged

- id: media-info.audio-format-access
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.1.2 Audio Format }
  summary: Only an app that may use media-info:audio-format can read or follow it.
  note: Stated without a keyword. Capabilities are binding everywhere else, so it is a MUST.
  coveredBy:
    - media-info/capabilities-unpermitted/MediaInfo.audioFormat
    - media-info/capabilities-unpermitted/MediaInfo.onAudioFormatChanged
    - media-info/capabilities-roles-apart/MediaInfo.audioFormat
    - media-info/capabilities-roles-apart/MediaInfo.onAudioFormatChanged

- id: media-info.active-video
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.2.1 Active Video Formats, hash: h61ac7105d3 }
  summary: A manager can list the video format of every pipeline that is playing or paused.
  coveredBy:
    - media-info/methods-implemented/MediaInfo.activeVideoFormats

- id: media-info.active-video-items
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.2.1 Active Video Formats, hash: h7019ef3f70 }
  summary: Each active video format is as complete as a pipeline's own.
  coveredBy:
    - media-info/methods-examples/MediaInfo.activeVideoFormats

- id: media-info.active-video-event
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.2.1 Active Video Formats, hash: h4564d465ca }
  summary: A manager hears when any video starts, changes its format or stops.
  coveredBy:
    - media-info/methods-implemented/MediaInfo.onActiveVideoFormatsChanged

- id: media-info.active-video-access
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.2.1 Active Video Formats }
  summary: Only a manager of media-info:video-format can read or follow the list.
  note: Stated without a keyword. Capabilities are binding everywhere else, so it is a MUST.
  coveredBy:
    - media-info/capabilities-unpermitted/MediaInfo.activeVideoFormats
    - media-info/capabilities-unpermitted/MediaInfo.onActiveVideoFormatsChanged
    - media-info/capabilities-roles-apart/MediaInfo.activeVideoFormats
    - media-info/capabilities-roles-apart/MediaInfo.onActiveVideoFormatsChanged

- id: media-info.active-audio
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.2.2 Active Audio Formats, hash: h27da144d71 }
  summary: A manager can list the audio format of every pipeline that is playing or paused.
  note: >-
    This sentence has an object, where the next one and the draft's OpenRPC have an array. One format on its own is
    accepted as a list of one.
  coveredBy:
    - media-info/methods-implemented/MediaInfo.activeAudioFormats

- id: media-info.active-audio-items
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.2.2 Active Audio Formats, hash: h88c1a53e0f }
  summary: Each active audio format is as complete as a pipeline's own.
  coveredBy:
    - media-info/methods-examples/MediaInfo.activeAudioFormats

- id: media-info.active-audio-event
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.2.2 Active Audio Formats, hash: h74243a0577 }
  summary: A manager hears when any audio starts, changes its format or stops.
  coveredBy:
    - media-info/methods-implemented/MediaInfo.onActiveAudioFormatsChanged

- id: media-info.active-audio-access
  level: MUST
  source: { document: media-info.md, revision: 'a59a8faa', section: 7.2.2 Active Audio Formats }
  summary: Only a manager of media-info:audio-format can read or follow the list.
  note: Stated without a keyword. Capabilities are binding everywhere else, so it is a MUST.
  coveredBy:
    - media-info/capabilities-unpermitted/MediaInfo.activeAudioFormats
    - media-info/capabilities-unpermitted/MediaInfo.onActiveAudioFormatsChanged
    - media-info/capabilities-roles-apart/MediaInfo.activeAudioFormats
    - media-info/capabilities-roles-apart/MediaInfo.onActiveAudioFormatsChanged
