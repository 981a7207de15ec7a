/** The address that opens a point in the device's navigation app. iOS ignores `geo:`, and so do desktops. */
export function navigationHref(lat: number, lon: number, userAgent: string = navigator.userAgent): string {
  const [y, x] = [lat.toFixed(6), lon.toFixed(6)];
  if (/Android/.test(userAgent)) return `geo:${y},${x}?q=${y},${x}`;
  // An iPad says that it is a Mac, and both have Apple's Maps.
  if (/iPhone|iPad|Macintosh/.test(userAgent)) return `maps://?daddr=${y},${x}&dirflg=d`;
  return `https://www.openstreetmap.org/?mlat=${y}&mlon=${x}#map=17/${y}/${x}`;
}
