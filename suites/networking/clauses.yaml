- id: networking.connection-states
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 3.1 Connection States, hash: hefaa937855 }
  summary: A connection state is connected, disconnected or unknown.
  note: The draft's OpenRPC lacks unknown, which is accepted.

- id: networking.interface-types
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 3.2 Interface Types, hash: hdc113a9b27 }
  summary: An interface's type is ethernet, wifi, other or unknown.

- id: networking.ethernet-standards
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 3.3 Ethernet Standards, hash: hf253f79a75 }
  summary: A wired interface's standard is one of three speeds of Ethernet.
  note: The draft's OpenRPC also lets an interface's capability be other or unknown, and both are accepted.

- id: networking.ethernet-spelling
  level: SHOULD
  source: { document: networking.md, revision: '7736abef', section: 3.3 Ethernet Standards }
  summary: The middle standard is written Gibabit Ethernet.
  note: >-
    The prose and the OpenRPC share this evident slip. An app written to the draft would not know the corrected
    spelling, so that warns.

- id: networking.wireless-standards
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 3.4 Wireless Standards, hash: h31009a6a39 }
  summary: A wireless standard is 802.11n, ac, ax or be, or legacy for the older ones.
  note: The draft's OpenRPC adds other, which is accepted.

- id: networking.status-method
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.1 Connection Status, hash: h8ee572d144 }
  summary: Network.connectionStatus exists.
  coveredBy:
    - networking/methods-implemented/Network.connectionStatus

- id: networking.status-members
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.1 Connection Status, hash: h54d4073ca2 }
  summary: The status says whether the device is connected, and may give a type.
  coveredBy:
    - networking/methods-examples/Network.connectionStatus

- id: networking.status-of-preferred
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.1 Connection Status, hash: hd39b45b61a }
  summary: The status is that of the preferred interface.
  note: Where several interfaces are preferred, the type of any of them is accepted.

- id: networking.status-connected
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.1 Connection Status, hash: hcf5807555d }
  summary: The status is connected exactly when the preferred interface is up and has a valid address.
  note: The draft does not say whether a link-local address alone is valid, so that case never fails.

- id: networking.status-type
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.1 Connection Status, hash: hac75bba854 }
  summary: While connected, the status has the type ethernet, wifi or other.
  note: The table and the OpenRPC call the type optional. This sentence and the next say when it is present.

- id: networking.status-no-type
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.1 Connection Status, hash: h7386ed5f11 }
  summary: While not connected, the status has no type.

- id: networking.status-event
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.1 Connection Status, hash: h7cfd7f8fba }
  summary: A new status is announced.
  note: >-
    The prose calls the event onStatusChanged, and the draft's OpenRPC derives onConnectionStatusChanged. Either is
    accepted. An event that comes before its change has taken effect is not detected.
  coveredBy:
    - networking/methods-implemented/Network.onStatusChanged

- id: networking.status-access
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.1 Connection Status, hash: hbc4080bd6e }
  summary: Reading or following the status takes the use role of its capability.
  note: >-
    The prose names network:connectionstatus, and the draft's OpenRPC network:status. An app with neither must be
    refused, and at least one of the two must let an app through.
  coveredBy:
    - networking/capabilities-unpermitted/Network.connectionStatus
    - networking/capabilities-unpermitted/Network.onStatusChanged

- id: networking.interfaces-method
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.2 Interfaces, hash: h2fd9895c37 }
  summary: Network.interfaces exists, and describes the interfaces as they are now.
  note: >-
    The prose lists every interface, and the draft's OpenRPC the enabled ones, so an interface may leave the list.
  coveredBy:
    - networking/methods-implemented/Network.interfaces

- id: networking.interface-members
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.2 Interfaces, hash: ha884d6e031 }
  summary: Each interface has a name, type, standard, state and MAC address, and flags for preference and waking.
  note: The draft gives the MAC address no format, and does not tie the standard to the type, so neither is judged.
  coveredBy:
    - networking/methods-examples/Network.interfaces

- id: networking.disconnected-not-preferred
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.2 Interfaces, hash: hc141a97f0e }
  summary: A disconnected interface is not the preferred one.

- id: networking.interface-event
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.2 Interfaces, hash: h16474a775d }
  summary: A change of an interface is announced with its new description.
  coveredBy:
    - networking/methods-implemented/Network.onInterfaceChanged

- id: networking.interfaces-access
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.2 Interfaces, hash: hc9c29a33be }
  summary: Listing the interfaces takes the use role of network:interfaces.
  coveredBy:
    - networking/capabilities-unpermitted/Network.interfaces

- id: networking.ip-method
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.3 IP Properties, hash: h517192c99f }
  summary: Network.ipProperties exists, and answers for every listed interface.
  coveredBy:
    - networking/methods-implemented/Network.ipProperties

- id: networking.ip-members
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.3 IP Properties, hash: h54d4073ca2 }
  summary: IP properties hold the interface's name, and lists of addresses and name servers for IPv4 and IPv6.

- id: networking.ip-name
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.3 IP Properties, hash: hb0fd0268cc }
  summary: Network.ipProperties needs the name of an interface, and describes that one.
  note: The prose gives the parameter no name. The draft's OpenRPC calls it interfaceName.
  coveredBy:
    - networking/methods-missing-param/Network.ipProperties

- id: networking.ip-cidr
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.3 IP Properties, hash: h5a699081c3 }
  summary: An interface's own addresses are written in CIDR notation.
  note: >-
    The draft's OpenRPC also describes IPv6 name servers as CIDR, unlike the prose and both examples. Name servers are
    accepted in any form.

- id: networking.ip-not-found
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.3 IP Properties, hash: h33a9922622 }
  summary: Asking for the IP properties of an unknown interface gets error -40404.
  note: The draft's OpenRPC declares no errors. The message's wording is not judged.

- id: networking.ip-event
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.3 IP Properties, hash: h8f5fc82cb0 }
  summary: A change of an interface's IP properties is announced with the new ones.
  coveredBy:
    - networking/methods-implemented/Network.onIpPropertiesChanged

- id: networking.ip-access
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.3 IP Properties, hash: hae87ff1524 }
  summary: Reading IP properties takes the use role of network:ipproperties.
  coveredBy:
    - networking/capabilities-unpermitted/Network.ipProperties

- id: networking.wifi-method
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.4 Wifi Status, hash: h9bb9a79d1f }
  summary: Network.wifiStatus exists, and says how each wireless interface is connected.
  coveredBy:
    - networking/methods-implemented/Network.wifiStatus

- id: networking.wifi-name
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.4 Wifi Status, hash: h90a88e17b5 }
  summary: Network.wifiStatus needs the name of an interface, and describes that one.
  note: The prose gives the parameter no name. The draft's OpenRPC calls it interfaceName.
  coveredBy:
    - networking/methods-missing-param/Network.wifiStatus

- id: networking.wifi-members
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.4 Wifi Status, hash: h54d4073ca2 }
  summary: The wireless status holds the interface's name and state, and may hold a mode, a signal strength and an SSID.
  note: >-
    Only the draft's OpenRPC limits an SSID to 32 characters, so any length is accepted. It takes the signal's type
    from a shared schema that was not published with it, so the prose's integer is used.

- id: networking.wifi-not-found
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.4 Wifi Status, hash: h81982ae9b4 }
  summary: Asking for the wireless status of an unknown or wired interface gets error -40404.
  note: The draft's OpenRPC declares no errors. The message's wording is not judged.

- id: networking.wifi-disconnected
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.4 Wifi Status, hash: h6b34f224c6 }
  summary: Off any network, the wireless status is disconnected.

- id: networking.wifi-no-details
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.4 Wifi Status, hash: haf26f33c28 }
  summary: Off any network, the wireless status has no mode, signal strength or SSID.

- id: networking.wifi-access
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.4 Wifi Status, hash: h08eea73671 }
  summary: Reading the wireless status takes the use role of network:wifistatus.
  coveredBy:
    - networking/capabilities-unpermitted/Network.wifiStatus

- id: networking.signal-event
  level: MUST
  source:
    { document: networking.md, revision: '7736abef', section: 4.5 Wifi Signal Strength Change Event, hash: ha17a1076b1 }
  summary: A large change of the wireless signal is announced.
  note: Thresholds are up to the operator, so only a change between -40 and -82 dBm must be announced.
  coveredBy:
    - networking/methods-implemented/Network.onWifiSignalStrengthChange

- id: networking.signal-interval
  level: MUST
  source:
    { document: networking.md, revision: '7736abef', section: 4.5 Wifi Signal Strength Change Event, hash: heda6443dad }
  summary: The signal is compared with its previous sample at the subscriber's interval, and announced if it crossed a threshold.
  note: >-
    The prose gives the parameter no name. The draft's OpenRPC calls it interval. The released rules let a subscriber
    leave its parameters out, so a subscription without one may be taken or refused.

- id: networking.signal-thresholds
  level: SHOULD
  source: { document: networking.md, revision: '7736abef', section: 4.5 Wifi Signal Strength Change Event }
  summary: A small change of the signal is not announced.
  note: >-
    The table of thresholds is only a guide, so this warns, and only if four steps of 1 dB in a row are all announced.

- id: networking.signal-members
  level: MUST
  source:
    { document: networking.md, revision: '7736abef', section: 4.5 Wifi Signal Strength Change Event, hash: h54d4073ca2 }
  summary: A signal event names the interface, and holds the current and the previous strength.

- id: networking.signal-in-dbm
  level: MUST
  source: { document: networking.md, revision: '7736abef', section: 4.5 Wifi Signal Strength Change Event }
  summary: The strength of a signal is given in dBm, in its event and in the wireless status.
  note: >-
    The unit is in the tables of two MUST sentences. Only a number above zero fails, such as a percentage or a count of
    bars.

- id: networking.signal-access
  level: MUST
  source:
    { document: networking.md, revision: '7736abef', section: 4.5 Wifi Signal Strength Change Event, hash: hbdbe2f18b5 }
  summary: Following the signal takes the use role of network:onwifisignalstrengthchange.
  coveredBy:
    - networking/capabilities-unpermitted/Network.onWifiSignalStrengthChange
