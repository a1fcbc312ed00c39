import { GlyphError, type Column, type Table } from 'glyphfield/core'
import { isCategorical, isNumeric, isVector } from '../view/channels.js'
import { floorOf } from '../view/derive.js'
import { addMark } from '../view/mark-edits.js'
import type { MarkChoice, MarkName } from '../view/mark-schema.js'
import { namesIn } from '../view/reads.js'
import type { Encoding, View } from '../view/view.js'
import { histogramOf } from './histogram.js'
import { addLinks } from './start-links.js'

const ERROR_NAME = /err|sigma|uncert|std|(^|[^a-z])(sd|se|sem|ci)([^a-z]|$)/i

const lacks = (message: string) => new GlyphError('invalid-argument', message)

/**
 * A view with a new mark, whose options are a first guess from the table. Of several guesses, the
 * first that the library accepts is meant.
 */
export function viewsWithMark(view: View, table: Table, mark: MarkName): View[] {
  if (mark === 'links') return [addLinks(view, table)]
  // Glyphs would bury a surface.
  const base = mark === 'surface' || mark === 'isosurface' ? { ...view, glyphs: false } : view
  return guesses(view, table, mark).map((choice) => addMark(base, choice))
}

function guesses(view: View, table: Table, mark: Exclude<MarkName, 'links'>): MarkChoice[] {
  const { channels, up, tooltipTitle } = view
  const all = (test: (column: Column) => boolean) =>
    table.names.filter((name) => test(table.column(name)))
  const mapped = (encoding: Encoding | undefined, test: (column: Column) => boolean) =>
    all(test).find((name) => name === encoding?.from)
  const unused = (test: (column: Column) => boolean) =>
    all(test).filter((name) => !namesIn(view).includes(name))

  switch (mark) {
    case 'labels': {
      const kindsIn = (name: string) => table.column(name).categories.length
      const texts = all(isCategorical).toSorted((a, b) => kindsIn(b) - kindsIn(a))
      const from = tooltipTitle ?? texts.at(0) ?? table.names[0]
      const by = mapped(channels.color, isCategorical) ?? from
      const namesGroups = isCategorical(table.column(from)) && kindsIn(from) <= table.length / 10
      return [namesGroups && !channels.time ? { mark, by } : { mark, from }]
    }
    case 'lines':
      return [
        { mark, by: mapped(channels.key, isCategorical) ?? mapped(channels.color, isCategorical) },
      ]
    case 'errorBars': {
      const free = unused(isNumeric)
      const widths =
        free.find((name) => ERROR_NAME.test(name)) ?? free.at(0) ?? all(isNumeric).at(0)
      if (widths === undefined)
        throw lacks('Error bars need a column of numbers for their lengths.')
      return [{ mark, [up ?? 'y']: widths }]
    }
    case 'surface':
      return floorOf(view, table, up) ? [{ mark }, { mark, triangulate: true }] : [{ mark }]
    case 'isosurface': {
      const from =
        mapped(channels.color, isNumeric) ?? unused(isNumeric).at(0) ?? unused(isVector).at(0)
      if (from === undefined)
        throw lacks('An isosurface needs a column of numbers besides the position.')
      return [{ mark, from, value: middleOf(table.column(from)) }]
    }
    case 'streamlines':
      return [{ mark, from: channels.direction ? undefined : unused(isVector).at(0) }]
    default:
      return [{ mark }]
  }
}

/** A round number half way between a column's ends. */
export function middleOf(column: Column): number {
  const { min, max } = histogramOf(column)
  const digits = 2 + Math.max(0, Math.log10(Math.abs(min + max) / (max - min || 1)))
  return Number(((min + max) / 2).toPrecision(Math.min(15, Math.ceil(digits)))) || 0
}
