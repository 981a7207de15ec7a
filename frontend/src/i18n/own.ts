import { catalogue } from ".";

export const t = catalogue({
  none: ["No hay procedimientos propios aquí.", "There are no procedures of the service's own here."],
  version: ["Versión {version}", "Version {version}"],
  progress: ["{done} de {n}", "{done} of {n}"],
  complete: ["Completa", "Complete"],
  failed: { one: ["1 no se cumple", "1 not met"], other: ["{n} no se cumplen", "{n} not met"] },
  tickInside: ["Para marcarla, ábrela desde un incidente.", "To tick it, open it from an incident."],
  yes: ["Sí", "Yes"],
  no: ["No", "No"],
  notANumber: ["Escribe un número, como 1200 o 2,5", "Type a number, such as 1200 or 2.5"],
  needs: ["Falta: {question}", "Still needed: {question}"],
  noRow: ["El procedimiento no prevé este caso", "The procedure does not cover this case"],
  logged: ["Anotado", "Logged"],
  atLeast: ["mín. {figure}", "min. {figure}"],
  atMost: ["máx. {figure}", "max. {figure}"],
  standIn: ["Otra versión del procedimiento", "Another version of the procedure"],
  standInBody: [
    "{titles}: la versión de este incidente aún no está en el dispositivo. Hasta que llegue ves la actual, que puede ser distinta.",
    "{titles}: this incident's version is not on the device yet. Until it arrives you see the current one, which may differ.",
  ],
});
