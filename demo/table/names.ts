// What a column's name says. Names are only a hint: guess.ts holds them against the cells.

/** In the order in which they are written. */
const ROLES = {
  address:
    'address|addr|full address|street address|location|direccion|domicilio|endereco|morada|adresse|anschrift|adres|indirizzo',
  street: 'street|street name|road|calle|rua|rue|strasse|straat|via|ulica',
  number:
    'number|no|nr|num|n|house|house number|house no|street number|street no|door|numero|nro|puerta|hausnummer|huisnummer',
  district: 'district|neighbou?rhood|suburb|barrio|bairro',
  postcode: 'zip|zip code|post code|postal code|postal|cp|codigo postal|code postal|plz|cep|cap',
  city: 'city|town|municipality|locality|ciudad|localidad|cidade|ville|ort|stadt|plaats|woonplaats|citta',
  state: 'state|province|region|county|departamento|provincia|estado',
  country: 'country|country code|pais|pays|land|paese',
};

export type Role = keyof typeof ROLES;
export const ROLES_IN_ORDER = Object.keys(ROLES) as Role[];

const PATTERNS = ROLES_IN_ORDER.map((role) => ({
  role,
  pattern: RegExp(
    `^(?:${ROLES[role].replaceAll(' ', '')})${role === 'address' || role === 'street' ? '(?:(?:line)?\\d)?' : '(?:name|code)?'}$`,
  ),
}));

/** Words that plainly name something else, so that such a column is no reason to ask. */
const OTHER_THINGS =
  /^(name|nombre|nome|nom|naam|customer|client|cliente|kunde|company|firma|shop|store|account|order|id|title|contact|who|notes?|remarks?|comments?|description|category|type|status|mail|email|phone|tel|fax|url|website|ip|date|total)$/;
/** These make "address" no place. */
const NOT_POSTAL = /^(e?mail|ip|mac|web)$/;

export interface Name {
  role: Role;
  /** The words before it, such as "shipping". A table may hold several addresses. */
  qualifier: string;
  /** Whether it is one of several lines, as "Address 2" is. */
  isLine: boolean;
}

/** Without case, accents, or a remark in brackets. */
const wordsOf = (header: string): string[] =>
  header
    .slice(0, 100)
    .normalize('NFD')
    .replace(/\p{M}|\(.*\)/gu, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace('ß', 'ss')
    .replace(/^(shipping|billing|shipto|billto|delivery|mailing|home)(?=\w)/, '$1 ')
    .match(/[\p{L}\d]+/gu) ?? [];

const roleOf = (words: string[]) => PATTERNS.find(({ pattern }) => pattern.test(words.join('')))?.role;

export function readName(header: string): Name | undefined {
  // "State/Province" names one thing twice.
  const words = wordsOf(header.split('/')[0]!);
  if (words.some((word) => NOT_POSTAL.test(word))) return undefined;
  for (let start = 0; start < words.length; start++) {
    const role = roleOf(words.slice(start));
    if (role) return { role, qualifier: words.slice(0, start).join(''), isLine: /\d$/.test(words.at(-1)!) };
  }
  return undefined;
}

/** The role that some word of an unknown name points to, as in "addr_extra" or "Add2". */
export const hintIn = (header: string): Role | undefined =>
  wordsOf(header)
    .map((word) =>
      /^(addr|add\d|line\d|apt$|apartment|unit$|suite)/.test(word) ? 'address' : roleOf([word]),
    )
    .find((role) => role && role !== 'number');

export const namesSomethingElse = (header: string): boolean =>
  wordsOf(header).some((word) => OTHER_THINGS.test(word) || NOT_POSTAL.test(word));

const PLACING: Role[] = ['address', 'street', 'postcode', 'city'];
const ADDRESS_KINDS = /^(|ship(ping|to)?|delivery|customer|home|site|mailing|postal|bill(ing|to)?)$/;

/** Whether a cell is plainly the name of a column that could place a row. "Alder Street" and "Calle 5" are not. */
export function namesAPlace(cell: string): boolean {
  const name = readName(cell);
  if (name?.role === 'street' && name.isLine) return false;
  return !!name && PLACING.includes(name.role) && ADDRESS_KINDS.test(name.qualifier);
}
