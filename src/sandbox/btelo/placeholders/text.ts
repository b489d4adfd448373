export function placeholderText(what: string): string {
  return `Placeholder ${what} from the api-quartet sandbox. No model was run.`
}
