# The trust page's texts, in Spanish and English. {name} is the root's name.
title: [Confiar en el servidor del camión, Trust the truck's server]
other_language: [English, Español]
why:
  - Se hace una vez en cada dispositivo. Sin ello, la aplicación no se instala ni funciona sin red.
  - Do this once on each device. Without it, the app neither installs nor works with no network.
get: [1. Descarga el certificado, 1. Download the certificate]
download: [Descargar el certificado, Download the certificate]
install: [2. Instálalo, 2. Install it]
android: [Android, Android]
android_steps:
  - - Abre Ajustes y busca «certificado de CA».
    - Toca «Certificado de CA» y luego «Instalar de todas formas».
    - Elige fieldapp.crt en Descargas.
  - - Open Settings and search for “CA certificate”.
    - Tap “CA certificate”, then “Install anyway”.
    - Choose fieldapp.crt in Downloads.
ios: [iPhone y iPad, iPhone and iPad]
ios_steps:
  - - Descárgalo con Safari y toca «Permitir».
    - Abre Ajustes › Perfil descargado › Instalar.
    - En Ajustes › General › Información › Ajustes de confianza de certificados, activa «{name}».
  - - Download it with Safari, and tap “Allow”.
    - Open Settings › Profile Downloaded › Install.
    - In Settings › General › About › Certificate Trust Settings, switch on “{name}”.
check: [3. Comprueba que es el del camión, 3. Check that it is the truck's]
compare:
  - En los detalles de «{name}», la huella SHA-256 debe ser la que muestra la pantalla del propio servidor. Si no coincide, bórralo.
  - In the details of “{name}”, the SHA-256 fingerprint must be the one on the server's own screen. If it differs, remove it.
limit:
  - Solo vale para nombres locales y direcciones privadas, no para sitios de internet.
  - It is good only for local names and private addresses, not for sites on the internet.
finish: [4. Abre la aplicación, 4. Open the app]
open: [Abrir la aplicación, Open the app]
installed:
  - Si ya la tienes instalada desde el servidor central, usa esa. Encontrará el camión sola.
  - If you have already installed it from the central server, use that one. It will find the truck by itself.
warning:
  - Si el navegador avisa de que la conexión no es privada, repite el paso 2.
  - If the browser warns that the connection is not private, repeat step 2.
share: [Para otro dispositivo, For another device]
scan: ["Conéctalo al Wi-Fi del camión y escanea este código:", "Put it on the truck's Wi-Fi, and scan this code:"]
