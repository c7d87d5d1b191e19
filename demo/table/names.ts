// What a column's name says, if it is a plain one.

/** The parts of an address in the order in which they are written. Of two names for one part, the earlier wins. */
const NAMES = {
  street: `address, street address, street, street name, addr, add, full address, address line, line, road, adresse, adress, adres,
    anschrift, strasse, str, straat, straatnaam, rue, voie, direccion, domicilio, calle, adreca, endereco, morada, logradouro, rua,
    indirizzo, via, ulica, ulice, adresa, gatuadress, gateadresse, vejnavn, osoite, katuosoite, cim, адрес, адреса, улица,
    διευθυνση, 地址, 详细地址, 詳細地址, 住所, 所在地, 町名, 주소, 도로명주소, 소재지도로명주소, 소재지`,
  number: `house number, house no, street number, street no, building number, property number, hausnummer, haus nr, huisnummer,
    huis nr, husnummer, hus nr, civico, numero civico, nr domu, puerta, 番地, 门牌号, 門牌,
    number, no, nr, num, n, numero, nro, nummer, house, door`,
  suffix:
    'toevoeging, huisnummer toevoeging, huisletter, hausnummer zusatz, house number suffix, street type, street suffix',
  district:
    'suburb, neighbourhood, neighborhood, district, borough, barrio, bairro, ortsteil, 区, 區, 区县, 읍면동',
  postcode: `postcode, postal code, zip, postal, plz, postleitzahl, code postal, codigo postal, cp, cep, cap, postnummer, postnr,
    postinumero, kod pocztowy, psc, iranyitoszam, индекс, 邮编, 邮政编码, 郵遞區號, 郵便番号, 우편번호`,
  city: `city, town, post town, locality, municipality, ort, stadt, wohnort, gemeinde, plaats, woonplaats, gemeente, ville, commune,
    localite, ciudad, localidad, poblacion, municipio, cidade, localidade, citta, comune, poststed, postort, postitoimipaikka,
    kaupunki, kommune, miasto, miejscowosc, mesto, obec, varos, oras, город, місто, πολη, 城市, 市, 市区町村, 市町村, 시군구, 도시`,
  state: `state, province, bundesland, provincie, provincia, estado, uf, departamento, wojewodztwo, region, county, st, область, 省, 省份,
    都道府県, 시도`,
  country: 'country, land, pays, pais, paese, nazione, kraj, страна, 国家, 國家, 国, 국가',
};

export type Role = keyof typeof NAMES;
export const ROLES_IN_ORDER = Object.keys(NAMES) as Role[];

/** These say which address it is, also after the name. Before the name, any word does. */
const KIND =
  /^(bill(ing|to)?|ship(ping|to)?|delivery|mailing|home|work|invoice|origin|destination|pickup|livraison|facturation|envio|entrega|facturacion|spedizione|fatturazione)$/;
const GLUED_KIND =
  /^(shipping|billing|shipto|billto|delivery|mailing|home|liefer|rechnungs|bezoek|factuur|aflever|besoks|收货|收件|账单|配送先|請求先|배송)(?=\p{L})/u;
/** As in "Province Name" and "nom de la commune". */
const FILLER = /^(name|code|nm|ds|nom|nombre|nome|de|du|la|di|do|da)$/;
/** These make "address" no place. */
const NOT_POSTAL = /^(e?mail|ip|mac|web|url|internet|wallet)$/;

const LONGEST_NAME = 100;

export interface Name {
  role: Role;
  /** The plain name in it. */
  stem: string;
  /** The lower, the plainer. */
  rank: number;
  /** Its other words, such as "shipping". A table may hold several addresses. */
  qualifier: string;
  /** As in "Address 2". It is 0 without a number. */
  line: number;
}

/** Without case or accents. */
const wordsOf = (header: string): string[] =>
  header
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .normalize('NFC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace('ß', 'ss')
    .replace(GLUED_KIND, '$1 ')
    .match(/\p{L}+|\d+/gu) ?? [];

const PLAIN = new Map(
  ROLES_IN_ORDER.flatMap((role) =>
    NAMES[role].split(',').map((name, rank) => {
      const stem = wordsOf(name).join('');
      return [stem, { role, stem, rank }] as const;
    }),
  ),
);

/** These name a street or a house only in the right company: "Add1", or "No" beside a street. */
const NEEDS_LINE = /^(add|line)$/;
export const isVagueNumber = ({ role, rank }: Name): boolean =>
  role === 'number' && rank >= PLAIN.get('number')!.rank;

function plainName(words: string[]) {
  const joined = words.join('');
  const exact = PLAIN.get(joined);
  const padded =
    PLAIN.get(words.filter((word) => !FILLER.test(word)).join('')) ??
    PLAIN.get(joined.replace(/(name|code)$/, ''));
  return exact ?? (padded && { ...padded, rank: padded.rank + 0.5 });
}

/** A column such as "PLZ/Ort" or "CityStateZip" holds several parts, and passes for the weightiest. */
function listedName(words: string[], header: string) {
  const names = words.filter((word) => !FILLER.test(word)).map((word) => PLAIN.get(word));
  if (!names.every(Boolean)) return undefined;
  const named = (role: Role) => names.find((name) => name!.role === role);
  if (/[/&+,]/.test(header)) return named('street') ?? named('city') ?? names[0];
  return named('postcode') && named('city');
}

export function readName(cell: string): Name | undefined {
  const header = cell.slice(0, LONGEST_NAME);
  const all = wordsOf(header);
  if (all.some((word) => NOT_POSTAL.test(word))) return undefined;
  const kinds = all.filter((word) => KIND.test(word));
  const words = wordsOf(header.replace(/[(（].*[)）]/, '')).filter((word) => !KIND.test(word));
  // At the end, or as in "Address 1 - City".
  const lineAt = words.findIndex(
    (word, at) => /^[1-9]$/.test(word) && (at === words.length - 1 || words[at - 1] === 'address'),
  );
  const line = lineAt < 0 ? 0 : Number(words.splice(lineAt, 1));
  for (let start = 0; start < words.length; start++) {
    const rest = words.slice(start);
    const name = plainName(rest) ?? listedName(rest, header);
    if (!name || (NEEDS_LINE.test(name.stem) && !line)) continue;
    const before = words
      .slice(0, start)
      .filter((word) => !FILLER.test(word) && !/^(ad+res+e?|addr|to)$/.test(word));
    return { ...name, line, qualifier: [...kinds, ...before].join(' ') };
  }
  return undefined;
}

const PLACING: Role[] = ['street', 'postcode', 'city'];

/** Whether a cell is plainly the name of a column that could place a row. "Alder Street" and "Calle 5" are not. */
export function namesAPlace(cell: string): boolean {
  const name = readName(cell);
  if (!name || (name.line && !/^\W*ad/i.test(cell))) return false;
  return (
    PLACING.includes(name.role) &&
    (!name.qualifier || KIND.test(name.qualifier) || /^(customer|site|postal)$/.test(name.qualifier))
  );
}
