title: {es: "Euskadi: tácticas operativas y meteorología adversa", en: "Euskadi: operational tactics and adverse weather"}
sources:
  tactics: Tácticas operativas del Sistema Vasco de Atención de Emergencias (2023)
  outside: Ajeno a los procedimientos
