import { catalogue } from "./index";

export const t = catalogue({
  people: { one: ["1 persona", "1 person"], other: ["{n} personas", "{n} people"] },
  updated: ["actualizada: {time}", "updated: {time}"],
  none: ["Todavía no hay plantilla.", "There is no roster yet."],
  format: [
    "Importa un archivo de Excel (xlsx) o CSV con una columna «Indicativo» y, si quieres, «Nombre», «Servicio», «Parque» y «Unidad». Las demás no se guardan.",
    "Import an Excel (xlsx) or CSV file with a “Call sign” column and, if you like, “Name”, “Service”, “Station” and “Unit”. Others are not kept.",
  ],
  purpose: [
    "Sirve para anotar quién está en el lugar; no da acceso a nada.",
    "It is for checking people in; it grants no access.",
  ],
  choose: ["Importar archivo", "Import a file"],
  file: ["Archivo de la plantilla", "The roster's file"],
  preview: ["Así se lee {file}", "This is how {file} reads"],
  changes: [
    "Altas: {added} · Bajas: {removed}. Aún no se ha cambiado nada.",
    "Added: {added} · Removed: {removed}. Nothing has changed yet.",
  ],
  replace: ["Usar esta plantilla", "Use this roster"],
  replaced: ["Plantilla guardada", "Roster saved"],
  callSign: ["Indicativo", "Call sign"],
  name: ["Nombre", "Name"],
  service: ["Servicio", "Service"],
  unit: ["Parque o unidad", "Station or unit"],
  search: ["Buscar por indicativo, nombre o parque", "Find by call sign, name or station"],
  more: ["y {n} más", "and {n} more"],
  notImported: ["No se ha importado {file}", "{file} was not imported"],
  sheet: ["Hoja «{sheet}». ", "Sheet “{sheet}”. "],
  line: ["Fila {line}: ", "Row {line}: "],
  no_header: ["Ninguna fila tiene el encabezado «Indicativo».", "No row has the heading “Call sign”."],
  empty: ["No hay nadie bajo el encabezado.", "There is nobody under the header."],
  too_many: ["Tiene más de {value} personas.", "It has more than {value} people."],
  no_call_sign: ["falta el indicativo.", "the call sign is missing."],
  no_service: [
    "falta el servicio, y otras filas lo llevan.",
    "the service is missing, and other rows give theirs.",
  ],
  bad_cell: [
    "«{value}» es demasiado largo o lleva un carácter de control.",
    "“{value}” is too long, or holds a control character.",
  ],
  unknown_service: [
    "el servicio «{value}» no es Bomberos, Tráfico, Sanitarios, Rescate acuático ni Otro.",
    "the service “{value}” is not Fire, Traffic, Medical, Water or Other.",
  ],
  twice: ["«{value}» ya es el indicativo de otra persona.", "“{value}” is already someone else's call sign."],
  unreadable: [
    "No se puede leer. Guárdalo como xlsx o «CSV UTF-8», con las celdas como texto.",
    "It cannot be read. Save it as xlsx or “CSV UTF-8”, with its cells as text.",
  ],
  badges: ["Tarjetas QR", "QR badges"],
  badgesHint: [
    "Se escanean para anotar a alguien en el lugar. Solo llevan su indicativo y su servicio: no dan acceso.",
    "They are scanned to check someone in. The code holds only a call sign and a service: it grants no access.",
  ],
  badgeOf: ["Tarjeta de {name}", "Badge of {name}"],
  extra: ["Indicativo de alguien que no está en la plantilla", "Call sign of someone on no roster"],
  print: {
    one: ["Imprimir 1 tarjeta", "Print 1 badge"],
    other: ["Imprimir {n} tarjetas", "Print {n} badges"],
  },
  narrow: [
    "Se muestran {n}. Busca por parque para imprimir el resto.",
    "{n} are shown. Search by station to print the rest.",
  ],
});
