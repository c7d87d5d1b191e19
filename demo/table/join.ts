import { isHouseNumber, valueOf, withoutFormatting } from './cells.js';
import { readName, type Role, ROLES_IN_ORDER } from './names.js';

interface Part {
  /** Not set for a column with an unknown name. */
  role: Role | undefined;
  text: string;
}

const isNumber = ({ role, text }: Part) => role === 'number' || (!role && isHouseNumber(text));
const isOfStreet = ({ role }: Part) => !role || role === 'street' || role === 'number' || role === 'suffix';

/** A number alone is a total, and a country alone the default of an empty row. */
const isTooLittle = ({ role }: Pick<Part, 'role'>) => role === 'number' || role === 'country';

/** A number stands with its street. A column of unknown name may be the town, so it gets a comma. */
function joinStreet(parts: Part[]): string {
  return parts.reduce((line, part, at) => {
    const before = parts[at - 1];
    if (!before) return part.text;
    const isApart =
      (!part.role || !before.role) &&
      !isNumber(part) &&
      part.role !== 'suffix' &&
      !(at === 1 && isNumber(before));
    return `${line}${isApart ? ', ' : ' '}${part.text}`;
  }, '');
}

/** Makes the function that joins a row's ticked cells into one line, with the street first and the country last. */
export function addressJoiner(
  headers: string[],
  columns: number[],
  ending = '',
): (cells: string[]) => string {
  const ticked = columns.map((column) => ({ column, role: readName(headers[column]!)?.role }));
  const needsMore = !ticked.every(isTooLittle);
  const isStreet = ({ role }: Pick<Part, 'role'>) => role === 'street';
  return (cells) => {
    const parts = ticked
      .map(({ column, role }): Part => {
        const text = valueOf(cells[column]);
        return {
          role,
          text: role === 'number' || role === 'postcode' ? withoutFormatting(text, role) : text,
        };
      })
      .filter(({ text }) => text);
    // Without its street, a row would be placed in the middle of its town.
    const lacksStreet = ticked.some(isStreet) && !parts.some(isStreet);
    if (!parts.length || lacksStreet || (needsMore && parts.every(isTooLittle))) return '';
    const street = parts.filter(isOfStreet).sort((a, b) => +(a.role === 'suffix') - +(b.role === 'suffix'));
    const rest = parts
      .filter((part) => !isOfStreet(part))
      .sort((a, b) => ROLES_IN_ORDER.indexOf(a.role!) - ROLES_IN_ORDER.indexOf(b.role!));
    // In the Netherlands a postcode and a number name a door.
    const postcode =
      street.length && street.every((part) => isNumber(part) || part.role === 'suffix')
        ? rest.find(({ role }) => role === 'postcode')
        : undefined;
    const line = joinStreet(postcode ? [postcode, ...street] : street);
    return [line, ...rest.filter((part) => part !== postcode).map(({ text }) => text), valueOf(ending)]
      .filter(Boolean)
      .join(', ');
  };
}
