import { catalogue } from "./index";

export const t = catalogue({
  truck: ["Servidor del camión", "The truck's server"],
  connected: ["Conectado con {name}", "Connected to {name}"],
  holding: [
    "Lo que anotes llega a quienes están en su Wi-Fi, y saldrá hacia el servidor central cuando haya cobertura.",
    "What you record reaches those on its Wi-Fi, and goes to the central server once there is a signal.",
  ],
  automatic: [
    "Sin cobertura, conéctate al Wi-Fi del camión: la aplicación lo encuentra sola.",
    "With no signal, join the truck's Wi-Fi: the app finds it by itself.",
  ],
  address: ["Dirección del camión", "The truck's address"],
  addressHint: ["Solo si no lo encuentra.", "Only if it is not found."],
  connect: ["Conectar", "Connect"],
  forget: ["Olvidar la dirección", "Forget the address"],
  bad_address: ["Escríbela como https://192.168.4.1:8443.", "Write it as https://192.168.4.1:8443."],
  not_paired: [
    "Ese servidor no está emparejado con el central.",
    "That server is not paired with the central one.",
  ],
  unreachable: [
    "No responde. Comprueba el Wi-Fi y que este dispositivo confía en su certificado.",
    "It does not answer. Check the Wi-Fi, and that this device trusts its certificate.",
  ],
});
