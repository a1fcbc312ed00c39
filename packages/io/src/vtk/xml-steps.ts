import type { XmlArrays } from './xml-arrays.js'
import type { XmlElement } from './xml.js'

// One XML file may hold several steps. The dataset lists their `TimeValues`, and an array that
// changes is there once for each, with the indices of its steps in `TimeStep`.

const numbersIn = (text = '') => text.match(/\S+/g)?.map(Number) ?? []
const stepsOf = ({ attributes }: XmlElement) => numbersIn(attributes.get('TimeStep'))
const stepsWithin = (element: XmlElement): number[] => [
  ...stepsOf(element),
  ...element.children.flatMap(stepsWithin),
]

/** The steps that a dataset has arrays for, in order, with their times. */
export function listSteps(dataset: XmlElement, arrays: XmlArrays) {
  const indices = [...new Set(stepsWithin(dataset))].sort((a, b) => a - b)
  const given = numbersIn(dataset.attributes.get('TimeValues'))
  const times = given.length > 0 ? indices.map((index) => given[index]) : indices
  if (!times.every((time, i) => Number.isFinite(time) && !(time <= times[i - 1]))) {
    throw arrays.invalid(dataset, 'lacks ascending TimeValues for the steps of its arrays')
  }
  return { indices, times }
}

/** An element without the arrays that belong to other steps. */
export function atStep(element: XmlElement, index: number): XmlElement {
  const belongs = (child: XmlElement) =>
    stepsOf(child).length === 0 || stepsOf(child).includes(index)
  return {
    ...element,
    children: element.children.filter(belongs).map((child) => atStep(child, index)),
  }
}
