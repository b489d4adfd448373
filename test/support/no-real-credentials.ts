import { SERVICES } from '../../src/contract/names.js'

// A developer's shell may hold live keys, and clients read them by default.
for (const name of Object.keys(process.env)) {
  if (SERVICES.some((service) => name.startsWith(`${service.toUpperCase()}_`))) delete process.env[name]
}
