import { catalogue } from "./index";

export const t = catalogue({ orders: ["Órdenes", "Orders"] });
