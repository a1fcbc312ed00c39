import { zipSync } from 'fflate'
import { bytesOf } from '../read.test-helper.js'

export const SHEET = `<x:worksheet><x:sheetData>
<x:row><x:c t="s"><x:v>0</x:v></x:c><x:c t="inlineStr"><x:is><x:t>d&#97;y</x:t></x:is></x:c></x:row>
<x:row r="2"><x:c r="A2" s="1"><x:f>1+1</x:f><x:v>2</x:v></x:c><x:c r="B2" s="2"><x:v>1.5</x:v></x:c></x:row>
</x:sheetData></x:worksheet>`

/** A workbook with what openpyxl does not write: prefixes, rich text, a formula's value, 1904. */
export function workbook(sheet: string | Uint8Array = SHEET) {
  const types = { sheet: 'worksheet', strings: 'sharedStrings', styles: 'styles' }
  const links = Object.entries(types).map(
    ([id, type]) => `<Relationship Id="${id}" Type="a/${type}" Target="${id}.xml"/>`,
  )
  const parts = {
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    'xl/workbook.xml':
      '<workbook><workbookPr date1904="1"/><sheets><sheet name="a>b" r:id="sheet"/></sheets></workbook>',
    'xl/strings.xml': '<sst><si><r><t>a </t></r><r><t>sum</t></r><rPh><t>no</t></rPh></si></sst>',
    'xl/styles.xml': `<styleSheet><numFmt numFmtId="164" formatCode="[Red]0 &quot;days&quot;"/>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
    'xl/sheet.xml': sheet,
  }
  const files = Object.entries(parts).map(([name, text]) => [name, bytesOf(text)])
  return zipSync(Object.fromEntries(files), { mtime: 1e12 })
}
