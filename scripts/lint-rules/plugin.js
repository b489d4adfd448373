// Redocly loads plugins with plain Node, so the TypeScript rules need a loader.
import { tsImport } from 'tsx/esm/api'

const { plugin } = await tsImport('./house.ts', import.meta.url)

export default () => plugin
