// An accession or donor register has titles and descriptions too, but is the archive's own business.
import { basename } from 'node:path';
import { warning } from '../../../core/problems/problem.ts';
import type { PlannedUnit } from '../planned-unit.ts';
import type { MappedColumn } from '../columns/mapping.ts';
import type { ImportPlan } from '../plan.ts';
import { otherValueName, plainText } from '../write/resolve-conflicts.ts';
import type { SourceRow, SourceTable } from '../readers/table.ts';
import { markForStaff } from './planned-access.ts';
import { folded, spaced } from './words.ts';

const SIGNS = {
  accession:
    /^(?:accession|acc|accn|acquisition|accrual|deposit)(?: ?(?:number|no|nr|num|id|identifier|ref|reference|code|#)\b.*| ?#)?$|入藏(?:登錄|登記)?(?:編)?號|入藏编号|徵集編號|捐贈編號|受入番号|zugangsnummer|akzession|(?:numero|n°?o?) d.entree|numero de (?:ingreso|entrada)|aanwinst/,
  donor:
    /\b(?:donor|depositor|donated by|received from|donateur|deposant|donante|doador|donatore|schenker|spender|abliefer|abgebende)|捐贈[者人]|捐赠[者人]|寄贈者|寄託者|移轉[者人]/,
  contact:
    /\b(?:address|e-?mail|phone|telephone|mobile|postal code|postcode|contact|anschrift|adresse|telefo|direccion|endereco|indirizzo)|地址|電話|电话|住所|聯絡|联系|連絡先|電子郵件/,
  receipt:
    /(?:accession|acquisition|gift|donation|deposit|transfer) (?:date|type|method)|date (?:of )?(?:accession|acquisition|received|acquired|gift|donat)|received (?:date|extent)|入藏(?:日期|時間|方式)|捐贈日期|捐赠日期|受入(?:年月)?日|zugangsdatum|date d.entree|mode d.entree|fecha de ingreso/,
  business:
    /processing (?:status|priority|plan)|deed of gift|agreement|valuation|insurance|purchase price|amount|acknowledg|整理狀[態況]|估價|契約|金額/,
} as const;
type Sign = keyof typeof SIGNS;

const REGISTER_NAME = /accession|donor|depositor|donation|入藏|捐贈[者人]|捐赠[者人]|寄贈者|受入|zugangsbuch|entrees/;

/** The headers that show it to be one, if it is. A catalogue may well have a column for the donor, so one is never enough. */
function signsOfRegister({ file, headers }: SourceTable, mapping: readonly MappedColumn[]): string[] | undefined {
  const hasTarget = (...targets: string[]): boolean => mapping.some(({ target }) => targets.includes(target));
  if (hasTarget('parent', 'path', 'level') || mapping.some(({ target }) => /\.(title|number)$/.test(target)))
    return undefined;
  const found = new Map<Sign, string>();
  for (const header of headers)
    for (const [sign, pattern] of Object.entries(SIGNS))
      if (pattern.test(folded(spaced(header))) && !found.has(sign as Sign)) found.set(sign as Sign, header);
  const isNamedSo = REGISTER_NAME.test(folded(basename(file)));
  const hasOwnCodes = mapping.some(
    ({ target, header }) => target === 'identifier' && header !== found.get('accession'),
  );
  const isAccessions = found.has('accession') && found.size >= (hasOwnCodes ? 4 : 2);
  const describes = hasOwnCodes && hasTarget('date', 'scope');
  const isDonors = found.has('donor') && !describes && (found.has('contact') || found.size >= 3);
  return isAccessions || isDonors || (isNamedSo && found.size > Number(describes))
    ? [...new Set(found.values())]
    : undefined;
}

/** Gives the table's rows if it is a register, and says so. */
export function registerRows(
  table: SourceTable,
  mapping: readonly MappedColumn[],
  plan: ImportPlan,
): readonly SourceRow[] {
  const signs = signsOfRegister(table, mapping);
  if (!signs) return [];
  plan.report(
    { file: table.file, number: table.headerRow },
    warning('register-table', { signs: signs.map((header) => `"${header}"`).join(', ') }),
  );
  return table.rows;
}

/** A register's row makes a record for staff, and adds nothing public to one that is there. */
export function keepRegistersForStaff(plannedUnits: readonly PlannedUnit[], rows: ReadonlySet<SourceRow>): void {
  for (const plannedUnit of rows.size > 0 ? plannedUnits : []) {
    const row = plannedUnit.rows.find((one) => rows.has(one));
    if (!row) continue;
    if (!plannedUnit.existing && plannedUnit.rows.every((one) => rows.has(one))) {
      markForStaff(plannedUnit, row);
      continue;
    }
    for (const [field, claims] of plannedUnit.claims) {
      const others = claims.filter((claim) => !rows.has(claim.row));
      for (const { value } of claims.filter((claim) => rows.has(claim.row)))
        plannedUnit.keep(otherValueName(field), plainText(value));
      if (others.length > 0) plannedUnit.claims.set(field, others);
      else plannedUnit.claims.delete(field);
    }
  }
}
