// Which columns make up the address, judged by their headers.

/** In the order in which they are written. */
const ROLES = {
  address:
    'address|address line \\d|address \\d|addr|full address|street address|location|direccion|domicilio|endereco|morada|adresse|anschrift|adres|indirizzo',
  street: 'street|street name|road|calle|rua|rue|strasse|straat|via|ulica',
  number:
    'number|no|nr|num|n|house|house number|house no|street number|street no|door|numero|nro|puerta|hausnummer|huisnummer',
  district: 'district|neighbou?rhood|suburb|barrio|bairro',
  postcode: 'zip|zip code|post code|postal code|postal|cp|codigo postal|code postal|plz|cep|cap',
  city: 'city|town|municipality|locality|ciudad|localidad|cidade|ville|ort|stadt|plaats|woonplaats|citta',
  state: 'state|province|region|county|departamento|provincia|estado',
  country: 'country|country code|pais|pays|land|paese',
};

type Role = keyof typeof ROLES;

/** A table may hold several addresses. Where it does, the first of these wins. */
const QUALIFIERS = [
  'ship(?:ping|to)?',
  'delivery',
  '',
  'customer',
  'home',
  'site',
  'mailing',
  'postal',
  'bill(?:ing|to)?',
];

const PATTERNS = Object.entries(ROLES).map(([role, names]) => ({
  role: role as Role,
  patterns: QUALIFIERS.map((qualifier) => RegExp(`^${qualifier}(?:${names.replaceAll(' ', '')})$`)),
}));

/** Without case, accents, a remark in brackets, or anything between the words. */
const fold = (header: string) =>
  header
    .slice(0, 100)
    .normalize('NFD')
    .toLowerCase()
    .replace('ß', 'ss')
    .replace(/\(.*\)|[^a-z\d]/g, '');

function roleOf(header: string): { role: Role; rank: number } | undefined {
  const name = fold(header);
  for (const { role, patterns } of PATTERNS) {
    const rank = patterns.findIndex((pattern) => pattern.test(name));
    // "Customer number" is no house number.
    if (rank >= 0 && !(role === 'number' && QUALIFIERS[rank] === 'customer')) return { role, rank };
  }
  return undefined;
}

const PLACING: Role[] = ['address', 'street', 'postcode', 'city'];

/** Whether the cell is the header of a column that could place a row by itself. */
export const namesAPlace = (cell: string): boolean => PLACING.includes(roleOf(cell)?.role as Role);

export function guessFromHeaders(headers: string[]): number[] {
  const known = headers.flatMap((header, column) => {
    const found = roleOf(header);
    return found ? { ...found, column } : [];
  });
  const placing = known.filter(({ role }) => PLACING.includes(role));
  const streets = placing.filter(({ role }) => role === 'address' || role === 'street');
  const rank = Math.min(...(streets.length ? streets : placing).map((found) => found.rank));
  const isPlain = (found: { rank: number }) => !QUALIFIERS[found.rank];
  const own = known.filter((found) => found.rank === rank);
  const chosen = [
    ...own,
    ...known.filter((found) => isPlain(found) && !own.some(({ role }) => role === found.role)),
  ];
  // A house number stands beside its street. Elsewhere, "No" is likelier to count the rows.
  const besideStreet = (column: number) =>
    chosen.some((other) => other.role === 'street' && Math.abs(other.column - column) === 1) ||
    chosen.some((other) => other.role === 'address' && other.column === column - 1);
  const isWanted = ({ role, column }: (typeof known)[number]) =>
    role !== 'number' ||
    besideStreet(column) ||
    /house|street|haus|huis|door|puerta/.test(fold(headers[column]!));
  if (!placing.length) return [];
  return chosen
    .filter(isWanted)
    .map(({ column }) => column)
    .sort((a, b) => a - b);
}

/** Such as "Colonia 1329" or "12 Mill Lane". */
export const looksLikeAnAddress = (cell: string): boolean =>
  !cell.includes('@') && /\p{L}{3}.{0,60} \d{1,5}\b|^\d{1,5}\w?,? \p{L}{2}/u.test(cell.trim().slice(0, 200));

/** Makes the function that joins a row's chosen cells into one line, with the street first and the country last. */
export function addressJoiner(headers: string[], columns: number[]): (cells: string[]) => string {
  const order = Object.keys(ROLES);
  const parts = columns.map((column) => ({ column, role: roleOf(headers[column]!)?.role ?? 'address' }));
  const isStreet = ({ role }: { role: Role }) => role === 'address' || role === 'street' || role === 'number';
  const street = parts.filter(isStreet);
  const rest = parts
    .filter((part) => !isStreet(part))
    .sort((a, b) => order.indexOf(a.role) - order.indexOf(b.role));
  return (cells) => {
    const textOf = ({ column, role }: (typeof parts)[number]) => {
      const text = (cells[column] ?? '').normalize('NFKC').replace(/\s+/g, ' ').trim();
      return role === 'number' || role === 'postcode' ? withoutFormatting(text, role) : text;
    };
    const filled = street.filter(textOf);
    // A number without its street is a total, or an address that would be found by chance.
    const isNumberAlone = filled.every(({ role }) => role === 'number');
    return [isNumberAlone ? '' : filled.map(textOf).join(' '), ...rest.map(textOf)]
      .filter(Boolean)
      .join(', ');
  };
}

/** A spreadsheet may have written 1329 as 1329.0, 1.329E+03 or 1,329. Some postcodes do have a space. */
function withoutFormatting(text: string, role: Role): string {
  if (/^\d(\.\d+)?e\+?\d\d?$/i.test(text)) return `${Number(text)}`;
  const whole = text.replace(/^(\d[\d,. ']*)[.,]00?$/, '$1');
  return role === 'number' && /^\d{1,2}[,. ']\d{3}$/.test(whole) ? whole.replace(/\D/, '') : whole;
}
