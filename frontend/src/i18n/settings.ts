import { catalogue } from "./index";

export const t = catalogue({
  display: ["Pantalla y sonido", "Screen and sound"],
  language: ["Idioma", "Language"],
  es: ["Español", "Español"],
  en: ["English", "English"],
  theme: ["Tema", "Theme"],
  auto: ["Automático", "Automatic"],
  day: ["Día", "Day"],
  night: ["Noche", "Night"],
  testSound: ["Probar el sonido", "Test the sound"],
  device: ["Este dispositivo", "This device"],
  callSign: ["Indicativo", "Call sign"],
  service: ["Servicio", "Service"],
  role: ["Rol", "Role"],
  access: ["Acceso", "Access"],
  oneIncident: ["Un solo incidente", "One incident only"],
  allIncidents: ["Todos los incidentes", "All incidents"],
  otherInvitation: ["Usar otra invitación", "Use another invitation"],
  install: ["Instalar la aplicación", "Install the app"],
  installNow: ["Instalar", "Install"],
  installed: ["Instalada en este dispositivo", "Installed on this device"],
  installWhy: [
    "Instalada, se abre a pantalla completa y conserva sus datos.",
    "Once installed, it opens full screen and keeps its data.",
  ],
  installMenu: [
    "En el menú del navegador, elige «Instalar» o «Añadir a pantalla de inicio».",
    "In the browser's menu, choose “Install” or “Add to Home Screen”.",
  ],
  installApple: [
    "En Safari, toca Compartir y «Añadir a pantalla de inicio». La aplicación instalada no comparte datos con Safari: ábrela y únete desde ella, escaneando el QR o escribiendo el código.",
    "In Safari, tap Share and “Add to Home Screen”. The installed app shares no data with Safari: open it and join from there, by scanning the QR code or typing the code.",
  ],
  aid: ["Una ayuda, no una herramienta oficial", "An aid, not an official tool"],
  aidBody: [
    "fieldapp no está certificada ni avalada por ningún servicio. Aconseja y registra; deciden las personas, con sus procedimientos vigentes. Quien entra en un incidente ve todo su registro: no anotes nombres ni documentos de víctimas.",
    "fieldapp is not certified or endorsed by any service. It advises and records; people decide, under their current procedures. Whoever is admitted to an incident sees its whole log: do not write down victims' names or identity numbers.",
  ],
});
