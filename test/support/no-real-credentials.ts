import { SERVICES } from '../../src/contract/names.js'

// A developer's shell may hold live keys, and clients read them by default. It may also name a corporate proxy.
for (const name of Object.keys(process.env)) {
  if (/^(https?|no)_proxy$/i.test(name) || SERVICES.some((service) => name.startsWith(`${service.toUpperCase()}_`)))
    delete process.env[name]
}
