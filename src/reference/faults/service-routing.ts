export const ROUTING_FAULTS = {
  'hangs-up-on-services': "a service's connection is closed at once",
  'forgets-services': 'a connected service is said not to be there',
  'bare-service-requests': 'calls reach a service without their envelope',
  'drops-service-params': 'calls reach a service without their parameters',
  'no-service-context': 'a service is not told which app calls',
  'drops-service-results': "a service's result never reaches the caller",
  'wraps-service-results': "the caller gets the service's whole message as the result",
  'service-replies-in-order': "a service's reply goes to the oldest call, whatever its id",
  'masks-service-errors': "a service's error becomes -32603",
  'keeps-displaced-services': 'a service whose id another has taken stays connected',
  'displaced-service-takes-id': 'the end of a displaced connection removes its successor',
  'services-outlive-sockets': 'calls are still sent to a service that has left',
  'strands-service-calls': 'a call stays open when its service leaves',
  'odd-service-registration': 'Service.register answers without a status',
  'ignores-service-unregister': 'a service still gets calls after Service.unregister',
} as const

export const ROUTING_QUIRKS = {
  'routes-no-services': 'no method is routed to a service',
  'routes-to-other-service': 'Lab.ping is routed to a service of another id',
  'no-service-registration': 'Service.register and Service.unregister get no answer',
  'first-service-stays': 'a second service with the same id is turned away',
  'slow-service-handshake': 'a service gets calls only 150 ms after it has connected',
} as const
