- id: media-pipeline.atmos-lock
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 1 Overview, hash: h6c1dc09985 }
  summary: The audio settings say whether the output is locked to Atmos.
  note: >-
    A leftover that the draft marks for moving to Rialto. It names no module, and the draft's OpenRPC has no such
    method, so there is nothing to call.
  reason: unobservable

- id: media-pipeline.loudness
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 1 Overview, hash: he20c9ed5f3 }
  summary: The audio settings say whether loudness is evened out.
  note: >-
    A leftover that the draft marks for moving to Rialto. It names no module, and the draft's OpenRPC has no such
    method, so there is nothing to call.
  reason: unobservable

- id: media-pipeline.audio-settings
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 1 Overview, hash: h735bf551a7 }
  summary: The audio settings can be read and followed.
  note: >-
    A leftover that the draft marks for moving to Rialto. It names no module, and the draft's OpenRPC has no such
    method, so there is nothing to call.
  reason: unobservable

- id: media-pipeline.audio-settings-access
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 1 Overview }
  summary: Only an app that may use device:audio-settings can read or follow them.
  note: >-
    A leftover that the draft marks for moving to Rialto. It names no module, and the draft's OpenRPC has no such
    method, so there is nothing to call.
  reason: unobservable

- id: media-pipeline.rialto-only
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 3 Media Pipeline, hash: h4a5ab873e5 }
  summary: Every container reaches decoders and decryption through Rialto alone.
  note: Nothing outside the container shows what it decodes with.
  reason: unobservable

- id: media-pipeline.push-data
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 3.1 Media Pipeline Commands, hash: h15a1d01ecf }
  summary: An app can supply data when the pipeline asks for it.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.end-of-stream
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 3.1 Media Pipeline Commands, hash: h52f450e7d0 }
  summary: An app can tell the pipeline that a stream has ended.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.load
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 3.1 Media Pipeline Commands, hash: h8442c33c8d }
  summary: An app can begin a media session.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.attach
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 3.1 Media Pipeline Commands, hash: he93ea687fc }
  summary: An app can attach a video source and an audio source.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.remove
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 3.1 Media Pipeline Commands, hash: hf4c5b15f88 }
  summary: An app can take a source away.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.pause
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 3.1 Media Pipeline Commands, hash: h94fad5b916 }
  summary: An app can pause and play.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.stop
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 3.1 Media Pipeline Commands, hash: h004a949b99 }
  summary: An app can end playback for good.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.rate
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 3.1 Media Pipeline Commands, hash: h295392e270 }
  summary: An app can change the speed.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.seek
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 3.1 Media Pipeline Commands, hash: h5511a46c38 }
  summary: An app can seek.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.window
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 3.1 Media Pipeline Commands, hash: hd640faa0e9 }
  summary: An app can place and size the picture.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.audio-switch
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 3.1 Media Pipeline Commands, hash: h3463b37d95 }
  summary: An app can change the audio codec during playback.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.need-data
  level: MUST
  source:
    { document: media-pipeline.md, revision: 'a59a8faa', section: 3.2 MediaPipeline Notifications, hash: h8a91c5d468 }
  summary: An app hears when the pipeline is running short of data.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.need-cancelled
  level: MUST
  source:
    { document: media-pipeline.md, revision: 'a59a8faa', section: 3.2 MediaPipeline Notifications, hash: h6d23bfcfed }
  summary: An app hears when a request for data has lapsed.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.duration
  level: MUST
  source:
    { document: media-pipeline.md, revision: 'a59a8faa', section: 3.2 MediaPipeline Notifications, hash: hcc1b9a04a0 }
  summary: An app hears how long the media is.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.position
  level: MUST
  source:
    { document: media-pipeline.md, revision: 'a59a8faa', section: 3.2 MediaPipeline Notifications, hash: hf45ff37cb7 }
  summary: An app hears how far playback has come.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.dimensions
  level: MUST
  source:
    { document: media-pipeline.md, revision: 'a59a8faa', section: 3.2 MediaPipeline Notifications, hash: h3fb8d573ce }
  summary: An app hears the video's own size.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.buffer-state
  level: MUST
  source:
    { document: media-pipeline.md, revision: 'a59a8faa', section: 3.2 MediaPipeline Notifications, hash: h6728c4d82c }
  summary: An app hears how buffering is going.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.playback-state
  level: MUST
  source:
    { document: media-pipeline.md, revision: 'a59a8faa', section: 3.2 MediaPipeline Notifications, hash: h6f57c892e8 }
  summary: An app hears whether the media is playing, paused, seeking or stopped.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.tracks
  level: MUST
  source:
    { document: media-pipeline.md, revision: 'a59a8faa', section: 3.2 MediaPipeline Notifications, hash: hd9a5ed59c5 }
  summary: An app hears whether there is video, and whether there is audio.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.drops
  level: MUST
  source:
    { document: media-pipeline.md, revision: 'a59a8faa', section: 3.2 MediaPipeline Notifications, hash: h6c8f6fb058 }
  summary: An app hears of dropped frames and samples.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.captions
  level: MUST
  source:
    { document: media-pipeline.md, revision: 'a59a8faa', section: 3.2 MediaPipeline Notifications, hash: h1b8828deca }
  summary: An app is handed 608 and 708 caption data.
  note: Rialto's API is not reachable over Firebolt.
  reason: unobservable

- id: media-pipeline.media-source
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 4.1 MediaSource, hash: h8762a4b425 }
  summary: A browser's MediaSource plays through Rialto.
  note: Nothing outside the container shows what it decodes with.
  reason: unobservable

- id: media-pipeline.progressive
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 4.2 MediaElement, hash: h5cca6b0a3d }
  summary: A browser's media element plays MP4 video and MP3 audio as they download.
  note: It takes a test page in the device's browser.
  reason: manual

- id: media-pipeline.element-decoding
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 4.2 MediaElement, hash: h00fe1902c9 }
  summary: A media element hands what it has demuxed to Rialto.
  note: Nothing outside the container shows what it decodes with.
  reason: unobservable

- id: media-pipeline.no-other-formats
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 4.2 MediaElement, hash: h92823eed7f }
  summary: A media element plays nothing else by itself, such as HLS or DASH.
  note: It takes a test page in the device's browser.
  reason: manual

- id: media-pipeline.containers
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 5.1 Container formats, hash: hecd973774d }
  summary: Every device plays MP4 video and audio, and MPEG-1 audio.
  note: >-
    Judged by the format queries, for video/mp4 with any mandatory codec, audio/mp4 with aac and audio/mpeg with
    mpeg3.

- id: media-pipeline.video-codecs
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 5.2 Video codecs, hash: h17dd8be3b6 }
  summary: Every device plays AVC, HEVC and VP9.
  note: Judged by the format queries. The list also has H.264, which is AVC.

- id: media-pipeline.audio-codecs
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 5.3 Audio codecs, hash: h77eef7c169 }
  summary: Every device plays AAC-LC, both versions of HE-AAC, and MP3.
  note: >-
    Judged by the format queries, for mpeg3, and for aac with the profiles mp2lc and mp4he. They have no name for the
    second version of HE-AAC.

- id: media-pipeline.key-systems
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 6.1 DRM Key Systems }
  summary: The pipeline decrypts with Widevine and PlayReady.
  note: A list without a keyword, levelled like the lists of codecs. No Firebolt method reports on decryption.
  reason: unobservable

- id: media-pipeline.decryption-schemes
  level: MUST
  source: { document: media-pipeline.md, revision: 'a59a8faa', section: 6.2 Decryption Schemes }
  summary: The pipeline decrypts CMAF with CBCS.
  note: A list without a keyword, levelled like the lists of codecs. No Firebolt method reports on decryption.
  reason: unobservable
