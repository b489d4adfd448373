import type { Subject } from '../judge/subject.js'
import type { Scenario } from './checks/scenario.js'

/** A contract with the scenarios that are written for it. */
export interface ScriptedSubject extends Subject {
  scenarios: readonly Scenario[]
}

/** What a service's folder hands to the shared suite. */
export type Suite = Omit<ScriptedSubject, 'name' | 'spec'>
