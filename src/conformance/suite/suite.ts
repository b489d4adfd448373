import type { Subject } from '../judge/subject.js'
import type { Scenario } from './checks/scenario.js'

/** A contract with the scenarios that are written for it. */
export interface ScriptedSubject extends Subject {
  scenarios: readonly Scenario[]
  /** For a service whose signatures expire: the auth method, how long one lasts, and how to sign for any moment. */
  signing?: {
    method: string
    windowSeconds: number
    signAt: (unixSeconds: number, ...credentials: string[]) => Promise<Record<string, string>>
  }
}

/** What a service's folder hands to the shared suite. */
export type Suite = Omit<ScriptedSubject, 'name' | 'spec'>
