import { catalogue } from "./index";

export const t = catalogue({
  title: ["Avisos con la aplicación cerrada", "Alerts while the app is closed"],
  what: [
    "Nuevo incidente, aviso de salida, orden, STOP y evacuación. Necesitan Internet, no suenan con el dispositivo en silencio y no sustituyen a la radio.",
    "A new incident, a call-out, an order, STOP and evacuation. They need the Internet, do not sound on a muted device, and do not replace the radio.",
  ],
  checking: ["Comprobando…", "Checking…"],
  on: ["Activados en este dispositivo", "On for this device"],
  off: ["Desactivados", "Off"],
  offline: ["Sin conexión: no se puede comprobar", "No connection: they cannot be checked"],
  broken: ["Los avisos no llegan a este dispositivo", "Alerts do not reach this device"],
  brokenBody: [
    "El navegador no ha podido suscribirse. Comprueba que hay Internet y actívalos de nuevo.",
    "The browser could not subscribe. Check that it has Internet, and turn them on again.",
  ],
  denied: ["Las notificaciones están bloqueadas", "Notifications are blocked"],
  deniedBody: [
    "Permítelas para fieldapp en los ajustes del navegador o del dispositivo.",
    "Allow them for fieldapp in the browser's or the device's settings.",
  ],
  insecure: ["Los avisos necesitan HTTPS de confianza", "Alerts need trusted HTTPS"],
  unsupported: ["Este navegador no admite avisos", "This browser has no push alerts"],
  untrusted: [
    "El servidor no admite el servicio de avisos de este navegador",
    "The server does not accept this browser's push service",
  ],
  untrustedBody: [
    "Usa Chrome, Safari, Firefox o Edge, o avisa a quien administra el servidor.",
    "Use Chrome, Safari, Firefox or Edge, or tell whoever runs the server.",
  ],
  noContact: ["Apple rechazará los avisos de este servidor", "Apple will refuse this server's alerts"],
  noContactBody: [
    "Quien administra el servidor debe poner una dirección de correo en FIELDAPP_PUSH_CONTACT.",
    "Whoever runs the server must put a mail address in FIELDAPP_PUSH_CONTACT.",
  ],
  install: ["En iPhone y iPad, instala antes la aplicación", "On an iPhone or iPad, install the app first"],
  apple1: ["Hace falta iOS o iPadOS 16.4 o posterior.", "It needs iOS or iPadOS 16.4 or later."],
  apple2: [
    "En Safari, toca Compartir y «Añadir a pantalla de inicio».",
    "In Safari, tap Share and “Add to Home Screen”.",
  ],
  apple3: ["Abre fieldapp desde su icono y únete de nuevo.", "Open fieldapp from its icon, and join again."],
  apple4: [
    "Vuelve aquí, toca «Activar avisos» y permítelos, también en tus modos de concentración.",
    "Come back here, tap “Turn alerts on” and allow them, in your Focus modes too.",
  ],
  turnOn: ["Activar avisos", "Turn alerts on"],
  turnOff: ["Desactivar", "Turn off"],
  test: ["Enviar una prueba", "Send a test"],
  "test.accepted": ["Prueba enviada; aún no ha llegado", "Test sent; it has not arrived yet"],
  "test.arrived": ["La prueba ha llegado", "The test has arrived"],
  "test.gone": [
    "La suscripción había caducado. Prueba otra vez.",
    "The subscription had expired. Test again.",
  ],
  "test.later": ["El servidor no alcanza el servicio de avisos", "The server cannot reach the push service"],
  "test.refused": ["El servicio de avisos rechaza la prueba", "The push service refuses the test"],
  "test.failed": ["No se ha podido enviar la prueba", "The test could not be sent"],
  invite: [
    "Con la aplicación cerrada no te llegará ninguna orden",
    "No order will reach you while the app is closed",
  ],
  notNow: ["Ahora no", "Not now"],
});
