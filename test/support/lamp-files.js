// A sound source module with its shared schemas, for tests to plant mistakes in.
export const MODULE = 'openrpc/lamp.json'
export const SHARED = 'schemas/lighting.json'
export const SHARED_ID = 'https://schemas.example/lighting'
export const METHOD = '/methods/0'
export const STATE = '/components/schemas/LampState'

export const at = (pointer) => `${MODULE}#${pointer}`

export const sound = () => ({
  [MODULE]: {
    openrpc: '1.2.4',
    info: { title: 'Lamp', version: '1.0.0' },
    methods: [
      {
        name: 'dim',
        summary: 'Dims the lamp of a room.',
        tags: [{ name: 'capabilities', 'x-uses': ['xrn:firebolt:capability:lamp:control'] }],
        params: [
          { name: 'room', required: true, schema: { type: 'string' } },
          { name: 'level', schema: { $ref: `${SHARED_ID}#/definitions/Level` } },
        ],
        result: { name: 'state', schema: { $ref: '#/components/schemas/LampState' } },
        examples: [
          {
            name: 'Half light',
            params: [
              { name: 'room', value: 'hall' },
              { name: 'level', value: 50 },
            ],
            result: { name: 'state', value: { colour: 'warm', level: 50 } },
          },
        ],
      },
    ],
    components: {
      schemas: {
        LampState: {
          type: 'object',
          required: ['colour'],
          properties: {
            colour: { type: 'string', enum: ['warm', 'cold'] },
            level: { $ref: `${SHARED_ID}#/definitions/Level` },
          },
        },
      },
    },
  },
  [SHARED]: { $id: SHARED_ID, definitions: { Level: { type: 'integer', minimum: 0, maximum: 100 } } },
})

/** Turns an edit of the named parts into an edit of the files. */
export const change = (edit) => (files) => {
  const [module, shared] = [files[MODULE], files[SHARED]]
  const [method] = module.methods
  const [example] = method.examples
  edit({ module, shared, method, example, state: module.components.schemas.LampState, level: shared.definitions.Level })
}

/** Adds a shared definition that nothing uses. */
export const spare = (schema) => change(({ shared }) => (shared.definitions.Spare = schema))
export const inSpare = (pointer) => `${SHARED}#/definitions/Spare${pointer}`
