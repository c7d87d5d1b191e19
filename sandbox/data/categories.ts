export interface Category {
  /** TomTom's id. A child's starts with its parent's four digits. */
  id: number;
  name: string;
  synonyms: string[];
  /** The OpenStreetMap tags that belong to it. `key=*` takes what no other category does. */
  tags: string[];
}

const category = (id: number, name: string, tags: string, ...synonyms: string[]): Category => ({
  id,
  name,
  synonyms,
  tags: tags.split(' ').filter(Boolean),
});

/** The first that fits a place is its category. */
export const CATEGORIES = [
  category(7315036, 'Pizzeria', 'cuisine=pizza', 'Pizza'),
  category(7315015, 'Fast Food', 'amenity=fast_food', 'Comida rápida'),
  category(7315078, 'Ice Cream Parlor', 'amenity=ice_cream', 'Heladería'),
  category(7315, 'Restaurant', 'amenity=restaurant amenity=food_court', 'Restaurante'),
  category(9376002, 'Café', 'amenity=cafe', 'Coffee', 'Cafetería'),
  category(9376003, 'Pub', 'amenity=pub'),
  category(9376, 'Café/Pub', ''),
  category(9379004, 'Bar', 'amenity=bar'),
  category(9379, 'Nightlife', 'amenity=nightclub'),
  category(9361002, 'Book Shop', 'shop=books', 'Bookstore', 'Librería'),
  category(9361006, 'Clothing Shop', 'shop=clothes', 'Ropa'),
  category(9361009, 'Convenience Store', 'shop=convenience', 'Almacén'),
  category(9361018, 'Bakery', 'shop=bakery', 'Panadería'),
  category(7332005, 'Supermarket', 'shop=supermarket', 'Grocery', 'Supermercado'),
  category(7332, 'Market', 'amenity=marketplace', 'Mercado'),
  category(7314003, 'Hotel', 'tourism=hotel'),
  category(7314004, 'Hostel', 'tourism=hostel'),
  category(7314, 'Hotel/Motel', 'tourism=guest_house'),
  category(7374, 'Stadium', 'leisure=stadium', 'Estadio'),
  category(7320, 'Sports Center', 'leisure=sports_centre leisure=fitness_centre leisure=pitch', 'Gym'),
  category(7321, 'Hospital', 'amenity=hospital'),
  category(9663, 'Health Care Service', 'amenity=clinic amenity=doctors office=medical', 'Clínica'),
  category(7326, 'Pharmacy', 'amenity=pharmacy', 'Farmacia'),
  category(9374, 'Dentist', 'amenity=dentist', 'Dentista'),
  category(9375, 'Veterinarian', 'amenity=veterinary', 'Veterinaria'),
  category(7328, 'Bank', 'amenity=bank', 'Banco'),
  category(7397, 'ATM', 'amenity=atm', 'Cajero'),
  category(7311, 'Gas Station', 'amenity=fuel', 'Petrol Station', 'Fuel Station'),
  category(7372, 'School', 'amenity=school amenity=kindergarten amenity=language_school', 'Escuela'),
  category(7377, 'College/University', 'amenity=university amenity=college', 'Universidad'),
  category(7318, 'Theater', 'amenity=theatre', 'Teatro'),
  category(7342, 'Cinema', 'amenity=cinema', 'Cine'),
  category(7317, 'Museum', 'tourism=museum tourism=gallery', 'Museo'),
  category(9362008, 'Park', 'leisure=park', 'Parque'),
  category(9362, 'Park & Recreation Area', 'leisure=* landuse=recreation_ground landuse=grass place=square'),
  category(7339, 'Place of Worship', 'amenity=place_of_worship', 'Church', 'Iglesia'),
  category(7365, 'Embassy', 'amenity=embassy', 'Embajada'),
  category(7322, 'Police Station', 'amenity=police', 'Policía'),
  category(7324, 'Post Office', 'amenity=post_office', 'Correo'),
  category(9913, 'Library', 'amenity=library', 'Biblioteca'),
  category(7369, 'Open Parking Area', 'amenity=parking', 'Estacionamiento'),
  category(9357, 'Beach', 'natural=beach', 'Playa'),
  category(9942002, 'Bus Stop', 'highway=bus_stop amenity=bus_station'),
  category(9942, 'Public Transportation Stop', 'railway=station amenity=ferry_terminal amenity=taxi'),
  category(7376, 'Tourist Attraction', 'tourism=* historic=*'),
  category(9361, 'Shop', 'shop=*', 'Store', 'Tienda'),
  category(9352, 'Company', 'office=* amenity=* craft=*'),
];

const byId = new Map(CATEGORIES.map((entry) => [entry.id, entry]));

/** A category and its parent; a top category is its own parent. */
export const familyOf = (id: number): [own: Category, parent: Category] => [
  byId.get(id)!,
  byId.get(+`${id}`.slice(0, 4))!,
];
