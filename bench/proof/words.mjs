const WORDS = {
  add: ['Add', 'Anlegen'],
  added: ['Item added', 'Artikel angelegt'],
  admin: ['Administration', 'Verwaltung'],
  find: ['Find', 'Suchen'],
  found: ['Matches:', 'Treffer:'],
  help: ['Help', 'Hilfe'],
  logIn: ['Log in', 'Anmelden'],
  name: ['Name', 'Bezeichnung'],
  refused: ['Not Authorized', 'Kein Zugriff'],
  remove: ['Remove', 'Entfernen'],
  removed: ['This cannot be undone', 'Das ist endgültig'],
  send: ['Send', 'Senden'],
  sent: ['It is on its way', 'Ist unterwegs'],
  shelf: ['Shelf', 'Regal'],
  stock: ['Stock', 'Bestand'],
  tip: ['Ask the porter', 'Frag den Pförtner'],
  unit: ['Unit', 'Einheit'],
  unnamed: ['Name it first', 'Erst benennen'],
};

export const wordsIn = (language) =>
  Object.fromEntries(
    Object.entries(WORDS).map(([key, [english, german]]) => [key, language === 'de' ? german : english]),
  );
